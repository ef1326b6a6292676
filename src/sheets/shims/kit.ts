import { THINNEST_SHIM } from "../../core/shims/pack";
import { SHIMREMEDY, SHIMRISK, SHIMSHIFT } from "../../functions/shims";
import { shimHeadings, shimLabels as labels, shimText as text, shimWords as words } from "../../locales/sheets/shims";
import { atLeast, atMost, minus, product, quotient } from "../arithmetic";
import type { Calculation, Quantity } from "../calculation";
import { call, type Expression } from "../expression";
import { equals, isBlank, some, when } from "../logic";
import { math } from "../working";
import { CAPTIONS } from "./captions";
import { given, holdsRisk, isMakeable } from "./designs";
import type { InputCells, ShimInputs } from "./inputs";

/** The adopted design. Each cell is "" where there is none. */
export type KitCells = Readonly<Record<"steps" | "step" | "kit", Quantity>>;

export function addKit(
  sheet: Calculation,
  { ownSteps }: ShimInputs,
  recommended: Expression,
  cells: InputCells,
): KitCells {
  sheet.heading("adopted", shimHeadings.adopted);
  const own = sheet.input("ownSteps", { label: labels.ownSteps, value: ownSteps ?? "", source: words.blankIsBest });
  const steps = sheet.result("steps", { ...CAPTIONS.steps, formula: when(isBlank(own), recommended, own), main: true });
  const step = sheet.result("step", {
    ...CAPTIONS.step,
    formula: given(steps, quotient(cells.sumTol, steps)),
    working: math`${cells.sumTol}/${steps}`,
    source: "(2)",
    main: true,
  });
  const kit = sheet.result("kit", {
    ...CAPTIONS.kit,
    formula: given(steps, minus(steps, 1)),
    working: math`${steps} − 1`,
    main: true,
  });
  const risk = sheet.result("risk", {
    ...CAPTIONS.risk,
    formula: given(steps, call(SHIMRISK, { ...cells.joint, steps })),
    source: words.integrated,
    main: true,
  });
  const ifHeld = when(equals(kit, 0), text.noShims, when(isMakeable(steps, step), text.holds, text.thin));
  sheet.note(
    "conclusion",
    when(isBlank(steps), text.noKit, when(holdsRisk(risk, cells), ifHeld, text.misses)),
    "conclusion",
  );
  return { steps, step, kit };
}

export function addRemedies(sheet: Calculation, { joint, t }: InputCells): void {
  const remedy = (item: keyof NonNullable<typeof SHIMREMEDY.keys>): Expression =>
    call(SHIMREMEDY, { ...joint, item, t });
  sheet.heading("remedies", shimHeadings.remedies);
  sheet.result("cutSizing", { ...CAPTIONS.cutSizing, formula: remedy("sizingError") });
  sheet.result("cutShim", { ...CAPTIONS.cutShim, formula: remedy("shimTol") });
  sheet.result("cutBoth", { label: labels.cutBoth, formula: remedy("factor") });
  const widened = sheet.result("widen", { ...CAPTIONS.widen, formula: remedy("closingTol") });
  sheet.note("anyRemedy", given(widened, text.anyRemedy));
}

export function addSetting(sheet: Calculation, { chain }: ShimInputs, { step }: KitCells, cells: InputCells): void {
  const { sumTol, signedMean, closingMid, ratio } = cells;
  sheet.heading("setting", shimHeadings.setting);
  sheet.result("gauge", { ...CAPTIONS.gauge, formula: given(closingMid, closingMid), main: true });
  sheet.note("gaugeAdvice", given(closingMid, when(atMost(closingMid, 0), text.noGauge, text.gauge)));
  const isUnknown = some(isBlank(step), isBlank(signedMean), isBlank(closingMid), isBlank(ratio));
  const shift = sheet.result("shift", {
    ...CAPTIONS.shift,
    formula: when(isUnknown, "", call(SHIMSHIFT, { compensatorRatio: ratio, signedMean, sumTol, closingMid, step })),
    working:
      chain.ratio === 1
        ? math`${closingMid} + ${step}/2 − (${signedMean} + ${sumTol}/2)`
        : math`${closingMid} − ${step}/2 − (${signedMean} − ${sumTol}/2)`,
    source: given(ratio, when(equals(ratio, 1), "(4)", "(3)")),
    main: true,
  });
  const thickness = product(ratio, shift);
  const spacer = sheet.result("spacer", {
    ...CAPTIONS.spacer,
    formula: given(shift, when(atLeast(thickness, THINNEST_SHIM), thickness, "")),
    working: math`${ratio}·${shift}`,
  });
  const advice = when(equals(shift, 0), text.shiftNone, when(atLeast(shift, 0), text.shiftUp, text.shiftDown));
  sheet.note("shiftAdvice", given(step, when(isBlank(shift), text.shiftUnknown, advice)));
  sheet.note("spacerAdvice", given(spacer, text.spacer));
}
