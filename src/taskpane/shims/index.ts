import { screenOf } from "../wizard/screen";
import { shimWizard } from "./wizard";

export default screenOf(shimWizard);
