import type { Subject } from "../locales/subjects";
import { CHAINS_FUNCTIONS } from "./chains";
import type { Definition } from "./definition";
import { FITS_FUNCTIONS } from "./fits";
import { FITTING_FUNCTIONS } from "./fitting";
import { KINEMATICS_FUNCTIONS } from "./kinematics";
import { SHIMS_FUNCTIONS } from "./shims";
import { STATISTICS_FUNCTIONS } from "./statistics";

export const FUNCTIONS_BY_SUBJECT: Readonly<Record<Subject, readonly Definition[]>> = {
  chains: CHAINS_FUNCTIONS,
  fitting: FITTING_FUNCTIONS,
  shims: SHIMS_FUNCTIONS,
  fits: FITS_FUNCTIONS,
  kinematics: KINEMATICS_FUNCTIONS,
  statistics: STATISTICS_FUNCTIONS,
};

export const FUNCTIONS: readonly Definition[] = Object.values(FUNCTIONS_BY_SUBJECT).flat();
