import { keysOf } from "../../core/lists";
import { refuse, within, type Place } from "../../core/refusal";
import type { Vocabulary } from "../../locales/words";
import { isBlank, plainText, trimmed, type Cell, type Table } from "./cells";
import { findUnit, type Unit } from "./units";
import { findWord } from "./words";

/** Where a field stands in a table, and the unit that its header gives. */
export interface Column {
  readonly index: number;
  readonly header?: string;
  readonly unit?: Unit | undefined;
}

export interface Header<Key extends string> {
  /** The header's row, or −1 for a table that has none. */
  readonly row: number;
  readonly columns: Readonly<Partial<Record<Key, Column>>>;
}

/** A filled row of a table. */
export interface TableRow<Key extends string> {
  readonly place: Place;
  /** The field's cell; null where the table has no such column. */
  cell(key: Key): Cell;
  /** Reads a field, naming its cell in any refusal. `unit` is the one in the column's header. */
  read<T>(key: Key, reader: (cell: Cell, unit?: Unit) => T): T;
}

const MAX_HEADER_LENGTH = 120;

/** The label of a row of sums, which would otherwise be counted a second time. */
const TOTAL = /^(?:итого?|всего|totals?|grand total):?$/i;

interface Heading<Key> {
  readonly key: Key;
  readonly unit?: Unit | undefined;
  /** The name is known but what follows it is not, as in "Nominal, inch". */
  readonly unclear?: boolean;
}

/** A name, or a name and then its symbol: "Upper deviation ES". */
function findName<Key extends string>(text: string, names: Vocabulary<Key>): Key | undefined {
  const [, name = "", symbol = ""] = /^(.+) (\S+)$/.exec(text) ?? [];
  const key = findWord(name, names);
  return findWord(text, names) ?? (key === findWord(symbol, names) ? key : undefined);
}

function readHeading<Key extends string>(cell: Cell, names: Vocabulary<Key>): Heading<Key> | undefined {
  if (typeof cell !== "string" || cell.length > MAX_HEADER_LENGTH) return undefined;
  const text = plainText(cell).replace(/:$/, "");
  const whole = findName(text, names);
  if (whole) return { key: whole };
  const [first = "", ...rest] = text.split(/ ?[,;()[\]] ?/).filter(Boolean);
  const [, name = "", lastWord = ""] = /^(.+?)(?: (?:в|in))? (\S+)$/.exec(first) ?? [];
  const named = findName(first, names);
  const key = named ?? (findUnit(lastWord) && findName(name, names));
  if (!key) return undefined;
  const remarks = (named ? rest : [lastWord, ...rest]).filter((part) => findWord(part, names) !== key);
  const unit = remarks.length === 1 ? findUnit(remarks[0] ?? "") : undefined;
  return { key, unit, unclear: remarks.length > 0 && !unit };
}

function readHeader<Key extends string>(cells: readonly Cell[], row: number, names: Vocabulary<Key>): Header<Key> {
  const columns: Partial<Record<Key, Column>> = {};
  const found = cells.flatMap((cell, index) => {
    const heading = readHeading(cell, names);
    return heading ? [{ ...heading, index, header: plainText(cell) }] : [];
  });
  for (const { key, index, header, unit } of found.filter(({ unclear }) => !unclear)) {
    if (columns[key]) within({ row, column: index }, () => refuse("repeatedHeader", { header }));
    columns[key] = { index, header, unit };
  }
  // Beside a clear column of the same name, an unclear one is merely an extra column.
  const unclear = found.find(({ key }) => !columns[key]);
  if (unclear) within({ row, column: unclear.index }, () => refuse("unclearHeader", { header: unclear.header }));
  return { row, columns };
}

/** Finds the first row whose known names satisfy `isHeader`. Rows above it are titles. */
export function findHeader<Key extends string>(
  table: Table,
  names: Vocabulary<Key>,
  isHeader: (keys: ReadonlySet<Key>) => boolean,
): Header<Key> | undefined {
  for (const [row, cells] of table.entries()) {
    if (cells.every((cell) => typeof cell !== "string" || cell === "" || !/\p{L}/u.test(cell))) continue;
    const keys = new Set(cells.flatMap((cell) => readHeading(cell, names)?.key ?? []));
    if (isHeader(keys)) return readHeader(cells, row, names);
  }
  return undefined;
}

/** The header of a table that has none and holds its fields in this order. */
export function inOrder<Key extends string>(keys: readonly Key[]): Header<Key> {
  const columns = Object.fromEntries(keys.map((key, index) => [key, { index }]));
  return { row: -1, columns: columns as Header<Key>["columns"] };
}

/** The header with the units from the row under it, if that row holds nothing else but dashes. */
function withUnitsRow<Key extends string>(table: Table, header: Header<Key>): Header<Key> {
  const cells = table[header.row + 1] ?? [];
  const unitIn = (cell: Cell = null): Unit | undefined => findUnit(plainText(cell).replace(/[()[\]]/g, ""));
  const isUnits =
    cells.some((cell) => unitIn(cell)) &&
    cells.every((cell) => isBlank(cell) || plainText(cell) === "-" || unitIn(cell));
  if (header.row < 0 || !isUnits) return header;
  const columns: Partial<Record<Key, Column>> = {};
  for (const key of keysOf(header.columns)) {
    const column = header.columns[key];
    if (column) columns[key] = { ...column, unit: unitIn(cells[column.index]) ?? column.unit };
  }
  return { row: header.row + 1, columns };
}

/**
 * The filled rows under a header. Pass `turned` for a table that was transposed to be read, so that refusals
 * still name the user's own rows and columns.
 */
export function rowsUnder<Key extends string>(table: Table, found: Header<Key>, turned = false): TableRow<Key>[] {
  const header = withUnitsRow(table, found);
  return trimmed(table).flatMap((cells, row): TableRow<Key>[] => {
    if (row <= header.row || cells.every(isBlank)) return [];
    const place = turned ? { column: row } : { row };
    const label = plainText(cells.find((cell) => !isBlank(cell)) ?? null);
    if (TOTAL.test(label)) within(place, () => refuse("summaryRow", { text: label }));
    const cell = (key: Key): Cell => cells[header.columns[key]?.index ?? -1] ?? null;
    const read = <T>(key: Key, reader: (cell: Cell, unit?: Unit) => T): T => {
      const column = header.columns[key];
      const across = turned ? { row: column?.index } : { column: column?.index };
      return within({ ...across, ...place, header: column?.header, field: key }, () => reader(cell(key), column?.unit));
    };
    return [{ place, cell, read }];
  });
}
