import { atMost } from "../lengths";

export type Verdict = "within" | "probably" | "exceeds";

/** Max-min is a bound, so it settles the matter even where formula (33) gives more. */
export function verdictOn(worst: number, probable: number, allowed: number): Verdict {
  if (atMost(worst, allowed)) return "within";
  return atMost(probable, allowed) ? "probably" : "exceeds";
}
