import fc from "fast-check";
import { expect, test } from "vitest";
import { riskOf } from "../../../src/core/chains/distribution";
import { BLOCK, seededSampler } from "../../../src/core/chains/random";
import { simulate } from "../../../src/core/chains/simulation";
import { summarise } from "../../../src/core/chains/summary";
import { normalBetween } from "../../../src/core/statistics/normal";
import { anyChain, centred } from "./arbitraries";

test("the normal generator fills every band of 0.1σ, and each far tail, as the law says", () => {
  const samples = 20_000 * BLOCK;
  const [sampler, block, counts] = [seededSampler(7), new Float64Array(BLOCK), new Float64Array(160)];
  for (let drawn = 0; drawn < samples; drawn += BLOCK) {
    sampler.addNormal(block.fill(0), 10);
    for (const tenths of block) counts[Math.floor(tenths) + 80]++;
  }
  const departure = (from, to) => {
    const found = counts.subarray(from + 80, to + 80).reduce((sum, count) => sum + count);
    const expected = samples * normalBetween(from / 10, to / 10);
    return (found - expected) / Math.sqrt(expected);
  };
  let chiSquared = 0;
  for (let band = -45; band < 45; band++) chiSquared += departure(band, band + 1) ** 2;
  // The 99.9 % point of χ² with 90 degrees of freedom.
  expect(chiSquared).toBeLessThan(137.2);
  // Beyond 3.85σ the samples come from a method of their own.
  for (const from of [30, 35, 39, 42, 45, 48]) {
    expect(Math.abs(departure(from, 80))).toBeLessThan(3.5);
    expect(Math.abs(departure(-80, -from))).toBeLessThan(3.5);
  }
});

test("the sampled and the exact risks agree for any chain", () => {
  const trials = 100_000;
  const distance = fc.integer({ min: -5, max: 30 }).map((tenths) => tenths / 10);
  fc.assert(
    fc.property(anyChain, distance, distance, fc.nat(), (links, down, up, seed) => {
      const { mean, sigma } = summarise(links);
      const limits = { min: mean - down * sigma, max: mean + Math.max(up, -down) * sigma };
      const [exact, sampled] = [riskOf(links, limits), simulate(links, limits, trials, seed)];
      for (const side of ["below", "above"]) {
        expect(Math.abs(sampled[side] - exact[side])).toBeLessThan(5 * Math.sqrt(exact[side] / trials) + 3 / trials);
      }
      expect(Math.abs(sampled.mean - mean) / sigma).toBeLessThan(5 / Math.sqrt(trials));
      expect(Math.abs(sampled.sigma / sigma - 1)).toBeLessThan(4 / Math.sqrt(trials));
    }),
  );
});

test("links are drawn independently: ten of them reach their far tails as often as they should", () => {
  // Beyond ±4σ of the sum lie 6.334e-5 of the units: 253 of 4 million, give or take 16.
  const limit = 4 * Math.sqrt(10);
  const { total } = simulate(centred("normal", 6, 10), { min: -limit, max: limit }, 4e6, 1);
  expect(Math.abs(total * 4e6 - 253)).toBeLessThan(56);
});

test("bounded links stay within their worst case, and a part of a block counts only its own trials", () => {
  const links = [...centred("uniform", 1), ...centred("triangular", 1)];
  const { min, max, total } = simulate(links, { min: -1, max: 1 }, 100_000, 1);
  expect([min > -1, min < -0.9, max > 0.9, max < 1, total]).toEqual([true, true, true, true, 0]);
  expect(simulate(links, { min: 2, max: 3 }, BLOCK + 1, 1)).toMatchObject({ below: 1, above: 0, stdError: 0 });
});
