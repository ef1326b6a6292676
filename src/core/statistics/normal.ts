import erf from "@stdlib/math-base-special-erf";
import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import { times } from "../lists";

/** The risk coefficient t of a field six standard deviations wide. */
export const DEFAULT_RISK_COEFFICIENT = 3;

/** Laplace's function Φ(t): the standard normal probability between 0 and t. */
export function laplace(t: number): number {
  return erf(t / Math.SQRT2) / 2;
}

/** The standard normal probability above z, with full relative precision in the far tail. */
export function upperTail(z: number): number {
  return erfc(z / Math.SQRT2) / 2;
}

export function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

/** The standard normal probability between two bounds, taken from the nearer tail to avoid cancellation. */
export function normalBetween(from: number, to: number): number {
  return to <= -from ? upperTail(-to) - upperTail(-from) : upperTail(from) - upperTail(to);
}

/** The share outside ±t: 1 − 2Φ(t). */
export function riskShare(t: number): number {
  return 2 * upperTail(t);
}

/** The t that leaves `share` outside ±t. */
export function riskCoefficient(share: number): number {
  return Math.SQRT2 * erfcinv(share);
}

/** The shares in `count` equal bands of a ±3σ field. The end bands take the tails, so the shares add to 1. */
export function bandShares(count: number): number[] {
  const bound = (index: number): number =>
    index === 0 ? -Infinity : index === count ? Infinity : (6 * index) / count - 3;
  return times(count, (index) => normalBetween(bound(index), bound(index + 1)));
}
