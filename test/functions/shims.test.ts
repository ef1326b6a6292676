import { describe, expect, test } from "vitest";
import { call, column, expectClose, refusal, summary } from "../support/cells";

const EXAMPLE = [1.2, 0.25, 0.06, 0.01];
const BLANKS = [null, "", 0];

// Roots are from numpy.roots, and shares of rejects from scipy.integrate.quad.
const DEFAULT_STEP = 0.139209663067;
const NORMAL_STEP = 0.241875748068;

describe("SHIMSTEP", () => {
  test("reads numbers as people type them, and adds the parts of the sizing error", () => {
    expectClose(call("SHIMSTEP", "1,2", "0,25 мм", [["20 мкм", null, 0.01, "0,03"]], "10 µm"), DEFAULT_STEP);
    expectClose(call("SHIMSTEP", 1.2, 0.25, column(0.02, 0.04, "", 0, null), 0.01), DEFAULT_STEP);
  });

  test.each(
    [
      "Нормальный",
      "normal; normal; normal",
      "normal,gauss,норм;",
      [[["normal", "normal", "normal"]]],
      [column("normal", null, 0)],
      [column("normal", "normal", "normal", "", 0)],
      [column("normal", "", "", "", "")],
    ].map((laws) => (Array.isArray(laws) ? laws : [laws])),
  )("takes the laws as %j", (laws) => {
    expectClose(call("SHIMSTEP", ...EXAMPLE, laws), NORMAL_STEP);
  });

  test.each(BLANKS)("takes %j for the default laws and t", (blank) => {
    expectClose(call("SHIMSTEP", ...EXAMPLE, blank, blank), DEFAULT_STEP);
  });

  test.each([
    [[0, 0.25, 0.06, 0.01], /^sumTol.*above zero/],
    [[1.2, 1e-17, 0.06, 0.01], /^closingTol.*above zero/],
    [[1.2, 0.25, column(0.02, -0.01), 0.01], /^sizingError, row 2.*negative/],
    [[1.2, 0.25, 0.06, true], /^shimTol.*not a number/],
    [[...EXAMPLE, "uniform;normal"], /^laws.*2 laws/],
    [[...EXAMPLE, "Rayleigh"], /^laws.*Rayleigh/],
  ])("refuses %j", (args, message) => {
    expect(refusal("SHIMSTEP", ...args).en).toMatch(message);
  });

  test("with no step, names a cut after which there is a design", () => {
    expect(refusal("SHIMSTEP", 3, 0.1, 0.09, 0.03).ru).toContain("допуск прокладки TK до 0,0024 мм");
    expect(call("SHIMS", 3, 0.1, 0.09, 0.0024, "steps")).toBeTypeOf("number");
    expect(call("SHIMS", 3, 0.1, 0.09, 0.0025, "steps")).toBe("");

    expect(refusal("SHIMSTEP", 1.2, 0.25, 0.22, 0.04).en).toMatch(/εрк to .* mm or .* TK to .* mm/);
    expect(refusal("SHIMSTEP", 3, 0.1, 0.19, 0.03).en).toMatch(/εрк to 0.045 mm and .* TK to 0.0072 mm/);
    expect(call("SHIMS", 3, 0.1, 0.045, 0.0072, "steps")).toBeTypeOf("number");
    expect(refusal("SHIMSTEP", 100_000, 0.001, 0.06, 0.01).en).toContain("Widen TAΔ");
  });
});

test("SHIMROOTS gives the one real root where no step works", () => {
  expectClose(call("SHIMROOTS", 3, 0.1, 0.09, 0.03), -0.0997701, 1e-7);
});

describe("SHIMS", () => {
  test("gives every design of the example", () => {
    expectClose(call("SHIMS", ...EXAMPLE), [
      ["maxStep", DEFAULT_STEP],
      ["steps", 9],
      ["step", 1.2 / 9],
      ["kit", 8],
      ["thin", false],
      ["risk", 0.000997576995],
      ["worstSteps", ""],
      ["bestSteps", 6],
      ["bestStep", 0.2],
      ["bestRisk", 0.002045039633],
    ]);
  });

  test("max-min accepts a sum exactly on the tolerance: 0.2 + 0.03 + 2 × 0.01", () => {
    expect(call("SHIMS", 0.6, 0.25, 0.03, 0.01, "worstSteps")).toBe(3);
  });

  test("leaves every result empty where nothing works", () => {
    expect(new Set(Object.values(summary("SHIMS", 3, 0.1, 0.09, 0.03)))).toEqual(new Set([""]));
  });

  test("has a greatest step but no design when no whole number lies between the roots", () => {
    // (6) needs TAΔ ≥ 0.5 for one step and ≥ 0.501 for two, but only 0.451 for 1.35 steps.
    const args = [0.5, 0.495, 0, 0.434, null, "normal"];
    expect(summary("SHIMS", ...args)).toMatchObject({ maxStep: expect.any(Number), steps: "", risk: "" });
  });

  test("calls shims thin only below 0.05 mm, and only if there are any", () => {
    expect(summary("SHIMS", 0.15, 0.05, 0, 0, null, "normal")).toMatchObject({ steps: 3, thin: false });
    expect(summary("SHIMS", 0.15, 0.049, 0, 0, null, "normal")).toMatchObject({ steps: 4, thin: true });
    expect(summary("SHIMS", 0.03, 0.25, 0, 0)).toMatchObject({ steps: 1, kit: 0, thin: false });
  });

  test("takes 1000 steps and refuses more", () => {
    expect(call("SHIMS", 100, 0.1, 0, 0, "steps", "normal")).toBe(1000);
    expect(refusal("SHIMS", 100.1, 0.1, 0, 0, null, "normal").en).toMatch(/1001.*1000/);
  });
});

test("SHIMREMEDY is empty when a kit already works", () => {
  expect(new Set(Object.values(summary("SHIMREMEDY", ...EXAMPLE)))).toEqual(new Set([""]));
});

test.each([-1, 1])(
  "after SHIMSHIFT the cavities of shims with ratio %i run from −c/2 to the last step's end",
  (ratio) => {
    const mean = 7.3 + call("SHIMSHIFT", ratio, 7.3, 1.2, 0.5, 0.2);
    const cavities = [mean - 0.6, mean + 0.6].map((sum) => ratio * (0.5 - sum));
    expectClose(cavities.toSorted(), [-0.1, 1.1]);
  },
);

test.each([
  ["SHIMRISK", [...EXAMPLE, 1001], /^steps.*1 to 1000/],
  ["SHIMBATCH", [2.5, 100], /^steps.*whole/],
  ["SHIMBATCH", [6, 0], /^batchSize/],
  ["SHIMSTOCK", [6, 100, 95], /^confidence.*per cent/],
  ["SHIMSTOCK", [6, 100, 1 - 1e-13], /too close/],
  ["SHIMSHIFT", [2, 1.4, 1.2, 0.5, 0.2], /^compensatorRatio/],
  ["SHIMPICK", [column(0.4), 0], /^step.*above zero/],
  ["SHIMPICK", [column(0.4, "много"), 0.2], /^cavities, row 2/],
  ["SHIMPICK", [column(0, "", null), 0.2], /no values/],
])("%s refuses %j", (id, args, message) => {
  expect(refusal(id, ...args).en).toMatch(message);
});

test("SHIMSTOCK takes a confidence in per cent, and a blank for the mean", () => {
  expect(call("SHIMSTOCK", 6, 100, "95 %")).toBe(267);
  for (const blank of BLANKS) expect(call("SHIMSTOCK", 6, 100, blank)).toBe(250);
});

describe("SHIMPICK", () => {
  test("sends every tie up, though the quotient rounds down", () => {
    const ties = [0.1, 0.3, 0.5, 0.7, 0.9, 1.1, 1.3, 1.9];
    expect(call("SHIMPICK", column(...ties), 0.2).map(([shims]) => shims)).toEqual([1, 2, 3, 4, 5, 6, 7, 10]);
  });

  test.each(BLANKS)("keeps the row of a blank given as %j, and takes the text 0 and a negative cavity", (blank) => {
    expectClose(call("SHIMPICK", column("0", blank, "−0,35", 0.6, blank), 0.2), [
      [0, 0],
      ["", ""],
      [0, -0.35],
      [3, 0],
    ]);
  });

  test("takes a kit of 0 as a limit, and an empty one as none", () => {
    expectClose(call("SHIMPICK", 0.6, 0.2, 0), [[0, 0.6]]);
    expectClose(call("SHIMPICK", 0.6, 0.2, ""), [[3, 0]]);
  });
});
