import { atMost } from "../lengths";
import { refuse, refuseTableGap } from "../refusal";
import { TOLERANCES } from "./tables";

/** A tolerance grade of ISO 286-1: a whole number from 1 to 18, or "01" and "0" for the two finest. */
export type Grade = number | "01" | "0";

export const COARSEST_GRADE = 18;

/** The largest size that ISO 286 covers, mm. */
export const MAX_STANDARD_SIZE = 3150;

/** Grades in order of coarseness: IT01 is −1. */
export function gradeRank(grade: Grade): number {
  return grade === "01" ? -1 : Number(grade);
}

/** Refuses a size, mm, that ISO 286 does not cover. */
export function standardSize(size: number): number {
  if (!(size > 0)) refuse("nominalNotPositive", { size });
  return atMost(size, MAX_STANDARD_SIZE)
    ? size
    : refuseTableGap("sizeBeyondStandard", { size, limit: MAX_STANDARD_SIZE });
}

/** The standard tolerance in µm, in which the standard's sums are exact. */
export function toleranceInMicrometres(size: number, grade: Grade): number {
  const name = `IT${grade}`;
  if (atMost(standardSize(size), 1) && gradeRank(grade) >= 14) refuseTableGap("notUsedUpTo1mm", { name, size });
  return TOLERANCES.find(String(grade), size) ?? refuseTableGap("notDefinedAtSize", { name, size, over: 0, to: 500 });
}

/** A figure of the standard in mm. Its figures are whole twentieths of a µm, so rounding removes only float noise. */
export function inMillimetres(micrometres: number): number {
  return Math.round(micrometres * 20) / 20_000 + 0;
}

/** The standard tolerance IT of a size, both in mm. */
export function standardTolerance(size: number, grade: Grade): number {
  return inMillimetres(toleranceInMicrometres(size, grade));
}
