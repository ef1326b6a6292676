import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { chainTotal, kinematicChain } from "../../src/core/kinematics/chain";
import { doubtsAbout } from "../../src/core/kinematics/doubts";
import { WORKED_EXAMPLES } from "../../src/core/kinematics/examples";
import { partialTurnFactor, phaseFactor, probableFactor } from "../../src/core/kinematics/factors";
import { greatestError, leastError, probableError } from "../../src/core/kinematics/kinematic-error";
import { greatestLostMotion, leastLostMotion } from "../../src/core/kinematics/lost-motion";
import { pitchDiameter } from "../../src/core/kinematics/stage";
import { GEAR_BANDS, RACK_BANDS, RISKS } from "../../src/core/kinematics/tables";
import { expectClose } from "../support/cells";

const [bevel, spur, screw] = WORKED_EXAMPLES.threeStages.stages;
const worm = WORKED_EXAMPLES.fiveStages.stages[2];
const rack = { ...WORKED_EXAMPLES.rackAndPinion.stages[0], EHs1: 70, EHs2: 60, TH1: 80, TH2: 90, fa: 30, jn_min: 74 };
const bearings = { Ga1: 7, Ga2: 9, Gr1: 11, Gr2: 13 };
const pair = (z1, z2) => ({ ...spur, z1, z2 });

// Synthetic inputs for the terms that no printed example reaches; the figures were computed in Python.
test.each([
  ["(5), (18)", { ...bevel, ...bearings, grade: 7 }, [47.83968, 77.392818, 55.337244, 161.269671]],
  ["(3), (16), (17)", { ...spur, ...bearings, grade: 8, beta: 15 }, [54.9682, 82.850366, 81.527125, 199.203347]],
  ["(19)", { ...worm, ...bearings }, [24.676, 42.2, 6.385067, 50.209593]],
  ["(21)", { ...screw, Ga1: 70, Ga2: 90 }, [6.2, 14.142136, 47.342722, 643.370965]],
  ["(7), (20)", { ...rack, ...bearings }, [37.076, 91.885292, 78.749155, 186.765338]],
  ["(8)", { ...rack, grade: 7 }, [42.458, 91.885292, 78.749155, 186.131488]],
])("formulas %s", (_, stage, expected) => {
  const figures = [leastError, greatestError, leastLostMotion, greatestLostMotion].map((formula) => formula(stage));
  expectClose(figures, expected, 1e-6);
});

test("the module gives the pitch diameter", () => {
  expect(pitchDiameter({ ...spur, beta: 60 })).toBeCloseTo(136, 9);
  expect(pitchDiameter(rack)).toBe(60);
  expect(pitchDiameter({ ...worm, beta: 20 })).toBe(12);
  expect(pitchDiameter({ ...spur, d: 70 })).toBe(70);
});

describe("tables 1 to 6", () => {
  test.each([
    // z1, z2, the driven wheel's angle, K, Ks
    [20, 20, undefined, 0.98, 0.3],
    [20, 30, 360, 0.98, 0.3],
    [200, 301, 360, 0.85, 0.76],
    [40, 20, undefined, 0.85, 0.76],
    [20, 130, 360, 0.97, 0.94],
    [20, 140, undefined, 0.98, 0.99],
    [20, 50, 360 + 1e-12, 0.83, 0.75],
    [20, 50, 361, 0.98, 0.98],
    [20, 50, undefined, 0.98, 0.98],
    // It is the larger wheel whose turn counts, here the driving one.
    [50, 20, 900, 0.83, 0.75],
    [50, 20, 901, 0.98, 0.98],
  ])("a pair %i/%i through %s°", (z1, z2, angle, K, Ks) => {
    expect(["K", "Ks"].map((factor) => phaseFactor(pair(z1, z2), factor, angle))).toEqual([K, Ks]);
  });

  test.each([
    [5, 0.9, 0.07],
    [10, 0.9, 0.07],
    [11, 0.95, 0.17],
    [70, 0.95, 0.83],
    [71, 0.98, 0.98],
  ])("a rack of %i teeth on a pinion of 20", (z_rack, K, Ks) => {
    expect(["K", "Ks"].map((factor) => phaseFactor({ ...rack, z_rack }, factor))).toEqual([K, Ks]);
  });

  test("Kp never falls as the risk falls", () => {
    const rows = [...GEAR_BANDS, ...RACK_BANDS].map((band) => band[3]);
    rows.push(...[worm, screw].map((stage) => RISKS.map((risk) => probableFactor(stage, risk))));
    for (const row of rows) expect(row).toEqual(row.toSorted());
  });

  test("a stage's probabilistic error is held between its least and its greatest", () => {
    expect(probableError({ ...rack, z_rack: 70 }, 1)).toBe(greatestError({ ...rack, z_rack: 70 }));
    expect(probableError({ ...pair(25, 35), E1: 0, E2: 0 }, 32)).toBeCloseTo(0.62 * 0.98 * 79, 9);
    expect(probableError(spur, 0.27)).toBe(greatestError(spur));
  });
});

describe("a partial turn", () => {
  test("every tabulated Kφ is sin²(φ/4) to two places", () => {
    for (let angle = 30; angle <= 360; angle += 30) {
      expect(partialTurnFactor(spur, angle)).toBeCloseTo(Math.sin((angle * Math.PI) / 720) ** 2, 2);
    }
  });

  test("the nearest column counts, and the larger on a tie", () => {
    const angles = [1, 44.9, 45 - 1e-12, 45, 344, 345, 5000];
    expect(angles.map((angle) => partialTurnFactor(spur, angle))).toEqual([0.02, 0.02, 0.07, 0.07, 0.98, 1, 1]);
  });

  test("it reduces a rack's error by the pinion's angle, but not a screw's", () => {
    const error = (stage, turns) => chainTotal(kinematicChain([stage], turns), "error");
    expect(error(rack, 0.5)).toBeCloseTo(error(rack) / 2, 12);
    expect(error(screw, 0.5)).toBe(error(screw));
  });
});

test.each([
  [[], spur, 10],
  [["(3)"], { ...spur, grade: 7 }, 10],
  [["(7)"], rack, 10],
  [["T4"], { ...rack, grade: 8, z_rack: 40 }, 10],
  [[], { ...rack, grade: 8, z_rack: 40 }, 1],
  [["T4"], { ...rack, grade: 8, z_rack: 65 }, 1],
  [["amendedWormCell"], worm, 4.5],
  [[], { ...spur, ea1: 5 }, 10],
  [["A1", "clearancesOmitted"], { ...spur, E1: 0, er1: 5 }, 10],
  [["A2", "G"], { ...screw, E1: 0, ea1: 5, Ga1: 5, runoutParts: { ea1: [3, 4] } }, 10],
  [[">8"], { ...spur, grade: 9 }, 10],
  [["likelyMillimetres"], { ...spur, Fi1: 0.036 }, 10],
  [["diameterMismatch"], { ...spur, d: 42 }, 10],
  [["wholeThreadAngle"], { ...screw, psi: 60 }, 10],
])("the doubts are %j", (doubts, stage, risk) => {
  expect(doubtsAbout(stage, risk)).toEqual(doubts);
});

describe("any chain of pairs", () => {
  const teeth = fc.integer({ min: 12, max: 150 });
  const tolerance = fc.integer({ min: 4, max: 200 });
  const stage = fc
    .record({
      z1: teeth,
      z2: teeth,
      Fi1: tolerance,
      Fi2: tolerance,
      E1: fc.nat(40),
      grade: fc.integer({ min: 3, max: 12 }),
    })
    .chain((own) => fc.constantFrom(spur, bevel, worm).map((base) => ({ ...base, ...own })));
  const chain = fc.array(stage, { minLength: 1, maxLength: 6 });
  const total = (stages, ...rest) => chainTotal(kinematicChain(stages), ...rest);

  test("max-min equals the error carried through the train one mesh at a time", () => {
    const carry = (error, each) => (error * each.z1) / each.z2 + (6.88 * greatestError(each)) / (each.m * each.z2);
    fc.assert(fc.property(chain, (stages) => expectClose(total(stages, "error") / stages.reduce(carry, 0), 1)));
  });

  test("a smaller risk gives a larger result, and 1 % stays within max-min", () => {
    fc.assert(
      fc.property(chain, fc.constantFrom("error", "lostMotion"), (stages, measure) => {
        const totals = [10, 4.5, 1, undefined].map((risk) => total(stages, measure, risk));
        expect(totals).toEqual(totals.toSorted((one, other) => one - other));
      }),
    );
  });

  test("at 0.27 % a single stage's error exceeds max-min, as t1 is above a half", () => {
    fc.assert(fc.property(stage, (only) => total([only], "error", 0.27) > total([only], "error")));
  });
});
