import { meanOf, sigmaOf, type Link } from "../../core/chains/link";
import type { MeasuredUnit } from "../../core/fitting/job";
import type { Limits } from "../../core/lengths";
import type { ShimTask } from "../../core/shims/pack";
import { CHAIN } from "../../functions/chains";
import { LAPLACE } from "../../functions/statistics";
import { sheetText } from "../../locales/sheets/common";
import { shimHeadings, shimLabels as labels, shimSymbols, shimWords } from "../../locales/sheets/shims";
import { LAWS } from "../../locales/words";
import { minus, plus, product, quotient } from "../arithmetic";
import type { Calculation, Quantity } from "../calculation";
import { call, type Expression } from "../expression";
import { addLinks } from "../links";
import { math, series, term } from "../working";
import { FORMATS } from "../formats";
import { gathered } from "../logic";
import { CAPTIONS } from "./captions";

/** The chain as the user knows it. Without its links, all but the two tolerances may be unknown. */
export interface ShimChain {
  /** The links other than the shims, and the closing link's limits, from which the rest then follows. */
  readonly given?: { readonly links: readonly Link[]; readonly closing: Limits };
  readonly sumTol: number;
  readonly closingTol: number;
  readonly signedMean?: number;
  readonly closingMid?: number;
  readonly ratio?: 1 | -1;
}

export interface ShimInputs {
  readonly chain: ShimChain;
  readonly errors: Readonly<Record<"gaugeError" | "settingError" | "measuringError", number>>;
  readonly task: ShimTask;
  /** Adopted in place of the recommended number. */
  readonly ownSteps?: number;
  readonly batchSize?: number;
  readonly confidence: number;
  /** Each with its cavity, or with no value if it is yet to be measured. */
  readonly units: readonly MeasuredUnit[];
}

type ChainCells = Readonly<Record<"sumTol" | "closingTol" | "signedMean" | "closingMid" | "ratio", Quantity>>;

export interface InputCells extends ChainCells {
  readonly sizingError: Quantity;
  readonly shimTol: Quantity;
  readonly t: Quantity;
  readonly allowed: Quantity;
  /** The arguments that the shim functions share. */
  readonly joint: Readonly<Record<"sumTol" | "closingTol" | "sizingError" | "shimTol" | "laws", Expression>>;
}

function addRatio(sheet: Calculation, { ratio }: ShimChain): Quantity {
  return sheet.input("ratio", { label: labels.ratio, symbol: "ξ", value: ratio ?? "", source: shimWords.ratios });
}

function addTolerances(sheet: Calculation, chain: ShimChain): ChainCells {
  const input = (key: Exclude<keyof ChainCells, "ratio">): Quantity =>
    sheet.input(key, { ...CAPTIONS[key], value: chain[key] ?? "" });
  sheet.heading("inputs", sheetText.inputs);
  return {
    sumTol: input("sumTol"),
    closingTol: input("closingTol"),
    signedMean: input("signedMean"),
    closingMid: input("closingMid"),
    ratio: addRatio(sheet, chain),
  };
}

function addChain(
  sheet: Calculation,
  chain: ShimChain,
  { links, closing }: NonNullable<ShimChain["given"]>,
): ChainCells {
  sheet.heading("chain", shimHeadings.chain);
  const hasLaws = links.some(({ law, cp, shift }) => law !== "normal" || cp !== 1 || shift !== 0);
  const { range } = addLinks(sheet, links, hasLaws);
  const scatters = links.map((link) => math`${term(`ω(${link.name})`, 6 * sigmaOf(link))}²`);
  const means = links.map((link) => term(`ξ·${link.name}`, link.ratio * meanOf(link)));
  const sumTol = sheet.result("sumTol", {
    ...CAPTIONS.sumTol,
    formula: call(CHAIN, { links: range, item: "probTol" }),
    working: { ...math`√(${series(scatters, " + ")})`, symbols: math`√Σ(6·ξi·σi)²`.symbols },
    source: "(5)",
  });
  const signedMean = sheet.result("signedMean", {
    ...CAPTIONS.signedMean,
    formula: call(CHAIN, { links: range, item: "mean" }),
    working: { ...series(means, " + "), symbols: math`Σ ξi·Ai`.symbols },
  });

  sheet.heading("inputs", sheetText.inputs);
  const min = sheet.input("closingMin", { ...CAPTIONS.closingMin, value: closing.min });
  const max = sheet.input("closingMax", { ...CAPTIONS.closingMax, value: closing.max });
  return {
    sumTol,
    signedMean,
    closingTol: sheet.result("closingTol", {
      ...CAPTIONS.closingTol,
      formula: minus(max, min),
      working: math`${max} − ${min}`,
    }),
    closingMid: sheet.result("closingMid", {
      ...CAPTIONS.closingMid,
      formula: quotient(plus(min, max), 2),
      working: math`(${min} + ${max})/2`,
    }),
    ratio: addRatio(sheet, chain),
  };
}

export function addInputs(sheet: Calculation, { chain, errors, task }: ShimInputs): InputCells {
  const cells = chain.given ? addChain(sheet, chain, chain.given) : addTolerances(sheet, chain);
  const error = (key: keyof typeof errors): Quantity => sheet.input(key, { ...CAPTIONS[key], value: errors[key] });
  const parts = [error("gaugeError"), error("settingError"), error("measuringError")] as const;
  const sizingError = sheet.result("sizingError", {
    ...CAPTIONS.sizingError,
    formula: plus(...parts),
    working: series(parts, " + "),
  });
  const shimTol = sheet.input("shimTol", { ...CAPTIONS.shimTol, value: task.shimTol });
  const law = (key: keyof typeof task.laws): Quantity =>
    sheet.input(`${key}Law`, { label: labels[`${key}Law`], value: LAWS[task.laws[key]], wide: true });
  const laws = gathered(law("step"), law("sizing"), law("shim"));
  const t = sheet.input("t", { ...CAPTIONS.t, value: task.t });
  const allowed = sheet.result("allowed", {
    label: labels.allowed,
    symbol: shimSymbols.allowed,
    format: FORMATS.risk,
    formula: minus(1, product(2, call(LAPLACE, { t }))),
    working: math`1 − 2Φ(${t})`,
  });
  const joint = {
    sumTol: cells.sumTol,
    closingTol: cells.closingTol,
    sizingError: gathered(...parts),
    shimTol,
    laws,
  };
  return { ...cells, sizingError, shimTol, t, allowed, joint };
}
