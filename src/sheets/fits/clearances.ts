// Extreme and probable clearances, and the shares of interference and clearance.
import type { NamedLimits } from "../../core/fits/fit";
import { keysOf } from "../../core/lists";
import { FITSTATS } from "../../functions/fits";
import { FIT_KINDS, fitSheetText as text } from "../../locales/sheets/fits";
import { LAWS } from "../../locales/words";
import type { fitKeys } from "../../locales/words/fits";
import { atLeast, atMost, minus, plus } from "../arithmetic";
import type { Caption } from "../blocks";
import type { Calculation, Quantity } from "../calculation";
import { call, type Expression } from "../expression";
import { all, equals, when, worded } from "../logic";
import { lawDivisor, math, type Working } from "../working";
import { CAPTIONS, EXTREME_CAPTIONS, PROBABLE_CAPTIONS } from "./captions";
import type { Parts } from "./parts";
import type { FitTask } from "./task";

export interface Range {
  readonly min: Expression;
  readonly max: Expression;
}

export function isWithin(range: Range, required: Range): Expression {
  return all(atLeast(range.min, required.min), atMost(range.max, required.max));
}

export interface ProcessCells {
  readonly law: Quantity;
  readonly holeLean: Quantity;
  readonly shaftLean: Quantity;
  readonly t: Quantity;
}

export interface Scatter {
  readonly mean: Quantity;
  readonly sigma: Quantity;
  /** Why the probable figures seem to contradict the extreme ones; "" where they do not. */
  readonly remark: Expression;
}

type Item = keyof typeof fitKeys;

/** A smaller share shows as zero. */
export const VISIBLE_SHARE = 5e-9;

/** The sheet gives both shifts toward the go side, which for a hole is downward. */
export function addProcessInputs(sheet: Calculation, { process, t }: FitTask): ProcessCells {
  const unit = text.halfTolerances;
  return {
    law: sheet.input("law", { ...CAPTIONS.law, wide: true, value: LAWS[process.law] }),
    holeLean: sheet.input("holeLean", { ...CAPTIONS.holeLean, unit, value: 0 - process.holeShift }),
    shaftLean: sheet.input("shaftLean", { ...CAPTIONS.shaftLean, unit, value: process.shaftShift }),
    t: sheet.input("t", { ...CAPTIONS.t, value: t }),
  };
}

export function processArguments(cells: ProcessCells): Record<"law" | "holeShift" | "shaftShift", Expression> {
  return { law: cells.law, holeShift: minus(0, cells.holeLean), shaftShift: cells.shaftLean };
}

/** The article's formulas hold for the normal law only. */
export function shareSource({ law }: ProcessCells, formula: string): Expression {
  return when(equals(law, LAWS.normal), formula, text.exact);
}

export function extremeItem({ deviations }: Parts, item: Item): Expression {
  return call(FITSTATS, { ...deviations, item });
}

/** The rows of `namedLimits`. All four are on the sheet, since an edit may change the kind of fit. */
function addNamedLimits(
  sheet: Calculation,
  prefix: string,
  { min, max }: Range,
  captions: Record<keyof NamedLimits, Caption>,
  workings: Record<keyof NamedLimits, Working>,
): void {
  const formulas = {
    maxClearance: when(atMost(max, 0), "", max),
    minClearance: when(atLeast(min, 0), min, ""),
    maxInterference: when(atLeast(min, 0), "", minus(0, min)),
    minInterference: when(atMost(max, 0), minus(0, max), ""),
  };
  for (const key of keysOf(formulas)) {
    sheet.result(`${prefix}_${key}`, { ...captions[key], formula: formulas[key], working: workings[key] });
  }
}

export function extremeRange(parts: Parts): Range {
  return { min: extremeItem(parts, "minClearance"), max: extremeItem(parts, "maxClearance") };
}

export function addExtremes(sheet: Calculation, parts: Parts): void {
  const { deviations, holeTolerance, shaftTolerance } = parts;
  const { holeUpper, holeLower, shaftUpper, shaftLower } = deviations;
  const kind = worded(extremeItem(parts, "kind"), FIT_KINDS);
  sheet.result("kind", { ...CAPTIONS.kind, formula: kind, wide: true, main: true });
  addNamedLimits(sheet, "extreme", extremeRange(parts), EXTREME_CAPTIONS, {
    maxClearance: math`${holeUpper} − ${shaftLower}`,
    minClearance: math`${holeLower} − ${shaftUpper}`,
    maxInterference: math`${shaftUpper} − ${holeLower}`,
    minInterference: math`${shaftLower} − ${holeUpper}`,
  });
  sheet.result("fitTolerance", {
    ...CAPTIONS.fitTolerance,
    formula: plus(holeTolerance, shaftTolerance),
    working: math`${holeTolerance} + ${shaftTolerance}`,
  });
  sheet.note("emptyRows", text.emptyRows, "hint");
}

export function addScatter(sheet: Calculation, { process }: FitTask, parts: Parts, cells: ProcessCells): Scatter {
  const { deviations, holeTolerance, shaftTolerance } = parts;
  const { holeUpper, holeLower, shaftUpper, shaftLower } = deviations;
  const { holeLean, shaftLean, t } = cells;
  const item = (name: Item): Expression => call(FITSTATS, { ...deviations, ...processArguments(cells), item: name, t });
  const middles = math`(${holeUpper} + ${holeLower})/2 − (${shaftUpper} + ${shaftLower})/2`;
  const isCentred = process.holeShift === 0 && process.shaftShift === 0;

  sheet.heading("scatter", text.scatter);
  const mean = sheet.result("meanClearance", {
    ...CAPTIONS.meanClearance,
    formula: item("meanClearance"),
    working: isCentred ? middles : math`${middles} − (${holeLean}·${holeTolerance} + ${shaftLean}·${shaftTolerance})/2`,
  });
  const sigma = sheet.result("sigma", {
    ...CAPTIONS.sigma,
    formula: item("sigma"),
    working: math`√(${holeTolerance}² + ${shaftTolerance}²)/${lawDivisor(process.law)}`,
    source: "(5)",
  });
  const probable = { min: item("probMin"), max: item("probMax") };
  addNamedLimits(sheet, "probable", probable, PROBABLE_CAPTIONS, {
    maxClearance: math`${mean} + ${t}·${sigma}`,
    minClearance: math`${mean} − ${t}·${sigma}`,
    maxInterference: math`${t}·${sigma} − ${mean}`,
    minInterference: math`−${mean} − ${t}·${sigma}`,
  });
  const share = (key: "pInterference" | "pClearance", sign: string): Quantity =>
    sheet.result(key, {
      ...CAPTIONS[key],
      formula: item(key),
      working: process.law === "normal" ? math`${0.5} ${sign} Φ(${mean}/${sigma})` : undefined,
      source: shareSource(cells, "(6)"),
      main: true,
    });
  const shares = [share("pInterference", "−"), share("pClearance", "+")];
  const isMixed = all(...shares.map((each) => atLeast(each, VISIBLE_SHARE)));
  const tails = when(equals(extremeItem(parts, "kind"), "transition"), "", when(isMixed, text.tails, ""));
  const remark = when(isWithin(probable, extremeRange(parts)), tails, text.beyondExtremes);
  return { mean, sigma, remark };
}
