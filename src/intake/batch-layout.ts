// Tells the titles and headers of a table of measurements from its values, whose names we cannot know beforehand.
import { refuse } from "../core/refusal";
import { isEmpty, plainText, type Cell, type Table } from "../functions/input/cells";
import { isDate } from "../functions/input/numbers";
import { findUnit, type Unit } from "../functions/input/units";
import { countsUp, filledCells, isNumber, lastFilledRow } from "./grid";

export const UNIT_NUMBER =
  /^(?:№(?! ?\d)|#$|no\b|nr\b|n$|i$|id$|п\/п|номер|(?:зав|сер)\S* (?:№|номер)|(?:unit|serial|part)(?: no\.?| number| #)?$|узел$|изделие$)/i;
export const NO_READING =
  /^(?:#\p{L}.*|=.+|[-?]+|n\/?a|nan|inf|н\/д|нет|брак|(?:about|approx\.?|ок\.?|около|примерно) ?\d.*)$/iu;

/** What stands where a measurement should, readable or not. It is never taken for a header and so dropped. */
export function isValue(cell: Cell): boolean {
  if (typeof cell !== "string") return cell !== null;
  if (cell === "") return false;
  const text = plainText(cell);
  const startsAsNumber = /^[^\p{L}№#]*?\p{Nd}/u.test(text);
  return (
    (startsAsNumber && (!/\p{L}{3}|^\d+-\p{L}/u.test(text) || isNumber(text))) || isDate(text) || NO_READING.test(text)
  );
}

/** The unit in a header: "Size, mm", "Size (µm) measured", "Размер в микронах". "Step 1 µm" has none. */
export function unitIn(cell: Cell): Unit | undefined {
  const text = plainText(cell).slice(-200);
  const words = text.match(/(?<!\p{L}|\d ?)\p{L}+/gu) ?? [];
  const small = words.map(findUnit).filter((unit) => unit === "mm" || unit === "um");
  // Anywhere but at the end, «см» is "see" and m a symbol.
  const large = findUnit(/[,([] ?(\p{Ll}+)[)\]]?$/u.exec(text)?.[1] ?? "");
  return large === "cm" || large === "m" ? large : small.at(-1);
}

function isHeader(cells: readonly Cell[]): boolean {
  const isTelling = (cell: Cell): boolean => unitIn(cell) !== undefined || UNIT_NUMBER.test(plainText(cell));
  return !cells.some(isValue) && filledCells(cells).length > 1 && cells.some(isTelling);
}

/** The first row of values. A title such as "Batch | 25" has a number too, but a header follows it. */
export function bodyStart(table: Table): number {
  const unlabelled = table.findIndex((cells) => isValue(cells.find((cell) => !isEmpty(cell)) ?? null));
  const above = lastFilledRow(table.slice(0, Math.max(unlabelled, 0)));
  const header =
    table[above]?.some(isValue) === false
      ? above
      : table.slice(0, unlabelled < 0 ? undefined : unlabelled).findIndex(isHeader);
  const start = table.findIndex((cells, row) => row > header && cells.some(isValue));
  return start < 0 ? refuse("noValues", {}) : start;
}

/** A few long rows with no header over them, or under "Unit 1, Unit 2…", are a table on its side. */
export function liesOnItsSide(table: Table, start: number, wanted: number): boolean {
  const rows = table.slice(start).filter((cells) => cells.some(isValue));
  const length = rows[0]?.filter(isValue).length ?? 0;
  const above = table[lastFilledRow(table.slice(0, start))] ?? [];
  const headerNumbers = filledCells(above).map((cell) => plainText(cell).replace(/^\D*/, ""));
  if (rows.length === wanted && length > 2 && countsUp(headerNumbers)) return true;
  if (filledCells(above).length > 1 || rows.length < wanted) return false;
  if (rows[0]?.some((cell) => UNIT_NUMBER.test(plainText(cell)))) return true;
  const isNumbered = countsUp(rows.map((cells) => cells.find(isValue) ?? null));
  return rows.length <= wanted + 1 && length > rows.length && !isNumbered;
}
