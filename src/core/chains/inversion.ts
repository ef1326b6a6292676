import { at, sum } from "../lists";

/**
 * A sum of independent uniform quantities and one normal quantity, each centred on 0.
 *
 * Its tail and density come from inverting its moment generating function M(s) along the line s = θ + iω:
 * P(X > x) = (1/2π)·∫ M(s)·e^(−sx)/s dω, and the same without 1/s for the density. With θ at the saddle point the
 * integrand neither cancels nor depends on scale, so the relative error is as small a millionth of the way from
 * the worst case as at the middle, whatever the ratio of the widths.
 */
export interface Mixture {
  readonly halfWidths: readonly number[];
  readonly normalSigma: number;
}

/** The trapezoid rule's period in standard deviations. The tilted law is log-concave, so aliasing is below e^−29. */
const PERIOD = 30;

/** The sum stops where all that is left of it is below this share. */
const NEGLIGIBLE = 1e-10;

/** Caps on the terms, reached only where one or two uniform links dominate. The error is then 1e-6 for a tail. */
const MAX_TERMS = { tail: 4096, density: 512 };

/** The line of integration. */
interface Contour {
  readonly theta: number;
  readonly step: number;
  /** For each half-width a, 1/(e^(2aθ) − 1). */
  readonly odds: readonly number[];
}

/** The θ at which M(θ)·e^(−θx)/θ is least. `room` is the sum of the half-widths less x. */
function saddlePoint({ halfWidths, normalSigma }: Mixture, room: number): number {
  const slope = (theta: number): number =>
    halfWidths.reduce(
      (total, a) => total + (2 * a) / Math.expm1(2 * a * theta) - 1 / theta,
      room + normalSigma ** 2 * theta - 1 / theta,
    );
  // For x ≥ 0 the saddle is never below 1/σ.
  let theta = 1 / Math.hypot(normalSigma, ...halfWidths);
  while (slope(2 * theta) < 0) theta *= 2;
  for (let factor = Math.SQRT2; factor > 1.001; factor = Math.sqrt(factor)) {
    if (slope(factor * theta) < 0) theta *= factor;
  }
  return theta;
}

function contourFor(mixture: Mixture, room: number): Contour {
  const theta = saddlePoint(mixture, room);
  const odds = mixture.halfWidths.map((a) => 1 / Math.expm1(2 * a * theta));
  const variance = mixture.halfWidths.reduce(
    (total, a, index) => total + theta ** -2 - 4 * a * a * at(odds, index) * (1 + at(odds, index)),
    mixture.normalSigma ** 2 + theta ** -2,
  );
  return { theta, odds, step: (2 * Math.PI) / (PERIOD * Math.sqrt(variance)) };
}

/** A falling bound on |M(θ + iω)/M(θ)|, from sin²u ≤ u²/(1 + u²/3). */
function envelope({ halfWidths, normalSigma }: Mixture, { theta, odds }: Contour, omega: number): number {
  const squared = halfWidths.reduce((product, a, index) => {
    const sineSquared = Math.min(1, 1 / ((a * omega) ** -2 + 1 / 3));
    return (product * (1 + 4 * at(odds, index) * (1 + at(odds, index)) * sineSquared)) / (1 + (omega / theta) ** 2);
  }, 1);
  return Math.sqrt(squared) * Math.exp(-((normalSigma * omega) ** 2) / 2);
}

/** The tail above x or the density at x, for an x from 0 to short of the greatest possible value. */
export function invert(mixture: Mixture, x: number, wanted: keyof typeof MAX_TERMS): number {
  const { halfWidths, normalSigma } = mixture;
  const room = sum([...halfWidths, -x]);
  const contour = contourFor(mixture, room);
  const { theta, step, odds } = contour;
  let terms = 32;
  while (terms < MAX_TERMS[wanted] && terms * envelope(mixture, contour, terms * step) > NEGLIGIBLE) terms *= 2;

  // Each link's sin(aω) and cos(aω) advance by rotation, which is several times faster than calling them.
  const turning = halfWidths.map((a, index) => ({
    odds: at(odds, index),
    turnSin: Math.sin(a * step),
    turnCos: Math.cos(a * step),
    sin: Math.sin(a * step),
    cos: Math.cos(a * step),
  }));
  let integral = 0.5;
  for (let term = 1; term < terms; term++) {
    const omega = term * step;
    // θ/s
    const poleRe = 1 / (1 + (omega / theta) ** 2);
    const poleIm = (-poleRe * omega) / theta;
    // Fading the last terms out stops a sum that is cut short from ringing.
    const fade = 30 * (term / MAX_TERMS[wanted]) ** 8;
    const size = Math.exp(-((normalSigma * omega) ** 2) / 2 - fade);
    const phase = omega * (room + normalSigma ** 2 * theta);
    let re = size * Math.cos(phase);
    let im = size * Math.sin(phase);
    for (const link of turning) {
      const { sin, cos } = link;
      // (1 − e^(−2as))/(1 − e^(−2aθ)), then times θ/s.
      const edgeRe = 1 + 2 * link.odds * sin * sin;
      const edgeIm = 2 * link.odds * sin * cos;
      const factorRe = edgeRe * poleRe - edgeIm * poleIm;
      const factorIm = edgeRe * poleIm + edgeIm * poleRe;
      const nextRe = re * factorRe - im * factorIm;
      im = re * factorIm + im * factorRe;
      re = nextRe;
      link.sin = sin * link.turnCos + cos * link.turnSin;
      link.cos = cos * link.turnCos - sin * link.turnSin;
    }
    integral += wanted === "tail" ? re * poleRe - im * poleIm : re;
  }

  const logPeak = halfWidths.reduce(
    (total, a) => total + Math.log(-Math.expm1(-2 * a * theta) / (2 * a * theta)),
    theta * room + (normalSigma * theta) ** 2 / 2,
  );
  return (Math.exp(logPeak) * integral * step) / Math.PI / (wanted === "tail" ? theta : 1);
}
