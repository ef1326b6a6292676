// The examples of GOST 21098-82, appendices 4 and 5. Each expected figure is the standard's own step redone in Python
// without intermediate rounding, to seven digits. Comments give the printed figure wherever it is a slip.
import { describe, expect, test } from "vitest";
import { chainMiddle, kinematicChain } from "../../src/core/kinematics/chain";
import { WORKED_EXAMPLES } from "../../src/core/kinematics/examples";
import { phaseFactor, probableFactor } from "../../src/core/kinematics/factors";
import { call } from "../support/cells";
import { stageTable, working } from "../support/stages";

function expectDigits(actual, expected) {
  expect([actual].flat(2).map((value) => (value === "" ? "" : Number(value.toPrecision(7))))).toEqual(
    [expected].flat(),
  );
}

describe("appendix 4", () => {
  test.each([
    // example, K, Kp, E1, max-min, probabilistic
    ["cylindricalPair", 0.96, 0.82, 20, 132.5297, 113.2025],
    ["rackAndPinion", 0.95, 0.88, 20, 91.88529, 85.1148],
    ["wormPair", 1, 0.89, 18.15726, 53.75369, 47.84078],
    ["screwAndNut", 1, 0.86, 30, 58.30952, 50.14619], // 58.26
  ])("%s", (name, K, Kp, E1, worst, probable) => {
    const { stages, risk } = WORKED_EXAMPLES[name];
    expect([phaseFactor(stages[0], "K"), probableFactor(stages[0], risk)]).toEqual([K, Kp]);
    expectDigits(working(stages).E1, E1);
    expectDigits(call("KINSTAGE", stageTable(stages)), worst);
    expectDigits(call("KINSTAGE", stageTable(stages), risk), probable);
  });
});

// Totals are the middle by (30), then max-min, then the probabilistic figure.
const CHAINS = {
  threeStages: {
    columns: {
      xi: [0.6176471, 1, 1],
      d: [210, 68, ""],
      K: [0.98, 0.98, ""],
      Ks: [0.98, 0.98, ""],
      F_min: [44.51748, 48.0004, 6.2],
      F_max: [77.39282, 82.85037, 14.14214],
      kin_min: [1.458477, 4.856511, 11.16],
      kin_max: [2.535536, 8.382508, 25.45584],
      kin_mid: [1.997007, 6.619509, 18.30792],
      kin_range: [1.077059, 3.525997, 14.29584],
      jt_min: [55.33724, 78.74916, 47.34272],
      jt_max: [160.6558, 197.6744, 632.3638], // 629.5
      lost_min: [1.812954, 7.967562, 85.2169],
      lost_max: [5.26339, 20, 1138.255],
      lost_mid: [3.538172, 13.98378, 611.7359],
      lost_range: [3.450437, 12.03244, 1053.038],
    },
    error: [26.16088, 35.40442, 29.99309],
    lostMotion: [627.905, 1161.506, 849.0579],
  },
  fiveStages: {
    columns: {
      xi: [0.007440476, 0.009920635, 0.2380952, 0.3333333, 1],
      d: [10, 24, 12, 17.5, 42],
      K: [0.85, 0.98, "", 0.98, 0.93],
      Ks: [0.76, 0.3, "", 0.98, 0.74],
      Kphi: [1, 1, 1, 1, 1],
      F_min: [22.1464, 9.3, 24.676, 29.1648, 24.3164],
      F_max: [39.95, 49, 42.2, 47.04, 49.29],
      kin_min: [15.23672, 2.666, 14.14757, 11.46593, 3.983258],
      kin_max: [27.4856, 14.04667, 24.19467, 18.49344, 8.074171], // 24.3
      kin_mid: [21.36116, 8.356333, 19.17112, 14.97969, 6.028715],
      kin_range: [12.24888, 11.38067, 10.04709, 7.027507, 4.090914],
      jt_min: [8.513422, 9.5776, 6.385067, 8.513422, 9.5776],
      jt_max: [46.34249, 53.00781, 43.30608, 47.74249, 54.40781], // 41.75
      lost_min: [5.857234, 2.745579, 3.660772, 3.346991, 1.568902],
      lost_max: [31.88364, 15.19557, 24.82882, 18.76962, 8.912518],
      lost_mid: [18.87044, 8.970576, 14.2448, 11.05831, 5.24071],
      lost_range: [26.0264, 12.44999, 21.16805, 15.42263, 7.343616],
    },
    error: [15.82833, 20.34314, 18.36673], // 10.85, and so 13.39
    lostMotion: [12.54783, 21.46866, 16.55956], // 12.46 and 15.4
  },
  fiveStagesPartly: {
    columns: {
      angle: [2880, 2160, 90, 64.28571, 21.42857],
      Kphi: [1, 1, 0.15, 0.07, 0.02],
      kin_min: [15.23672, 2.666, 2.122136, 0.8026153, 0.07966516], // 0.08 for the fourth
      kin_max: [27.4856, 14.04667, 3.6292, 1.294541, 0.1614834],
      kin_mid: [21.36116, 8.356333, 2.875668, 1.048578, 0.1205743],
      kin_range: [12.24888, 11.38067, 1.507064, 0.4919255, 0.08181827],
    },
    error: [1.396621, 1.80095, 1.602176], // 1.63
    lostMotion: [12.54783, 21.46866, 16.55956],
  },
};

describe.each(Object.entries(CHAINS))("appendix 5: %s", (name, expected) => {
  const { stages, risk, inputTurns } = WORKED_EXAMPLES[name];

  test.each(Object.entries(expected.columns))("%s", (key, figures) => {
    expectDigits(working(stages, inputTurns)[key], figures);
  });

  test.each([
    ["error", "KINERR"],
    ["lostMotion", "LOSTMOTION"],
  ])("%s of the chain", (measure, id) => {
    const totals = [null, risk].map((each) => call(id, stageTable(stages), each, inputTurns));
    expectDigits([chainMiddle(kinematicChain(stages, inputTurns), measure), ...totals], expected[measure]);
  });
});

test.each([
  [67.2, [0.76, 0.98, "", 0.98, 0.74], 18.39625],
  [4, [0.76, 0.98, "", 0.3, 0.74], 1.582632],
])("the five stages with every Ks chosen by note 2 to table 1, over %s turns", (turns, Ks, error) => {
  const stages = WORKED_EXAMPLES.fiveStages.stages.map((stage) => ({ ...stage, Ks: 0 }));
  expectDigits(working(stages, turns).Ks, Ks);
  expectDigits(call("KINERR", stageTable(stages), 1, turns), error);
});
