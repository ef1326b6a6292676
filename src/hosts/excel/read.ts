import type { Cell } from "../../functions/input/cells";
import type { Area } from "../../sheets/plan";
import { MAX_READ_CELLS } from "../areas";
import { numberOrDate } from "../dates";
import { HostError, type CellBlock } from "../workbook";
import { rangeOf } from "./write";

/** Excel on the web refuses a response above 5 MB. */
const CELLS_PER_SYNC = 40_000;

function cellOf(value: Cell, format: string): Cell {
  if (typeof value === "number") return numberOrDate(value, format);
  return value === "#GETTING_DATA" ? "#BUSY!" : (value ?? "");
}

/** Excel gives a constant as its own formula, even the text "=1+1". */
function formulaOf(formula: unknown, value: unknown): string {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value ? formula : "";
}

async function readSlice(sheet: Excel.Worksheet, area: Area): Promise<Pick<CellBlock, "values" | "formulas">> {
  const range = rangeOf(sheet, area);
  range.load("values, formulas, numberFormat");
  await sheet.context.sync();
  const { values, formulas, numberFormat } = range;
  // An oversized read may give null instead of failing.
  if (!values || !formulas) throw new HostError("selectionTooLarge");
  return {
    values: values.map((cells, row) => cells.map((cell, column) => cellOf(cell, numberFormat[row]?.[column] ?? ""))),
    formulas: formulas.map((cells, row) => cells.map((cell, column) => formulaOf(cell, values[row]?.[column]))),
  };
}

/** Reads an area of a sheet whose id and name are loaded. */
export async function readArea(sheet: Excel.Worksheet, area: Area): Promise<CellBlock> {
  if (area.rows * area.columns > MAX_READ_CELLS) throw new HostError("selectionTooLarge");
  const step = Math.ceil(CELLS_PER_SYNC / area.columns);
  const slices = [];
  for (let done = 0; done < area.rows; done += step) {
    slices.push(await readSlice(sheet, { ...area, row: area.row + done, rows: Math.min(step, area.rows - done) }));
  }
  return {
    sheet: { id: sheet.id, name: sheet.name },
    row: area.row,
    column: area.column,
    values: slices.flatMap((slice) => slice.values),
    formulas: slices.flatMap((slice) => slice.formulas),
  };
}
