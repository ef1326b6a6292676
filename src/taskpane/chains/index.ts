import { screenOf } from "../wizard/screen";
import { chainWizard } from "./wizard";

export default screenOf(chainWizard);
