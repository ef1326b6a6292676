import { times } from "../core/lists";
import { refuse, within, type Place } from "../core/refusal";
import { isEmpty, MAX_ROWS, plainText, transposed, type Cell, type Table } from "../functions/input/cells";
import { isDate, readLength } from "../functions/input/numbers";
import { findUnit, type Unit } from "../functions/input/units";
import { countsUp, filledCells, isNumber, lastFilledRow } from "./grid";

/** A column of a batch's table that holds numbers, or such a row where the table lies on its side. */
export interface Series {
  readonly index: number;
  readonly header: string;
  /** The first filled cell, to tell the series by where it has no header. */
  readonly first: Cell;
}

export interface Batch {
  /** The units run across the table rather than down it. */
  readonly turned: boolean;
  readonly series: readonly Series[];
  /** The index of each wanted series, if the table leaves no doubt. */
  readonly evident: readonly number[] | undefined;
  /** A row per unit, mm, from the series with these indexes. A blank is null and 0 is zero. */
  read(indexes: readonly number[]): (number | null)[][];
}

const UNIT_NUMBER =
  /^(?:№(?! ?\d)|#$|no\b|nr\b|n$|i$|id$|п\/п|номер|(?:зав|сер)\S* (?:№|номер)|(?:unit|serial|part)(?: no\.?| number| #)?$|узел$|изделие$)/i;
const SUMMARY =
  /^(?:итого?|всего|сумма|средн\p{L}*|размах|мин(?:имум)?|макс(?:имум)?|наиб\p{L}*|наим(?:еньш\p{L}*)?|ско|total|sum|mean|average|range|min(?:imum)?|max(?:imum)?|st\.? ?dev)(?!\p{L})/iu;
const FOREIGN_UNIT = /inch|дюйм|[,([] ?(?:in|mils?|thou|nm|нм|дм)\.?[)\]]?$/i;
const NO_READING =
  /^(?:#\p{L}.*|=.+|[-?]+|n\/?a|nan|inf|н\/д|нет|брак|(?:about|approx\.?|ок\.?|около|примерно) ?\d.*)$/iu;

/** What stands where a measurement should, readable or not. It is never taken for a header and so dropped. */
function isValue(cell: Cell): boolean {
  if (typeof cell !== "string") return cell !== null;
  if (cell === "") return false;
  const text = plainText(cell);
  const startsAsNumber = /^[^\p{L}№#]*?\p{Nd}/u.test(text);
  return (
    (startsAsNumber && (!/\p{L}{3}|^\d+-\p{L}/u.test(text) || isNumber(text))) || isDate(text) || NO_READING.test(text)
  );
}

/** The unit in a header: "Size, mm", "Size (µm) measured", "Размер в микронах". "Step 1 µm" has none. */
function unitIn(cell: Cell): Unit | undefined {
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
function bodyStart(table: Table): number {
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
function liesOnItsSide(table: Table, start: number, wanted: number): boolean {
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

/** Finds the numbers in a table of measurements. `wanted` is how many each unit has: one size, or two readings. */
export function findBatch(given: Table, wanted: number): Batch {
  const top = bodyStart(given);
  const turned = liesOnItsSide(given, top, wanted);
  const titles = given.slice(0, top).flatMap((cells) => {
    const filled = filledCells(cells);
    return filled.length === 1 ? filled : [];
  });
  const table = turned
    ? transposed(
        given.map((cells, row) => (row < top ? [] : cells)),
        null,
      )
    : given;
  const start = turned ? bodyStart(table) : top;
  const body = table.slice(start);
  const placeOf = (row: number, column: number): Place => (turned ? { row: column, column: row } : { row, column });
  const headingsOf = (index: number): Cell[] => table.slice(0, start).map((cells) => cells[index] ?? null);

  const columns = times(
    body.reduce((most, cells) => Math.max(most, cells.length), 0),
    (index) => {
      const cells = filledCells(body.map((row) => row[index] ?? null));
      const [name = "", unit = ""] = headingsOf(index).map(plainText).filter(Boolean).slice(-2);
      const header = findUnit(unit) ? `${name}, ${unit}` : unit || name;
      const values = cells.filter(isValue);
      const isNamedCounter = UNIT_NUMBER.test(header) && !unitIn(header);
      const mayCount = countsUp(values) && !unitIn(header);
      return { index, header, first: cells[0] ?? null, values, isNamedCounter, mayCount };
    },
  ).filter(({ values }) => values.length > 0);
  const counter = columns.find(
    (column, order) => column.isNamedCounter || (order === 0 && column.mayCount && columns.length > 1),
  );
  const measured = columns.filter((column) => column !== counter && !column.isNamedCounter);
  if (measured.length === 0) refuse("noValues", {});
  if (columns.length < wanted) refuse("tooFewColumns", { wanted });
  const undated = measured.filter(
    ({ values }) => !values.every((cell) => isDate(plainText(cell)) || NO_READING.test(plainText(cell))),
  );
  const likely = undated.length >= wanted ? undated : measured;

  const unitOf = (index: number): Unit | undefined => {
    const headings = headingsOf(index);
    const row = headings.map(isEmpty).lastIndexOf(false);
    const header = plainText(headings[row] ?? null);
    if (FOREIGN_UNIT.test(header)) within(placeOf(row, index), () => refuse("unclearHeader", { header }));
    return [...titles, ...headings].map(unitIn).filter(Boolean).at(-1);
  };

  const read = (indexes: readonly number[]): (number | null)[][] => {
    const units = indexes.map(unitOf);
    const rows = body.flatMap((cells, offset) => {
      // Where the units are numbered, a row without even a number is only spacing.
      if (counter && cells.every(isEmpty)) return [];
      const label = cells.findIndex((cell) => !isEmpty(cell));
      const text = plainText(cells[label] ?? null);
      if (offset > 0 && SUMMARY.test(text))
        within(placeOf(start + offset, label), () => refuse("summaryRow", { text }));
      const readCell = (index: number, order: number): number | null => {
        const cell = cells[index] ?? null;
        return isEmpty(cell) ? null : within(placeOf(start + offset, index), () => readLength(cell, units[order]));
      };
      return [indexes.map(readCell)];
    });
    if (rows.filter((row) => !row.every(isEmpty)).length > MAX_ROWS) refuse("tooManyRows", { limit: MAX_ROWS });
    return rows.slice(0, lastFilledRow(rows) + 1);
  };

  return {
    turned,
    series: columns.map(({ index, header, first }) => ({ index, header, first })),
    evident: likely.length === wanted ? likely.map(({ index }) => index) : undefined,
    read,
  };
}
