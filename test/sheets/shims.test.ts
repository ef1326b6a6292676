import { describe, expect, test } from "vitest";
import { linkOf } from "../../src/core/chains/link";
import { reportPage } from "../../src/sheets/page";
import { draftFromHandover } from "../../src/taskpane/shims/draft";
import { shimWizard as wizard } from "../../src/taskpane/shims/wizard";
import { expectClose } from "../support/cells";
import { documentOf, expectRoundTrip, readDraft, writeSheet } from "../support/wizards";

const [example, bearings] = wizard.examples.map(({ draft }) => draft("ru"));
const allNormal = { ...example, stepLaw: "normal" };
const hopeless = { ...example, sumTol: "3", closingTol: "0,1", measuringError: "0,06", shimTol: "0,03" };
const values = (saved, ...keys) => keys.map((key) => saved.value(key));

describe("the sheet agrees with its report and reopens", () => {
  const [first, ...rest] = bearings.links;
  test.each([
    ["the example", example, "en"],
    ["a chain with a uniform link", { ...bearings, links: [{ ...first, law: "uniform" }, ...rest] }, "ru"],
    [
      "tolerances alone",
      { ...example, signedMean: "", closingMid: "", direction: "", batchSize: "", cavities: "" },
      "ru",
    ],
    ["own steps that miss the risk", { ...allNormal, ownSteps: "5", cavities: "0\n\n=1+1: 1,5\n−0,2" }, "ru"],
    ["no design", hopeless, "ru"],
    ["no shims needed, and a preload", { ...example, sumTol: "0,1", closingMid: "-0,05" }, "en"],
  ])("%s", (_, draft, language) => expectRoundTrip(wizard, draft, language));
});

// The roots are from numpy.roots, the rejects from scipy.integrate.quad and the stock from numpy.fft.
test("the example's cells give its designs, gauge, shift, stock and picks, and follow an edit", async () => {
  const sheet = await writeSheet(wizard, example, "en");
  let saved = await sheet.saved();
  expectClose(values(saved, "root1", "root2", "root3"), [0.139209663067, 0.002034326391, -0.141243989459]);
  expectClose(saved.tableColumn("designs", 2), ["", 9, 6]);
  expectClose(saved.tableColumn("designs", 5), ["", 0.000997576995, 0.002045039633]);
  expectClose(values(saved, "step", "kit", "gauge", "shift", "spacer"), [0.2, 5, 0.5, -0.4, 0.4]);
  expect(values(saved, "fullKits", "meanStock", "stock")).toEqual([500, 250, 267]);
  expectClose(saved.tableColumn("chart", 2).slice(0, 7), [-0.1, 0.1, 0.3, 0.5, 0.7, 0.9, ""]);
  expect(saved.tableColumn("cavities", 3).slice(0, 7)).toEqual([2, 2, 3, 0, 3, 5, ""]);

  await sheet.edit("stepLaw", "normal");
  await sheet.edit("ownSteps", 8);
  await sheet.edit("cavities", 0, 6, 1);
  await sheet.edit("cavities", 1.3, 7, 1);
  saved = await sheet.saved();
  expect(saved.tableColumn("designs", 6)).toEqual(["", "MISSED", "held"]);
  expectClose(values(saved, "step", "shift", "fullKits"), [0.15, -0.375, 700]);
  expect(saved.tableColumn("demand", 2).slice(6, 9)).toEqual([6, 7, ""]);
  expect(saved.tableColumn("cavities", 3).slice(6, 8)).toEqual([0, 7]);
  expect(saved.tableColumn("cavities", 5).slice(6, 9)).toEqual(["in tolerance", "OUTSIDE", ""]);

  await sheet.edit("ownSteps", 40);
  expect((await sheet.rowOf(/more steps than the tables have rows/)).row).toBeGreaterThan(0);
  expect((await sheet.rowOf(/under 0.05\smm: too flimsy/)).row).toBeGreaterThan(0);
});

test("the report substitutes the numbers, and says what to change where nothing works", () => {
  const page = (draft) => reportPage(documentOf(wizard, draft), []);
  expect(page(example)).toContain("0,5 − 0,2/2 − (1,4 − 1,2/2) = −0,400");
  // p = (0.06²/9 − 0.01²/9 − (0.25/3)²)/1 = −0.059/9.
  expect(page(example)).toContain(">−0,0065556</td>");
  expect(page(example)).not.toContain("Что изменить");
  expect(page(hopeless)).toContain("Расширить допуск замыкающего звена до");
});

describe("the form", () => {
  test("takes TAΣ from a chain as its probable tolerance", () => {
    const { chain } = readDraft(wizard, bearings).model;
    expectClose([chain.sumTol, chain.signedMean], [Math.hypot(0.4, 0.18, 0.5, 0.35, 0.5, 0.18), -0.2]);
  });

  test("leaves a handed-over compensator out of the sum and takes its direction", () => {
    const link = (nominal, upper, ratio) => linkOf({ nominal, upper, lower: 0 }, ratio);
    const links = [link(50, 0.3, 1), link(2, 0.5, -1), link(47, 0.4, -1)];
    const draft = draftFromHandover({ links, compensator: 1, closing: { min: 0.1, max: 0.3 }, batchSize: 40 }, "ru");
    const { chain } = readDraft(wizard, draft).model;
    expectClose([chain.sumTol, chain.signedMean, chain.ratio, chain.closingTol], [0.5, 2.95, -1, 0.2]);
    expect(draft.batchSize).toBe("40");
  });

  test("adds the errors typed so far", () => {
    expectClose(
      readDraft(wizard, { ...wizard.blank, gaugeError: "20 мкм", settingError: "0,01" }).model.sizingError,
      0.03,
    );
  });

  test.each([
    [{ ...example, closingMid: "" }, "closingMid", /needed/],
    [{ ...example, confidence: "0,95" }, "confidence", /from 50/],
    [{ ...example, cavities: "0,4\nабв" }, "cavities", /Row 2/],
    [{ ...example, ownSteps: "2,5" }, "ownSteps", /whole/],
    [{ ...example, sumTol: "1200", shimTol: "0" }, "task", /limit is 1000/],
    [{ ...bearings, links: bearings.links.map((link) => ({ ...link, size: "10" })) }, "links", /nothing to compensate/],
  ])("faults bad input beside its field (%#)", (draft, field, message) => {
    expect(readDraft(wizard, draft).faults).toEqual({ [field]: expect.stringMatching(message) });
  });
});
