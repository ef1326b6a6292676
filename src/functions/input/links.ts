import { linkOf, MAX_LINKS, toleranceOf, type Link } from "../../core/chains/link";
import { denoise, size, type Size } from "../../core/lengths";
import { keysOf } from "../../core/lists";
import { refuse, within } from "../../core/refusal";
import { LAWS } from "../../locales/words";
import { ANSWERS, BOUGHT_HEADER, LINK_HEADERS, NAME_HEADERS } from "../../locales/words/links";
import { isBlank, plainText, type Cell, type Table } from "./cells";
import { between, readLength, readNumber, readRatio } from "./numbers";
import { readClassOf, readSize } from "./sizes";
import { findHeader, inOrder, rowsUnder, type Header, type TableRow } from "./tables";
import type { Unit } from "./units";
import { readWord } from "./words";

const HEADERS = { ...LINK_HEADERS, ...NAME_HEADERS, bought: BOUGHT_HEADER };
type Key = keyof typeof HEADERS;
type Row = TableRow<Key>;

const NAMING: readonly Key[] = ["name", ...keysOf(NAME_HEADERS)];
const PLAIN_ORDER: readonly Key[] = ["nominal", "upper", "lower", "ratio", "law"];
const MAX_RATIO = 1e6;

function isHeader(keys: ReadonlySet<Key>): boolean {
  return keys.size > 1 && [...keys].some((key) => !NAMING.includes(key));
}

/** A misspelt header must not turn a deviation into 0, so the two deviations come together or not at all. */
function checked(header: Header<Key>): Header<Key> {
  const { nominal, size, upper, lower, ratio } = header.columns;
  return within({ row: header.row }, () => {
    if (!nominal && !size) refuse("linkColumnMissing", { field: "nominal" });
    if (!upper !== !lower) refuse("linkColumnMissing", { field: upper ? "lower" : "upper" });
    return ratio ? header : refuse("linkColumnMissing", { field: "ratio" });
  });
}

function headerOf(table: Table): Header<Key> {
  // A title such as "Part | Size" above the true header names two columns too, so a whole header is sought first.
  const header =
    findHeader(table, HEADERS, (keys) => keys.has("ratio") && (keys.has("nominal") || keys.has("size"))) ??
    findHeader(table, HEADERS, isHeader);
  if (header) return checked(header);
  if (table.every((row) => row.every(isBlank))) refuse("noValues", {});
  const columns = table[0]?.length ?? 0;
  const isFigure = (cell: Cell): boolean => typeof cell === "number" && cell !== 0;
  if (columns < PLAIN_ORDER.length - 1 || table.some((row) => row.slice(PLAIN_ORDER.length).some(isFigure))) {
    refuse("linkColumnsNeedHeader", { columns });
  }
  return inOrder(PLAIN_ORDER);
}

/** Two accounts of one size: either may leave the deviations to the other, but they may not differ. */
function reconciled(first: Size, second: Size): Size {
  const isBare = ({ upper, lower }: Size): boolean => upper === 0 && lower === 0;
  const agree = (key: keyof Size): boolean => denoise(first[key] - second[key]) === 0;
  if (agree("nominal") && (isBare(first) || isBare(second) || (agree("upper") && agree("lower")))) {
    return isBare(first) ? second : first;
  }
  return refuse("linkSizesDisagree", { first, second });
}

function sizeIn(row: Row): Size {
  const has = (key: Key): boolean => !isBlank(row.cell(key));
  let found = row.read(has("nominal") ? "nominal" : "size", (cell, unit) =>
    isBlank(cell) ? size(0, 0, 0) : readSize(cell, unit),
  );
  if (has("nominal") && has("size")) found = row.read("size", (cell, unit) => reconciled(found, readSize(cell, unit)));
  if (has("class")) found = row.read("class", (cell) => reconciled(found, readClassOf(found.nominal, cell)));
  const lower = row.read("lower", readLength);
  return row.read("upper", (cell, unit) => reconciled(found, size(found.nominal, readLength(cell, unit), lower)));
}

/** A ratio that must be given: a non-zero number, or a word for the direction. */
export function readLinkRatio(cell: Cell): number {
  return between(readRatio(cell) || refuse("linkRatioMissing", {}), -MAX_RATIO, MAX_RATIO);
}

/** A shift, in half-tolerances: a fraction or per cent. Beyond ±1 the mean would lie outside the field. */
export function readShift(cell: Cell, unit?: Unit): number {
  // A cell that shows 10% holds 0.1, so under a header in per cent such a number has two readings.
  if (unit === "percent" && typeof cell === "number" && cell !== 0 && Math.abs(cell) <= 1) {
    refuse("shiftUnclear", { value: cell });
  }
  const isPercent = unit === "percent" || plainText(cell).endsWith("%");
  return between(isPercent ? readNumber(cell, "percent") / 100 : readNumber(cell, undefined, unit), -1, 1);
}

function linkIn(row: Row): Link {
  const name = NAMING.map((key) => row.cell(key)).find((cell) => !isBlank(cell));
  return linkOf(sizeIn(row), row.read("ratio", readLinkRatio), {
    name: String(name ?? "").trim(),
    law: row.read("law", (cell) => (isBlank(cell) ? "normal" : readWord(cell, LAWS))),
    cp: row.read("cp", (cell) => between(readNumber(cell) || 1, 0.01, 100)),
    shift: row.read("shift", readShift),
  });
}

function linksUnder(table: Table, header: Header<Key>): Link[] {
  const rows = rowsUnder(table, header);
  if (rows.length === 0) refuse("noValues", {});
  if (rows.length > MAX_LINKS) refuse("tooManyLinks", { limit: MAX_LINKS });
  return rows.map(linkIn);
}

/** A link from each filled row: under a header, or else as nominal, upper, lower, ratio and optional law. */
export function readLinks(table: Table): Link[] {
  return linksUnder(table, headerOf(table));
}

/** As `readLinks`, but a table with no tolerance and no column for one is refused: its header was not understood. */
export function readTolerancedLinks(table: Table): Link[] {
  const header = headerOf(table);
  const links = linksUnder(table, header);
  if (!header.columns.upper && links.every((link) => toleranceOf(link) === 0)) refuse("linkTolerancesMissing", {});
  return links;
}

/** For each link of a table, whether it is marked as a bought part. */
export function readBought(table: Table): boolean[] {
  const isYes = (cell: Cell): boolean => !isBlank(cell) && readWord(cell, ANSWERS) === "yes";
  return rowsUnder(table, headerOf(table)).map((row) => row.read("bought", isYes));
}
