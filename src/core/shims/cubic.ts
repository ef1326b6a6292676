import { atMost } from "../lengths";
import { RELATIVE_VARIANCE } from "../statistics/laws";
import type { ShimTask } from "./pack";

/** How far rounding may push a double root off the real axis, as a share of the cubic's constant term. */
const DOUBLE_ROOT_SLACK = 1e-13;

/** Equation (7) as c³ + 3p·c + 2q = 0, where q ≥ 0. */
export function reducedCubic({ sumTol, closingTol, sizingError, shimTol, laws, t }: ShimTask): {
  p: number;
  q: number;
} {
  const perShim = RELATIVE_VARIANCE[laws.shim] * shimTol * shimTol;
  const allowed = closingTol / t;
  const linear = RELATIVE_VARIANCE[laws.sizing] * sizingError * sizingError - perShim - allowed * allowed;
  const cubed = RELATIVE_VARIANCE[laws.step];
  return { p: linear / (3 * cubed), q: (perShim * sumTol) / (2 * cubed) };
}

/** The real roots of (7) by Cardano's formulas, largest first: three, of which two may be equal, or one. */
export function stepRoots(task: ShimTask): [number, number, number] | [number] {
  const { p, q } = reducedCubic(task);
  const radius = Math.sqrt(-p);
  const sine = q / (-p * radius);
  if (p < 0 && sine <= 1 + DOUBLE_ROOT_SLACK) {
    // With sines in place of the usual cosines the small root keeps its digits, however small it is.
    const angle = Math.asin(Math.min(1, sine)) / 3;
    const small = 2 * radius * Math.sin(angle);
    const large = Math.max(small, 2 * radius * Math.sin(Math.PI / 3 - angle));
    return [large, small, -large - small];
  }
  if (q === 0) return [0];
  // Cardano's p/u − u cancels when p > 0; this equal form does not.
  const u = Math.cbrt(q + Math.sqrt(Math.max(0, q * q + p * p * p)));
  return [(-2 * q) / (u * u + p + (p / u) ** 2)];
}

/** The greatest step that (6) permits. The permissible ones lie between the two positive roots of (7). */
export function greatestStep(task: ShimTask): number | undefined {
  const [large, small] = stepRoots(task);
  // Roots that both exceed TAΣ stand for fewer than one step, where (6) counts a negative number of shims.
  return small !== undefined && atMost(small, task.sumTol) ? large : undefined;
}

/** The scatter of the closing link that (5) and (6) expect with this many steps, mm. */
export function probableScatter({ sumTol, sizingError, shimTol, laws, t }: ShimTask, steps: number): number {
  const sizing = RELATIVE_VARIANCE[laws.sizing] * sizingError ** 2;
  const rounding = RELATIVE_VARIANCE[laws.step] * (sumTol / steps) ** 2;
  const pack = RELATIVE_VARIANCE[laws.shim] * (steps - 1) * shimTol ** 2;
  return t * Math.sqrt(sizing + rounding + pack);
}

/** The fewest steps that satisfy (6), however many. No whole number may fall between the roots. */
export function probableSteps(task: ShimTask): number | undefined {
  const step = greatestStep(task);
  if (step === undefined) return undefined;
  const fewest = Math.ceil(task.sumTol / step);
  // One fewer serves where the quotient is whole but for rounding.
  return [fewest - 1, fewest].find((steps) => steps >= 1 && atMost(probableScatter(task, steps), task.closingTol));
}
