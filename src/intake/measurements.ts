import { times } from "../core/lists";
import { refuse, within, type Place } from "../core/refusal";
import { isEmpty, MAX_ROWS, plainText, transposed, type Cell, type Table } from "../functions/input/cells";
import { isDate, readLength } from "../functions/input/numbers";
import { findUnit, type Unit } from "../functions/input/units";
import { bodyStart, isValue, liesOnItsSide, NO_READING, UNIT_NUMBER, unitIn } from "./batch-layout";
import { countsUp, filledCells, lastFilledRow } from "./grid";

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
  /** What the table calls each unit, in the order of `read`; "" where it does not say. */
  readonly names: readonly string[];
  /** A row per unit, mm, from the series with these indexes. A blank is null and 0 is zero. */
  read(indexes: readonly number[]): (number | null)[][];
}

const SUMMARY =
  /^(?:итого?|всего|сумма|средн\p{L}*|размах|мин(?:имум)?|макс(?:имум)?|наиб\p{L}*|наим(?:еньш\p{L}*)?|ско|total|sum|mean|average|range|min(?:imum)?|max(?:imum)?|st\.? ?dev)(?!\p{L})/iu;
const FOREIGN_UNIT = /inch|дюйм|[,([] ?(?:in|mils?|thou|nm|нм|дм)\.?[)\]]?$/i;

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

  const all = times(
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
  );
  const columns = all.filter(({ values }) => values.length > 0);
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

  // A serial number says more than a count, and stands after it.
  const [leading] = all.filter(({ first }) => first !== null);
  const naming =
    all.filter(({ isNamedCounter }) => isNamedCounter).at(-1) ??
    counter ??
    (leading?.values.length === 0 ? leading : undefined);
  // Where the units are named, a row without even a name is only spacing.
  const unitRows = body.flatMap((cells, offset) => (naming && cells.every(isEmpty) ? [] : [{ cells, offset }]));

  const unitOf = (index: number): Unit | undefined => {
    const headings = headingsOf(index);
    const row = headings.map(isEmpty).lastIndexOf(false);
    const header = plainText(headings[row] ?? null);
    if (FOREIGN_UNIT.test(header)) within(placeOf(row, index), () => refuse("unclearHeader", { header }));
    return [...titles, ...headings].map(unitIn).filter(Boolean).at(-1);
  };

  const read = (indexes: readonly number[]): (number | null)[][] => {
    const units = indexes.map(unitOf);
    const rows = unitRows.map(({ cells, offset }) => {
      const label = cells.findIndex((cell) => !isEmpty(cell));
      const text = plainText(cells[label] ?? null);
      if (offset > 0 && SUMMARY.test(text))
        within(placeOf(start + offset, label), () => refuse("summaryRow", { text }));
      const readCell = (index: number, order: number): number | null => {
        const cell = cells[index] ?? null;
        return isEmpty(cell) ? null : within(placeOf(start + offset, index), () => readLength(cell, units[order]));
      };
      return indexes.map(readCell);
    });
    if (rows.filter((row) => !row.every(isEmpty)).length > MAX_ROWS) refuse("tooManyRows", { limit: MAX_ROWS });
    return rows.slice(0, lastFilledRow(rows) + 1);
  };

  return {
    turned,
    series: columns.map(({ index, header, first }) => ({ index, header, first })),
    evident: likely.length === wanted ? likely.map(({ index }) => index) : undefined,
    names: unitRows.map(({ cells }) => plainText(cells[naming?.index ?? -1] ?? null).replace(/^(\d+)[.)]$/, "$1")),
    read,
  };
}
