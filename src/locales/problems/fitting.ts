import type { FittingProblems } from "../../core/fitting/problems";
import type { Wording } from "../phrase";

export const fittingProblems: Wording<FittingProblems> = {};
