import type { FitProblems } from "../../core/fits/problems";
import type { Wording } from "../phrase";

export const fitProblems: Wording<FitProblems> = {};
