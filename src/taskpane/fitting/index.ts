import { screenOf } from "../wizard/screen";
import { fittingWizard } from "./wizard";

export default screenOf(fittingWizard);
