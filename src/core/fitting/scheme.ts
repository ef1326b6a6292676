// Fitting a compensator: O. A. Medvedev, laboratory manual, Brest State Technical University, 2020.
// Formula and figure numbers throughout this folder are the manual's.
import { denoise, limits, type Limits } from "../lengths";
import { refuse } from "../refusal";

/** 1: AΔ = AΣ − K (fig. 3.1). 2: AΔ = K − AΣ (fig. 3.2). 3: AΔ = AΣ + K (fig. 3.3). */
export type Scheme = 1 | 2 | 3;
export const SCHEMES: readonly Scheme[] = [1, 2, 3];

/** The ratios of the sum link and of the compensator in each scheme. */
export const RATIOS: Readonly<Record<Scheme, { sum: 1 | -1; compensator: 1 | -1 }>> = {
  1: { sum: 1, compensator: -1 },
  2: { sum: -1, compensator: 1 },
  3: { sum: 1, compensator: 1 },
};

/** The middle of the signed sum's limits decides its direction; 0 counts as decreasing. */
export function chooseScheme(signedMid: number, compensatorRatio: 1 | -1): Scheme {
  if (denoise(signedMid) > 0) return compensatorRatio === 1 ? 3 : 1;
  return compensatorRatio === 1 ? 2 : refuse("bothDecreasing", { signedMid });
}

/** The limits of AΣ in its own direction, (2.2) to (2.5), from those of the signed sum. */
export function ownLimits(scheme: Scheme, signed: Limits): Limits {
  return scheme === 2 ? { min: -signed.max, max: -signed.min } : { min: signed.min, max: signed.max };
}

/** Limits of AΣ, checked to be in order and in its own direction. */
export function sumLimits(min: number, max: number): Limits {
  if (denoise(max) < 0) refuse("negativeSum", { sumMax: max });
  return limits(min, max);
}

/** The compensator that gives a unit with this AΣ exactly this closing link. */
export function compensatorFor(scheme: Scheme, sum: number, closing: number): number {
  const ratio = RATIOS[scheme];
  return ratio.compensator * (closing - ratio.sum * sum);
}

/** The AΣ of a unit in which this compensator gives exactly this closing link. */
export function sumFor(scheme: Scheme, compensator: number, closing: number): number {
  const ratio = RATIOS[scheme];
  return ratio.sum * (closing - ratio.compensator * compensator);
}
