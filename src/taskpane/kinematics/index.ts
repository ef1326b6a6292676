import { screenOf } from "../wizard/screen";
import { kinematicsWizard } from "./wizard";

export default screenOf(kinematicsWizard);
