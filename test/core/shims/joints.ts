import fc from "fast-check";
import { DEFAULT_SHIM_LAWS } from "../../../src/core/shims/pack";

export const EXAMPLE = {
  sumTol: 1.2,
  closingTol: 0.25,
  sizingError: 0.06,
  shimTol: 0.01,
  laws: DEFAULT_SHIM_LAWS,
  t: 3,
};

/** λ² of each law, from the article. */
export const LAMBDA = { normal: 1 / 9, triangular: 1 / 6, uniform: 1 / 3 };

/** Numbers spread evenly over the decades from 10^from to 10^to. */
export const decades = (from, to) =>
  fc.noBias(fc.integer({ min: from * 1000, max: to * 1000 })).map((power) => 10 ** (power / 1000));

const law = fc.constantFrom("normal", "triangular", "uniform");
export const laws = fc.record({ step: law, sizing: law, shim: law });

/** Tasks of the kind met in a shop, about half of them solvable. */
export const shopTasks = fc
  .tuple(decades(-1, 0), decades(0, 1.5), decades(-1.5, 0.1), decades(-2.5, -0.5), laws, fc.constantFrom(2, 2.57, 3))
  .map(([closingTol, sum, sizing, shim, laws, t]) => ({
    sumTol: sum * closingTol,
    closingTol,
    sizingError: sizing * closingTol,
    shimTol: shim * closingTol,
    laws,
    t,
  }));
