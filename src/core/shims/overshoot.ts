import { normalBetween, normalDensity, upperTail } from "../statistics/normal";

/** The five-point Gauss–Legendre rule on 0…1. */
const RULE = [
  { node: 0.046910077030668, weight: 0.118463442528095 },
  { node: 0.230765344947158, weight: 0.239314335249683 },
  { node: 0.5, weight: 0.284444444444444 },
  { node: 0.769234655052842, weight: 0.239314335249683 },
  { node: 0.953089922969332, weight: 0.118463442528095 },
];

/** A panel's width, in units of the length over which the integrand changes e times. The rule then errs by 1e-9. */
const PANEL = 1.25;

/** Beyond this many standard deviations a tail is 1 to ten digits. */
const CERTAIN = 6.5;

/** A panel that adds less than this share of the total is the last. */
const NEGLIGIBLE = 1e-11;

/** Above this steepness the noise is nothing beside the slope, and panels would be too narrow to tell apart. */
const SHEER = 1e10;

/**
 * The probability that a standard normal z lies between `from` and `to` while slope·z, plus an independent normal
 * noise of standard deviation `noise`, exceeds `margin`. It keeps its relative accuracy in far tails: the integrand
 * is log-concave, so it is summed outwards from its peak, in panels as wide as it locally allows, until a panel adds
 * next to nothing or less than `ignorable`.
 */
export function overshoot(
  from: number,
  to: number,
  slope: number,
  noise: number,
  margin: number,
  ignorable: number,
): number {
  const steepness = slope / noise;
  const sheer = steepness > SHEER;
  const certainFrom = Math.max(from, (margin + (sheer ? 0 : CERTAIN * noise)) / slope);
  let total = certainFrom < to ? normalBetween(certainFrom, to) : 0;
  const end = Math.min(to, certainFrom);
  if (sheer || end <= from) return total;

  const offset = margin / noise;
  const curvature = 1 + steepness * steepness;
  const bend = Math.sqrt(curvature);
  const peak = Math.min(end, Math.max(from, Math.max(0, offset * steepness) / curvature));
  for (let direction = -1; direction <= 1; direction += 2) {
    let z = peak;
    let left = direction < 0 ? peak - from : end - peak;
    while (left > 0) {
      const rate = Math.abs(steepness * Math.max(0, offset - steepness * z) - z) + bend;
      const width = Math.min(left, PANEL / rate);
      let mean = 0;
      for (const { node, weight } of RULE) {
        const point = z + direction * width * node;
        mean += weight * normalDensity(point) * upperTail(offset - steepness * point);
      }
      total += mean * width;
      z += direction * width;
      left = mean * width > NEGLIGIBLE * total + ignorable ? left - width : 0;
    }
  }
  return total;
}
