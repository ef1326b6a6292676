import type { Stage } from "./stage";
import type { ChainRisk } from "./tables";

export interface WorkedExample {
  readonly stages: readonly Stage[];
  readonly risk: ChainRisk;
  readonly inputTurns?: number;
}

const FINE_SPUR = { type: "cylindrical", grade: 6, m: 0.5, Fi1: 24, EHs1: 14, TH1: 20 } as const;

/** The second pair's Ks is the table's and the fourth pair's is 0.98 whatever the travel, as the example has them. */
const FIVE_STAGES: readonly Stage[] = [
  { ...FINE_SPUR, z1: 40, z2: 20, Fi2: 23, jn_min: 8, EHs2: 12, TH2: 20, fa: 14 },
  { ...FINE_SPUR, z1: 36, z2: 48, Fi2: 26, jn_min: 9, EHs2: 16, TH2: 25, fa: 16, Ks: 0.3 },
  { type: "worm", z1: 1, z2: 24, m: 0.5, fhk: 16, ff1: 8, Fi2: 23, jn_min: 6, Ess: 24, Ts: 16, fa: 8, fac: 6 },
  { ...FINE_SPUR, z1: 25, z2: 35, Fi2: 24, jn_min: 8, EHs2: 14, TH2: 20, fa: 14, Ks: 0.98 },
  { ...FINE_SPUR, z1: 28, z2: 84, Fi2: 29, jn_min: 9, EHs2: 18, TH2: 25, fa: 16 },
];

/** The inputs of the examples of GOST 21098-82: four in appendix 4 and two in appendix 5, the last for two travels. */
export const WORKED_EXAMPLES = {
  cylindricalPair: {
    risk: 10,
    stages: [
      { type: "cylindrical", grade: 7, z1: 25, z2: 90, m: 3, Fi1: 56, Fi2: 76, E1: 20, E2: 20, K: 0.96, Ks: 0.8 },
    ],
  },
  rackAndPinion: {
    risk: 4.5,
    stages: [{ type: "rack", grade: 6, z1: 20, z_rack: 28, m: 3, Fi1: 40, Fi2: 52, E1: 20 }],
  },
  wormPair: {
    risk: 4.5,
    stages: [
      {
        type: "worm",
        z1: 1,
        z2: 80,
        m: 2,
        fhk: 14,
        ff1: 7.1,
        Fi2: 23,
        er1: 15,
        ea1: 15,
        alpha_t: 20,
        gamma: 20,
        E2: 21.5,
      },
    ],
  },
  // The example names no lead, and its answers, in µm, need none. This one is from appendix 5.
  screwAndNut: { risk: 4.5, stages: [{ type: "screw", Ph: 12, dt: 50, E1: 30 }] },
  threeStages: {
    risk: 10,
    stages: [
      {
        type: "bevel",
        grade: 6,
        z1: 25,
        z2: 70,
        m: 3,
        Fi1: 27.75,
        Fi2: 40.05,
        E1: 20,
        E2: 20,
        jn_min: 52,
        Ess1: 36,
        Ess2: 54,
        Ts1: 42,
        Ts2: 55,
        fAM1: 105,
        fAM2: 38,
        E_sigma: 26,
        delta1: 19 + 40 / 60,
        delta2: 70 + 20 / 60,
      },
      {
        type: "cylindrical",
        grade: 6,
        z1: 21,
        z2: 34,
        m: 2,
        Fi1: 36,
        Fi2: 43,
        E1: 15,
        E2: 15,
        jn_min: 74,
        EHs1: 74,
        EHs2: 74,
        TH1: 80,
        TH2: 80,
        fa: 35,
      },
      { type: "screw", Ph: 12, psi: 30, dt: 10, E1: 10, b_upper: 82, b_lower: 800, b_nut: 715 },
    ],
  },
  // 67.2 turns of the input make one of the output.
  fiveStages: { risk: 1, inputTurns: 67.2, stages: FIVE_STAGES },
  fiveStagesPartly: { risk: 1, inputTurns: 4, stages: FIVE_STAGES },
} satisfies Record<string, WorkedExample>;

export type ExampleName = keyof typeof WORKED_EXAMPLES;
