import type { ShimProblems } from "../../core/shims/problems";
import type { Wording } from "../phrase";

export const shimProblems: Wording<ShimProblems> = {};
