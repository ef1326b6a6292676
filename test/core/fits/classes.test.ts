import { describe, expect, test } from "vitest";
import { className, LETTERS, sizeOfClass } from "../../../src/core/fits/classes";
import { standardTolerance } from "../../../src/core/fits/grades";
import { SHAFT_LOWER, TOLERANCES } from "../../../src/core/fits/tables";
import { attempt, Refusal, unlessRefused } from "../../../src/core/refusal";
import { readClassOf } from "../../../src/functions/input/sizes";

const GRADES = ["01", "0", ...Array.from({ length: 18 }, (_, index) => index + 1)];
const ENDS = [1, ...SHAFT_LOWER.ends];
const CLASSES = ["hole", "shaft"].flatMap((part) =>
  LETTERS.flatMap((letter) => GRADES.map((grade) => ({ part, letter, grade }))),
);

const micrometres = (length) => Math.round(length * 1e5) / 100 + 0;
const deviations = (size, name) => {
  const { upper, lower } = readClassOf(size, name);
  return [upper, lower].map(micrometres);
};

test("every class is exactly one IT wide, and the same at both ends of every interval", () => {
  const faults = [];
  let defined = 0;
  for (const [index, end] of ENDS.entries()) {
    for (const toleranceClass of CLASSES) {
      const [first, last] = [(ENDS[index - 1] ?? 0) + 1e-6, end].map((size) =>
        unlessRefused(() => sizeOfClass(size, toleranceClass)),
      );
      const isSame = first?.upper === last?.upper && first?.lower === last?.lower;
      const excess = last ? last.upper - last.lower - standardTolerance(end, toleranceClass.grade) : 0;
      if (!isSame || Math.abs(excess) > 1e-12) faults.push(`${end}${className(toleranceClass)}`);
      if (last) defined++;
    }
  }
  expect(faults).toEqual([]);
  // Counted by a separate implementation of the standard's rules in Python.
  expect(defined).toBe(31565);
});

test("tolerances grow with the grade and never fall with the size", () => {
  for (const [index, end] of TOLERANCES.ends.entries()) {
    for (let grade = 1; grade <= 18; grade++) {
      const own = standardTolerance(end, grade);
      expect(own).toBeGreaterThan(grade > 1 ? standardTolerance(end, grade - 1) : 0);
      expect(own).toBeGreaterThanOrEqual(standardTolerance(TOLERANCES.ends[index - 1] ?? end, grade));
    }
  }
});

test("a shaft-basis fit is as tight as its hole-basis twin, which is what Δ is for", () => {
  for (const size of ENDS.filter((end) => end > 3 && end <= 500)) {
    for (const letter of ["k", "m", "n", "p", "r", "s", "u", "zc"]) {
      const leastInterference = deviations(size, `${letter}6`)[1] - deviations(size, "H7")[0];
      expect(deviations(size, "h6")[1] - deviations(size, `${letter.toUpperCase()}7`)[0]).toBe(leastInterference);
    }
  }
});

describe("limit deviations, µm, worked by hand from the tables and rules of ISO 286-1", () => {
  test.each([
    [25, "g6", -7, -20],
    [25, "F8", 53, 20],
    [100, "s6", 93, 71],
    [100.001, "s6", 101, 79],
    [25, "k6", 15, 2],
    [25, "k3", 4, 0],
    [25, "k8", 33, 0],
    [25, "j5", 5, -4],
    [25, "j7", 13, -8],
    [2, "j8", 8, -6],
    [25, "J7", 12, -9],
    [25, "js7", 10.5, -10.5],
    [2, "JS01", 0.15, -0.15],
    [25, "K3", -0.5, -4.5],
    [25, "K8", 10, -23],
    [2, "K9", 0, -25],
    [25, "M8", 4, -29],
    [25, "M9", -8, -60],
    [250, "M6", -8, -37],
    [300, "M6", -9, -41],
    [2, "N9", -4, -29],
    [25, "N9", 0, -52],
    [600, "N9", -44, -219],
    [2, "P2", -6, -7.2],
    [25, "P7", -14, -35],
    [25, "P8", -22, -55],
    [600, "P7", -78, -148],
    [3150, "u7", 3410, 3200],
    [500, "A18", 11350, 1650],
  ])("%s %s", (size, name, upper, lower) => expect(deviations(size, name)).toEqual([upper, lower]));
});

test.each([
  [20, "t6", "notDefinedAtSize", { over: 24, to: 3150 }],
  [14, "V7", "notDefinedAtSize", { over: 14, to: 500 }],
  [60, "cd7", "notDefinedAtSize", { over: 0, to: 50 }],
  [4, "j8", "notDefinedAtSize", { over: 0, to: 3 }],
  [4, "K9", "notDefinedAtSize", { to: 3 }],
  [600, "K9", "notDefinedAtSize", { to: 3 }],
  [600, "J7", "notDefinedAtSize", { to: 500 }],
  [600, "h0", "notDefinedAtSize", { name: "IT0" }],
  [25, "j9", "notDefinedAtGrade", { finest: 5 }],
  [25, "J5", "notDefinedAtGrade", { finest: 6 }],
  [25, "P2", "noDeltaAtGrade", {}],
  [1, "a11", "notUsedUpTo1mm", {}],
  [1, "B11", "notUsedUpTo1mm", {}],
  [1, "N9", "notUsedUpTo1mm", {}],
  [1, "h14", "notUsedUpTo1mm", { name: "IT14" }],
  [3150.001, "h7", "sizeBeyondStandard", {}],
])("%s %s is a gap in the standard", (size, name, code, details) => {
  const result = attempt(() => readClassOf(size, name));
  expect(result).toBeInstanceOf(Refusal);
  expect(result).toMatchObject({ code, details, tableGap: true });
});

test("a computed size that misses an interval's end by rounding stays in the interval", () => {
  expect(deviations(0.1 * 3 * 100, "H7")).toEqual([21, 0]);
});
