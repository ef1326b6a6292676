export type Law = "normal" | "triangular" | "uniform";

/** λ², the variance of a law over the square of half its tolerance. */
export const RELATIVE_VARIANCE: Readonly<Record<Law, number>> = { normal: 1 / 9, triangular: 1 / 6, uniform: 1 / 3 };

/** The standard deviation of a size that fills its tolerance by the given law. */
export function standardDeviation(law: Law, tolerance: number): number {
  return (Math.sqrt(RELATIVE_VARIANCE[law]) * tolerance) / 2;
}

/** How tolerances add: plainly (max-min), or as random quantities. */
export type Method = "worst" | "probable";
