import { times } from "../core/lists";
import { refuse, unlessRefused } from "../core/refusal";
import { isEmpty, plainText, type Cell, type Table } from "../functions/input/cells";
import { readWritten } from "../functions/input/numbers";

const MAX_CELLS = 5_000_000;

/** Cells as they came from a selection, pasted text or one sheet of a file. */
export interface Grid {
  /** The name of the sheet or the file. Pasted text has none, and its cells have no addresses. */
  readonly name?: string;
  /** Where the first cell stands on its sheet, from 0. */
  readonly row: number;
  readonly column: number;
  readonly table: Table;
}

/** Rows of one width, as a range has. Rows and cells may be missing. */
export function rectangular(rows: readonly (readonly (Cell | undefined)[] | undefined)[]): Table {
  const width = rows.reduce((most, cells) => Math.max(most, cells?.length ?? 0), 0);
  if (width * rows.length > MAX_CELLS) refuse("tooManyCells", { limit: MAX_CELLS });
  return times(rows.length, (row) => times(width, (column) => rows[row]?.[column] ?? ""));
}

export function filledCells(cells: readonly Cell[]): Cell[] {
  return cells.filter((cell) => !isEmpty(cell));
}

/** The index of the last row that has a filled cell, or −1. */
export function lastFilledRow(table: Table): number {
  return table.map((cells) => cells.every(isEmpty)).lastIndexOf(false);
}

/** A number, or text that is one, with or without a unit. */
export function isNumber(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  return /^[^\p{L}\d]*\d/u.test(cell) && unlessRefused(() => readWritten(cell)) !== undefined;
}

/** Whether cells run 1, 2, 3…, as the numbers of units do. */
export function countsUp(cells: readonly Cell[]): boolean {
  const numbers = cells.map((cell) => (/^\d+[.)]?$/.test(plainText(cell)) ? parseInt(plainText(cell)) : NaN));
  return numbers.length > 1 && numbers.every((number, index) => number === index + 1);
}
