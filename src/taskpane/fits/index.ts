import { screenOf } from "../wizard/screen";
import { fitsWizard } from "./wizard";

export default screenOf(fitsWizard);
