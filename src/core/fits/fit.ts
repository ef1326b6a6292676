import { atLeast, atMost, type Limits, type Size } from "../lengths";
import { className, sizeOfClass, type ToleranceClass } from "./classes";
import { clearanceOf } from "./selective";

/** A standard fit such as H7/k6. */
export interface Fit {
  readonly hole: ToleranceClass;
  readonly shaft: ToleranceClass;
}

/** A hole and a shaft of one nominal size. */
export interface Mating {
  readonly hole: Size;
  readonly shaft: Size;
}

export type FitKind = "clearance" | "transition" | "interference";

export function fitName({ hole, shaft }: Fit): string {
  return `${className(hole)}/${className(shaft)}`;
}

export function matingOf(size: number, { hole, shaft }: Fit): Mating {
  return { hole: sizeOfClass(size, hole), shaft: sizeOfClass(size, shaft) };
}

/** The least and greatest clearance, mm. Interference is negative. */
export function extremeClearance({ hole, shaft }: Mating): Limits {
  return clearanceOf({ min: hole.lower, max: hole.upper }, { min: shaft.lower, max: shaft.upper });
}

/** A least clearance of 0 is still a clearance fit, and a greatest of 0 an interference fit (ISO 286-1). */
export function kindOf({ min, max }: Limits): FitKind {
  if (atLeast(min, 0)) return "clearance";
  return atMost(max, 0) ? "interference" : "transition";
}

/** The same limits with the other sign: a clearance as an interference, and back. */
export function opposite({ min, max }: Limits): Limits {
  return { min: 0 - max, max: 0 - min };
}

/** Limits of clearance as the trade names them: two of the four, none negative. */
export type NamedLimits = Record<`${"max" | "min"}${"Clearance" | "Interference"}`, number | undefined>;

export function namedLimits({ min, max }: Limits): NamedLimits {
  return {
    maxClearance: atMost(max, 0) ? undefined : max,
    minClearance: atLeast(min, 0) ? min : undefined,
    maxInterference: atLeast(min, 0) ? undefined : -min,
    minInterference: atMost(max, 0) ? 0 - max : undefined,
  };
}
