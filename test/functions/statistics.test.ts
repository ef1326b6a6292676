import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { INSTRUMENTS, PROCESSES } from "../../src/locales/words/shop";
import { call, column, expectClose, refusal } from "../support/cells";

describe("LAPLACE", () => {
  // mpmath: erf(t / sqrt(2)) / 2
  test.each([
    [0, 0],
    [0.43, 0.166402179405],
    ["−2", -0.477249868052],
    ["1,22", 0.388767562552],
    [5, 0.499999713348],
  ])("Φ(%s)", (t, expected) => expectClose(call("LAPLACE", t), expected, 1e-12));

  test("a range keeps its shape, and a blank is t = 0", () => {
    expectClose(
      call("LAPLACE", [
        [1, 3],
        [null, ""],
      ]),
      [
        [0.341344746069, 0.498650101968],
        [0, 0],
      ],
    );
  });

  test("a whole-column reference loses its blank tail", () => {
    const cells = [[1], [3], ...Array(1_048_574).fill([null])];
    expectClose(call("LAPLACE", cells), column(0.341344746069, 0.498650101968));
  });

  test("an unreadable cell is named", () => {
    expect(refusal("LAPLACE", column(1, "abc")).en).toMatch(/row 2.*abc/);
  });
});

describe("RISKCOEF", () => {
  // scipy: norm.isf(share / 2)
  test.each([
    [0.0027, 2.9999769927],
    ["0,27 %", 2.9999769927],
    [0.05, 1.9599639845],
    ["32%", 0.9944578832],
    [1e-12, 7.1305068482],
  ])("of %s", (share, expected) => expectClose(call("RISKCOEF", share), expected));

  test("is the inverse of LAPLACE", () => {
    fc.assert(
      fc.property(fc.double({ min: 1e-6, max: 0.2, noNaN: true }), (share) => {
        expectClose(1 - 2 * call("LAPLACE", call("RISKCOEF", share)), share, 1e-14);
      }),
    );
  });

  test("refuses a likely per cent, and what is no share", () => {
    expect(refusal("RISKCOEF", 0.27).en).toMatch(/per cent.*0\.0027/);
    for (const share of [0, -0.1, "100%", 250]) expect(refusal("RISKCOEF", share).en).toMatch(/between 0 and 1/);
  });
});

// Expected values below are from tables 1 to 3 in the appendix of Medvedev's manual (Brest, 2020).
describe("ITTOL", () => {
  test.each([
    [3, 10, 0.04],
    [3.001, 10, 0.048],
    ["130 мм", "it11", 0.25],
  ])("%s at %s", (size, grade, expected) => expectClose(call("ITTOL", size, grade), expected));

  test("a size beyond the standard is a gap in its table", () => {
    expect(refusal("ITTOL", 4000, 7).code).toBe("#N/A");
  });
});

describe("PROCESSERR", () => {
  test.each([
    ["rough milling", 0.25, 0.1],
    ["finish milling", 0.1, 0.039],
    ["fine milling", 0.062, 0.025],
    ["rough planing", 0.1, 0.039],
    ["finish planing", 0.062, 0.025],
    ["rough broaching", 0.1, 0.062],
    ["finish broaching", 0.039, 0.025],
    ["rough grinding", 0.1, 0.039],
    ["finish grinding", 0.039, 0.025],
    ["fine grinding", 0.025, 0.016],
    ["lapping", 0.016, 0.016],
    ["scraping", 0.016, 0.016],
  ])("%s at 40 mm", (process, coarsest, finest) => {
    const grade = { 0.016: 6, 0.025: 7, 0.039: 8, 0.062: 9, 0.1: 10 }[finest];
    for (const name of [process, PROCESSES[process].ru.toUpperCase()]) {
      expectClose(call("PROCESSERR", name, 40), coarsest);
      expectClose(call("PROCESSERR", name, 40, grade), finest);
    }
    expect(refusal("PROCESSERR", process, 40, grade - 1).en).toContain(`IT${grade}`);
  });

  test("takes the words in either order, and the manual's own name for rough grinding", () => {
    expect(call("PROCESSERR", "Чистовое фрезерование", 3)).toBe(0.04);
    expect(call("PROCESSERR", "шлифование предварительное", 3)).toBe(0.04);
  });
});

describe("INSTRUMENTERR", () => {
  test.each([
    ["caliper 0.1", [150, 150, 150, 200, 200]],
    ["caliper 0.05", [100, 100, 100, 100, 100]],
    ["micrometer", [5, 5, 10, 10, 15]],
    ["bore gauge", [10, 10, 10, 15, 15]],
    ["dial indicator", [15]],
    ["fine indicator", [2.5]],
    ["microscope", [1, 1]],
    ["feeler 0.01", [10]],
    ["feeler 0.1", [100]],
  ])("%s at the top of each range, and just beyond the last", (instrument, errors) => {
    const tops = [10, 18, 50, 80, 120];
    for (const name of [instrument, INSTRUMENTS[instrument].en, INSTRUMENTS[instrument].ru]) {
      errors.forEach((error, range) => expectClose(call("INSTRUMENTERR", name, tops[range]), error / 1000));
    }
    expect(refusal("INSTRUMENTERR", instrument, tops[errors.length - 1] + 0.001).code).toBe("#N/A");
  });

  test("a caliper must say which it is", () => {
    expect(refusal("INSTRUMENTERR", "штангенциркуль", 20).ru).toContain("штангенциркуль, 0,05 мм");
  });
});
