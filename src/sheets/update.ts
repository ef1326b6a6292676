// Plans how a saved live sheet takes a new calculation, leaving the user's own rows, columns and cells alone.
import { at, times } from "../core/lists";
import { isEmpty } from "../functions/input/cells";
import { valueOf } from "./expression";
import { liveContent, liveRows, type Document } from "./live";
import { markOf, type RowMark } from "./markers";
import type { Area, Shift, SheetUpdate } from "./plan";
import { columnWidths, type LaidCell } from "./rows";
import type { SavedRow, SavedSheet } from "./saved";

/** The sheet's columns in which a row holds anything but our own cells and marker. */
function usersColumns(saved: SavedSheet, { index, width }: SavedRow): number[] {
  const ours = saved.columns.slice(0, width + 1);
  const { values, formulas } = saved.snapshot;
  return (values[index] ?? []).flatMap((value, column) =>
    !ours.includes(column) && (!isEmpty(value) || formulas[index]?.[column]) ? [column] : [],
  );
}

/** For each new row, the saved row that it takes over: the next of its name, unless the user's cells are in the way. */
function matchRows(saved: SavedSheet, marks: readonly RowMark[]): (SavedRow | undefined)[] {
  const waiting = new Map<string, SavedRow[]>();
  for (const row of [...saved.rows].reverse())
    waiting
      .set(row.name, waiting.get(row.name) ?? [])
      .get(row.name)
      ?.push(row);
  let lastTaken = saved.markerRow;
  return marks.map(({ name, width }) => {
    const candidates = waiting.get(name) ?? [];
    for (let row; (row = candidates.pop());) {
      const gained = saved.columns.slice(row.width + 1, width + 1);
      if (row.index < lastTaken || usersColumns(saved, row).some((column) => gained.includes(column))) continue;
      lastTaken = row.index;
      return row;
    }
    return undefined;
  });
}

/** Inserts and deletes rows from the top down, and tells where each new row ends up. */
function shiftRows(
  saved: SavedSheet,
  matches: readonly (SavedRow | undefined)[],
  deleted: ReadonlySet<number>,
): { shifts: Shift[]; rows: number[] } {
  const shifts: Shift[] = [];
  let offset = 0;
  let passed = saved.markerRow;
  const shift = (action: Shift["action"], index: number): void => {
    const last = shifts.at(-1);
    const continues = last?.action === action && index === last.index + (action === "insert" ? last.count : 0);
    if (continues) shifts[shifts.length - 1] = { ...last, count: last.count + 1 };
    else shifts.push({ action, axis: "rows", index, count: 1 });
    offset += action === "insert" ? 1 : -1;
  };
  const passTo = (index: number): void => {
    while (passed < index) if (deleted.has(++passed)) shift("delete", passed + offset);
  };
  const rows = matches.map((match) => {
    if (match) passTo(match.index);
    else shift("insert", passed + offset + 1);
    return passed + offset;
  });
  passTo(saved.rows.at(-1)?.index ?? 0);
  return { shifts, rows };
}

/** Joins cells into rectangles: neighbours in a row, then like runs in neighbouring rows. */
function asAreas(rows: readonly { index: number; columns: readonly number[] }[]): Area[] {
  const areas: Area[] = [];
  const open = new Map<string, number>();
  for (const { index, columns } of rows) {
    for (const column of columns.filter((each) => !columns.includes(each - 1))) {
      let count = 1;
      while (columns.includes(column + count)) count++;
      const position = open.get(`${column}:${count}:${index}`) ?? areas.length;
      const area = areas[position] ?? { row: index, column, rows: 0, columns: count };
      areas[position] = { ...area, rows: area.rows + 1 };
      open.set(`${column}:${count}:${index + 1}`, position);
    }
  }
  return areas;
}

function sameValue(a: unknown, b: unknown): boolean {
  return typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= 1e-12 * Math.max(1, Math.abs(a)) : a === b;
}

export function planUpdate(saved: SavedSheet, document: Document): SheetUpdate {
  const rows = liveRows(document);
  const matches = matchRows(saved, rows.map(markOf));

  // A signature stays, and so does the user's own formula in an input, unless the wizard has changed its value.
  const keeps = (position: number, cell: LaidCell): boolean => {
    const match = matches[position];
    const column = saved.columns[cell.column];
    if (match === undefined || column === undefined || cell.use === undefined) return false;
    if (cell.use === "signature") return true;
    const { index } = match;
    const isLinked =
      Boolean(saved.snapshot.formulas[index]?.[column]) && saved.inputColumns(match).includes(cell.column);
    return isLinked && sameValue(saved.cell(index, cell.column), valueOf(cell.content ?? "", document.language));
  };

  const positions = new Map(matches.map((match, position) => [match, position]));
  const cleared = saved.rows.map((row) => {
    const position = positions.get(row);
    const kept = position === undefined ? [] : at(rows, position).cells.filter((cell) => keeps(position, cell));
    const isKept = (column: number): boolean =>
      kept.some((cell) => column >= cell.column && column < cell.column + (cell.span ?? 1));
    return { index: row.index, columns: saved.columns.filter((_, column) => column <= row.width && !isKept(column)) };
  });
  const unused = saved.rows.filter((row) => !positions.has(row) && usersColumns(saved, row).length === 0);
  const shifted = shiftRows(saved, matches, new Set(unused.map(({ index }) => index)));

  const lastColumn = at(saved.columns, saved.columns.length - 1);
  const added = Math.max(0, columnWidths(document.calculation).length + 1 - saved.columns.length);
  const columns = [...saved.columns, ...times(added, (index) => lastColumn + index + 1)];
  const widening: Shift[] =
    added > 0 ? [{ action: "insert", axis: "columns", index: lastColumn + 1, count: added }] : [];

  return {
    clear: asAreas(cleared),
    shifts: [...shifted.shifts, ...widening],
    ...liveContent(document, rows, { markerRow: saved.markerRow, rows: shifted.rows, columns }, keeps),
  };
}
