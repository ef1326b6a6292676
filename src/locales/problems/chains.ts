import type { ChainProblems } from "../../core/chains/problems";
import type { Wording } from "../phrase";

export const chainProblems: Wording<ChainProblems> = {};
