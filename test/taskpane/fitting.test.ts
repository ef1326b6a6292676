import fc from "fast-check";
import { expect, test } from "vitest";
import { readSize } from "../../src/functions/input/sizes";
import { readLimits, sizeText } from "../../src/taskpane/controls/typed";
import { spread } from "../../src/taskpane/figures/labels";
import { overrunWarnings, reserveRemedies } from "../../src/taskpane/fitting/advice";
import { readUnits, unitsText } from "../../src/taskpane/controls/batch-text";
import { fittingWizard as wizard } from "../../src/taskpane/fitting/wizard";
import { expectClose } from "../support/cells";
import { readDraft } from "../support/wizards";

const [reducer, batch] = wizard.examples.map((example) => example.draft("ru"));

test("a failed condition names each change that mends it, and each does", () => {
  // TA′Δ = 0.08 − 0.048/2 − (0.15 + 0.048)/2 = −0.043, so 0.086 must go: only εи has that much.
  const draft = { ...batch, closing: "1±0,04", instrument: "caliper 0.1" };
  const { model, faults } = readDraft(wizard, draft);
  expect(Object.keys(faults)).toEqual(["design"]);
  expect(reserveRemedies(model, model.accuracy.reserve).map(({ en }) => en)).toEqual([
    "cut εи to 0.064 mm: dial indicator ICh-10 gives 0.015 mm",
    "agree with the designer on a tolerance TAΔ wider by 0.043 mm",
  ]);
  for (const change of [{ instrument: "dial indicator" }, { closing: "0,96..1,083" }]) {
    expect(readDraft(wizard, { ...draft, ...change }).faults).toEqual({});
  }
});

test("a milled blank that is ground to fit gets the overrun's warning", () => {
  const { model } = readDraft(wizard, { ...batch, fittingProcess: "finish grinding" });
  // (IT10 − IT8)/2 over 3 up to 6 mm: (0.048 − 0.018)/2.
  expect(overrunWarnings(model, model.fitting).map(({ warning }) => warning.en)).toEqual([
    expect.stringContaining("by 0.015 mm"),
  ]);
});

test("widening adds half of the measuring errors to each end", () => {
  const { sum } = readDraft(wizard, { ...batch, widen: true }).model.fitting;
  expectClose([sum.min, sum.max], [3.7725, 4.2275]);
});

test.each([
  [{ ...reducer, compensator: "" }, "compensator", /Choose the link/],
  [{ ...reducer, closing: "0,5" }, "closing", /no tolerance/],
  [{ ...reducer, closing: "-3..-2,5" }, "room", /Kmax = −1\.5/],
  [{ ...reducer, blankError: "" }, "blankError", /needed/],
  [{ ...batch, sumDirection: "decreasing" }, "scheme", /both be decreasing/],
  [{ ...batch, batch: "4" }, "batch", /two units/],
  [{ ...batch, batch: "4\n4,1; 4,2" }, "batch", /Row 2.*line of its own/],
  [{ ...batch, batchMode: "cavities" }, "usedGauge", /needed/],
  [{ ...batch, measuredSize: "40" }, "instrument", /10 mm/],
])("a wrong draft is faulted beside its field: %#", (draft, field, message) => {
  expect(readDraft(wizard, draft).faults).toEqual({ [field]: expect.stringMatching(message) });
});

test("a batch's text keeps its blank lines and its units' own numbers", () => {
  const text = "4,02\n\nБ-17: 3,9\n12: 0";
  const units = readUnits(text, "sums");
  expect(units).toEqual([
    { name: 1, values: [4.02] },
    { name: 2, values: [] },
    { name: "Б-17", values: [3.9] },
    { name: 12, values: [0] },
  ]);
  expect(unitsText(units, "ru")).toBe(text);
});

test.each(["0,5±0,25", "0,25..0,75", "0.25 … 0.75 мм", "от 0,25 до 0,75", "0,25+0,5", "250 мкм..750 мкм"])(
  "%s is read as limits",
  (text) => {
    expectClose(Object.values(readLimits(text)), [0.25, 0.75]);
  },
);

test("any size is written so that it reads back the same", () => {
  const length = (min, max) =>
    fc.oneof(
      fc.constant(0),
      fc.integer({ min, max }).map((value) => value / 1000),
    );
  fc.assert(
    fc.property(
      length(0, 20_000),
      length(-9000, 9000),
      length(0, 9000),
      fc.constantFrom("ru", "en"),
      (nominal, lower, tolerance, language) => {
        const read = readSize(sizeText({ nominal, upper: lower + tolerance, lower }, language));
        expectClose([read.nominal, read.upper, read.lower], [nominal, lower + tolerance, lower]);
      },
    ),
    { numRuns: 2000 },
  );
});

test("spread labels keep their order, stay inside and never overlap", () => {
  const label = fc.tuple(fc.integer({ min: -50, max: 350 }), fc.integer({ min: 1, max: 60 }));
  fc.assert(
    fc.property(fc.array(label, { maxLength: 5 }), (labels) => {
      labels.sort((a, b) => a[0] - b[0]);
      const places = spread(
        labels.map(([x]) => x),
        labels.map(([, size]) => size),
        0,
        300,
      );
      let edge = 0;
      places.forEach((place, index) => {
        expect(place - labels[index][1] / 2).toBeGreaterThanOrEqual(edge - 1e-9);
        edge = place + labels[index][1] / 2;
      });
      expect(edge).toBeLessThanOrEqual(300 + 1e-9);
    }),
  );
});
