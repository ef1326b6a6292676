// The parts of the sheet that go to the shop: the stock for a batch, the pick chart and the measured cavities.
import { times } from "../../core/lists";
import { SHIMBATCH, SHIMPICK, SHIMSTOCK } from "../../functions/shims";
import { shimColumns as headers, shimHeadings, shimLabels as labels } from "../../locales/sheets/shims";
import { shimText as text, shimWords as words } from "../../locales/sheets/shims";
import { atMost, magnitude, minus, product, quotient } from "../arithmetic";
import type { Calculation } from "../calculation";
import { call, type Expression, type Operand } from "../expression";
import { decimals, FORMATS } from "../formats";
import { asMeasurements, columnOf, isBlank, isNumber, isUnfilled, some, when } from "../logic";
import { math } from "../working";
import { CAPTIONS } from "./captions";
import { given } from "./designs";
import type { InputCells, ShimInputs } from "./inputs";
import type { KitCells } from "./kit";

/** Room for the number of steps to grow as the sheet is edited. */
const SPARE_STEPS = 5;
const SPARE_CAVITIES = 10;

/** The size of a table with a row for each step. */
export interface StepRows {
  readonly rows: number;
  readonly spare: number;
}

export function stepRows(steps: number | undefined): StepRows {
  return steps === undefined ? { rows: 0, spare: 3 * SPARE_STEPS } : { rows: steps, spare: SPARE_STEPS };
}

export function addBatch(sheet: Calculation, inputs: ShimInputs, { steps }: KitCells, size: StepRows): void {
  sheet.heading("batch", shimHeadings.batch);
  const batchSize = sheet.input("batchSize", { ...CAPTIONS.batchSize, value: inputs.batchSize ?? "" });
  const confidence = sheet.input("confidence", {
    label: labels.confidence,
    format: { ...FORMATS.share, code: "0.0###%" },
    value: inputs.confidence,
  });
  const fullKits = sheet.result("fullKits", {
    ...CAPTIONS.fullKits,
    formula: when(some(isBlank(steps), isBlank(batchSize)), "", product(minus(steps, 1), batchSize)),
    working: math`(${steps} − 1)·${batchSize}`,
    source: "(8)",
  });
  sheet.result("meanStock", {
    ...CAPTIONS.meanStock,
    formula: given(fullKits, call(SHIMSTOCK, { steps, batchSize })),
    working: math`(${steps} − 1)·${batchSize}/2`,
    source: "(18), (19)",
  });
  const stock = sheet.result("stock", {
    ...CAPTIONS.stock,
    formula: given(fullKits, call(SHIMSTOCK, { steps, batchSize, confidence })),
    source: words.exactDemand,
    main: true,
  });
  sheet.result("saving", {
    ...CAPTIONS.saving,
    formula: given(fullKits, minus(fullKits, stock)),
    working: math`${fullKits} − ${stock}`,
  });

  const demand = call(SHIMBATCH, { steps, batchSize });
  const column = (number: number) => (): Expression =>
    given(fullKits, when(atMost(steps, size.rows + size.spare), columnOf(demand, number), ""));
  sheet.table("demand", {
    ...size,
    columns: {
      number: { header: headers.number, spill: column(1) },
      pack: { header: headers.pack, spill: column(2) },
      share: { header: headers.share, spill: column(3), format: FORMATS.share },
      units: { header: headers.units, spill: column(4), format: decimals(1) },
      shims: { header: headers.demand, spill: column(5), format: decimals(1) },
    },
  });
}

export function addChart(sheet: Calculation, { steps, step }: KitCells, size: StepRows): void {
  sheet.heading("picking", shimHeadings.chart);
  const inSteps = (number: Operand, less: number): Expression => given(number, product(minus(number, less), step));
  sheet.table<"number" | "from" | "to" | "shims" | "pack">("chart", {
    ...size,
    columns: {
      number: { header: headers.number, each: (row) => given(steps, when(atMost(row + 1, steps), row + 1, "")) },
      from: {
        header: headers.from,
        each: (row, { cell }) => inSteps(cell("number", row), 1.5),
        format: FORMATS.length,
      },
      to: { header: headers.to, each: (row, { cell }) => inSteps(cell("number", row), 0.5), format: FORMATS.length },
      shims: {
        header: headers.shims,
        each: (row, { cell }) => given(cell("number", row), minus(cell("number", row), 1)),
      },
      pack: {
        header: headers.thickness,
        each: (row, { cell }) => inSteps(cell("number", row), 1),
        format: FORMATS.length,
      },
    },
  });
  sheet.note("chartAdvice", given(steps, when(atMost(steps, size.rows + size.spare), text.chart, text.outgrown)));
}

export function addCavities(
  sheet: Calculation,
  { units }: ShimInputs,
  { step, kit }: KitCells,
  cells: InputCells,
): void {
  const picked = (measured: Expression, number: number): Expression =>
    when(
      some(isBlank(step), isUnfilled(measured)),
      "",
      columnOf(call(SHIMPICK, { cavities: asMeasurements(measured), step, kit }), number),
    );
  const verdict = (remainders: Expression): Expression => {
    const isInside = atMost(magnitude(when(isNumber(remainders), remainders, 0)), quotient(cells.closingTol, 2));
    return when(isNumber(remainders), when(isInside, words.inside, words.outside), "");
  };
  const rows = units.length + SPARE_CAVITIES;
  sheet.heading("measured", shimHeadings.cavities);
  sheet.table<"unit" | "cavity" | "shims" | "remainder" | "verdict">("cavities", {
    rows,
    spare: 0,
    columns: {
      unit: { header: headers.unit, numbering: true, input: times(rows, (row) => units[row]?.name ?? row + 1) },
      cavity: {
        header: headers.cavity,
        input: times(rows, (row) => units[row]?.values[0] ?? ""),
        format: FORMATS.length,
      },
      shims: { header: headers.shims, spill: ({ column }) => picked(column("cavity"), 1) },
      remainder: {
        header: headers.remainder,
        spill: ({ column }) => picked(column("cavity"), 2),
        format: FORMATS.length,
      },
      verdict: { header: headers.verdict, spill: ({ column }) => verdict(column("remainder")) },
    },
  });
}
