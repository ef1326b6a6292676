import { describe, expect, test } from "vitest";
import { call, expectClose, refusal, summary } from "../support/cells";

/** The reducer of O. A. Medvedev's manual on fitting (2020), without its gasket. */
const REDUCER = [
  ...[12, 18, 14, 13, 18, 13.5].map((nominal) => [nominal, 0, -0.11, -1]),
  [45, 0, -0.16, -1],
  [2, 0.06, 0, 1],
  [130, 0.25, 0, 1],
];

const ONE_NORMAL = [[10, 0.3, -0.3, 1]];

describe("CHAIN", () => {
  test("gives the manual's limits of the reducer, signed", () => {
    const { nominal, min, max, tol, sigma } = summary("CHAIN", REDUCER);
    expectClose([nominal, min, max, tol], [-1.5, -1.5, -0.37, 1.13]);
    expectClose(sigma, Math.sqrt(6 * 0.11 ** 2 + 0.16 ** 2 + 0.06 ** 2 + 0.25 ** 2) / 6);
  });

  test("takes each link's ratio, law, capability and shift, and t", () => {
    const links = [
      ["size", "ratio", "law", "cp", "shift"],
      ["20±0.3", 0.5, "normal", 2, 0.2],
      ["4±0.06", -1, "uniform", 2, -0.5],
    ];
    // 0.5·20.06 − 3.97, and σ² = (0.5·0.05)² + 0.12²/12: Cp leaves a uniform link alone.
    const { mid, mean, probMax } = summary("CHAIN", links, "", 2);
    expectClose([mid, mean, probMax], [6, 6.06, 6.06 + 2 * Math.sqrt(0.001825)]);
  });

  test("gives 0, not rounding noise, where the sizes cancel", () => {
    expect(
      call(
        "CHAIN",
        [
          [0.3, 0.1, 0, 1],
          [0.1, 0, 0, -1],
          [0.2, 0, 0, -1],
        ],
        "min",
      ),
    ).toBe(0);
  });
});

test("CHAINSHARES of exact sizes are 0", () => {
  expect(call("CHAINSHARES", [[10, 0, 0, 1]])).toEqual([[0, 0]]);
});

describe("CHAINRISK", () => {
  test("takes one limit alone, and 0 as a limit", () => {
    const { below, above, cpk } = summary("CHAINRISK", ONE_NORMAL, "", 10.2);
    expectClose([below, above, cpk], [0, 0.022750131948, 2 / 3]);
    expectClose(call("CHAINRISK", [[0, 0.3, -0.3, 1]], 0, null, "total"), 0.5);
    expect(summary("CHAINRISK", ONE_NORMAL)).toEqual({ below: 0, above: 0, total: 0, cpk: "" });
  });

  test("has a negative cpk where the mean is outside the limits", () => {
    expectClose(call("CHAINRISK", ONE_NORMAL, 10.3, 11, "cpk"), -1);
  });

  test("refuses swapped limits", () => {
    expect(refusal("CHAINRISK", ONE_NORMAL, 11, 10).en).toMatch(/^lower: The lower limit 11/);
  });
});

describe("CHAINSIM", () => {
  const run = (...args) => summary("CHAINSIM", ONE_NORMAL, 9.9, 10.1, "", ...args);

  test("repeats for a seed, differs between seeds, and takes a blank as the default", () => {
    expect(run(0, 0)).toEqual(run(100_000, 1));
    expect(run("", 2).mean).not.toBe(run().mean);
  });

  test("gives the standard error of the share of rejects", () => {
    // 31.73 % lie beyond ±1σ.
    expect(run().stdError).toBeCloseTo(Math.sqrt((0.3173 * 0.6827) / 1e5), 4);
  });

  test("refuses more than 10⁸ link-trials", () => {
    expect(refusal("CHAINSIM", REDUCER, "", "", "", 2e7).en).toMatch(/^trials: .*at most 11\s111\s111/);
  });
});

describe("SOLVELINK", () => {
  test("by the probable method, and for an inclined link", () => {
    // √(1² − 0.6²) = 0.8 is left, about a middle of 10 − 4.5.
    expectClose(call("SOLVELINK", ONE_NORMAL, 4, 5, "ум", "вероятностный"), [[5.1, 5.9]]);
    expectClose(call("SOLVELINK", ONE_NORMAL, 4, 5, -0.5), [[10.6, 11.4]]);
  });

  test("says how much the other links take where nothing is left", () => {
    expect(refusal("SOLVELINK", REDUCER, 0.25, 0.75, 1).ru).toMatch(/занимают 1,13 мм .* 0,5 мм/);
    expect(refusal("SOLVELINK", ONE_NORMAL, 4, 5, 0).en).toMatch(/^ratio: /);
  });
});

describe("ALLOCATE", () => {
  const BARE = [
    ["Звено", "Номинал", "ξ"],
    ["A1", 60, 1],
    ["", "", ""],
    ["A2", 59, -1],
  ];

  test("counts links, not rows, and takes a grade that fits exactly", () => {
    // IT11 over 50 to 80 mm is 0.19.
    expectClose(call("ALLOCATE", BARE, 1, 1.38, 2), [
      [60, 0.19, 0, 11],
      [59, 0, -0.19, ""],
    ]);
  });

  test("stops at IT13 for a size up to 1 mm, which has no coarser grade", () => {
    expectClose(
      call(
        "ALLOCATE",
        [
          [1, 0, 0, 1],
          [50, 0, 0, 1],
        ],
        45,
        55,
        2,
      )[0],
      [1, 0.14, 0, 13],
    );
  });

  test.each([
    ["a closing link too fine for IT5", [BARE, 1, 1.02, 2], /Even at IT5 the chain needs 0.026 mm/],
    ["given links that take it all", [[...ONE_NORMAL, [5, 0, 0, -1]], 5, 5.6, 2], /take 0.6 mm .* none is left/],
    ["a link that is not there", [BARE, 1, 2, 3], /^adjustingRow: There is no link 3.*from 1 to 2/],
    [
      "a link with no size to grade",
      [
        [
          [0, 0, 0, 1],
          [5, 0, 0, 1],
        ],
        4,
        5,
        2,
      ],
      /^Link 1: /,
    ],
  ])("refuses %s", (_, args, message) => expect(refusal("ALLOCATE", ...args).en).toMatch(message));
});

describe("ASSEMBLY", () => {
  const WITH_GASKET = [...REDUCER, [1.5, 0, -0.04, 1]];
  /** A bore and a piston, each 0.04 wide, for a clearance of 0.03 to 0.05. */
  const PAIR = [
    [80, 0.04, 0, 1],
    [80, 0, -0.04, -1],
  ];
  const advice = (links, min, max, batch, errors = [0.02, 0.02, 0.01], ...rest) =>
    summary(
      "ASSEMBLY",
      links,
      min,
      max,
      links.length - Number(typeof links[0][0] === "string"),
      batch,
      ...errors,
      "",
      ...rest,
    );

  test("prices each method for the reducer", () => {
    const found = advice(WITH_GASKET, 0.4, 0.6, 500);
    // Of 200 µm, IT6 takes 6·11 + 16 + 6 + 25 + 6 = 119 and IT7 takes 193; as squares, IT9 takes 162 and IT10 takes 260.
    expect(found).toMatchObject({ fullAsDrawn: false, fullGrade: 7, partialAsDrawn: false, partialGrade: 9 });
    // The chain's middle is 0.545. σ = 0.067885, so ±0.1 is ±1.4731σ. Zmax = 1.13 − (0.2 − 0.01 − 0.02).
    expectClose([found.fullShift, found.partialRisk, found.allowance], [-0.045, 0.1407, 0.96], 1e-4);
    // t = (0.565 − 0.17)/(1.13/6) = 2.097, so 1.8 % go as they are.
    expectClose(found.fitShare, 0.982, 1e-3);
    // The increasing links scatter over 0.35 and the decreasing over 0.82: too unlike to sort.
    expect(found.groups).toBe("");
    const pack = summary("SHIMS", call("CHAIN", REDUCER, "probTol"), 0.2, 0.02, 0.01);
    expectClose([found.shims, found.shimStep, found.shimRisk], [pack.bestSteps - 1, pack.bestStep, pack.bestRisk]);
  });

  test.each([
    ["full", "asDrawn", [WITH_GASKET, 0, 1.2, 1]],
    ["full", "shopGrade", [WITH_GASKET, 0, 0.8, 1]],
    ["partial", "asDrawn", [WITH_GASKET, 0.25, 0.75, 100]],
    ["partial", "shopGrade", [WITH_GASKET, 0.35, 0.65, 100]],
    ["fitting", "smallBatch", [WITH_GASKET, 0.25, 0.75, 99]],
    ["shims", "series", [WITH_GASKET, 0.4, 0.6, 100]],
    ["full", "shopGrade", [WITH_GASKET, 0.4, 0.6, 100, undefined, "IT7"]],
    ["selective", "shortChain", [PAIR, 0.03, 0.05, 1000]],
    ["shims", "lastResort", [WITH_GASKET, 0.4, 0.6, 10, [0.02, 0.19, 0.01]]],
    ["fitting", "lastResort", [WITH_GASKET, 0.48, 0.52, 1000]],
    ["none", "", [WITH_GASKET, 0.495, 0.505, 1000]],
  ])("recommends %s (%s)", (method, reason, args) => expect(advice(...args)).toMatchObject({ method, reason }));

  test("sorts a pair into groups whose two tolerances add up to the closing one", () => {
    expect(advice(PAIR, 0.03, 0.05, 1000).groups).toBe(4);
  });

  test("does not tighten bought parts", () => {
    const header = ["nominal", "upper", "lower", "ratio", "bought"];
    const marked = [header, ...WITH_GASKET.map((link) => [...link, link[0] === 18 ? "yes" : ""])];
    // The two bearings alone take 0.22.
    expect(advice(marked, 0.4, 0.6, 500)).toMatchObject({ fullGrade: "", partialGrade: 8 });
  });

  test("offers no compensator in the place of an inclined link", () => {
    expect(advice([...REDUCER, [4, 0, -0.04, 0.5]], 0.4, 0.6, 10)).toMatchObject({ allowance: "", shims: "" });
  });
});
