import { PARAMETERS, type Parameter } from "../../core/kinematics/stage";
import { mapValues, times } from "../../core/lists";
import type { Vocabulary, Word } from "../../locales/words";
import { GRADE_HEADER, OTHER_HEADERS, SYMBOLS, TYPE_HEADER } from "../../locales/words/kinematics";
import { isBlank, plainText, type Cell, type Table } from "./cells";
import { findHeader, type Header } from "./tables";
import { findUnit } from "./units";
import { findWord } from "./words";

/** Symbols without a member's index, which serve where a stage has only one such member. */
export const UNINDEXED = ["E", "er", "ea", "Gr", "Ga"] as const;

export type StageColumn = Parameter | "type" | "d1" | "d2" | (typeof UNINDEXED)[number];

const symbol = (text: string, also: readonly string[] = []): Word => ({ en: text, ru: text, also });

const NAMES: Vocabulary<StageColumn> = {
  ...mapValues(PARAMETERS, (_, key) =>
    key === "grade" ? { ...GRADE_HEADER, also: OTHER_HEADERS.grade } : symbol(SYMBOLS[key], OTHER_HEADERS[key]),
  ),
  type: TYPE_HEADER,
  d1: symbol("d1"),
  d2: symbol("d2"),
  E: symbol("EΣM"),
  er: symbol("er"),
  ea: symbol("ea"),
  Gr: symbol("Gr"),
  Ga: symbol("Ga"),
};

/** A dash is how printed tables say "does not apply". */
export function isAbsent(cell: Cell): boolean {
  return isBlank(cell) || plainText(cell) === "-";
}

/** Undoes the typography of a symbol: subscripts, the bar of Es̄s, the ± of ±fa, a summation sign for Σ, odd primes. */
function plainSymbol(cell: Cell): Cell {
  if (typeof cell !== "string") return cell;
  return cell
    .replace(/[\u1d62-\u1d6a\u2080-\u209c]/g, (subscript) => subscript.normalize("NFKC"))
    .replace(/[\u0304\u0305]|^\s*±/g, "")
    .replace(/∑/g, "Σ")
    .replace(/[‘´ʼ]/g, "′")
    .replace(/([^\s,;([])°$/, "$1, °");
}

/** The column that a header names before any unit or remark. */
function keyOf(cell: Cell): StageColumn | undefined {
  return typeof cell === "string" ? findWord(cell.split(/[,;:([]/, 1)[0] ?? "", NAMES) : undefined;
}

/**
 * Cuts the description from before a symbol that no other column has: "Mounting error E1, µm". Left unread, such a
 * column would count as zero. A lone Latin or Cyrillic letter may be a mere word, so it is not looked for.
 */
function withoutDescriptions(cells: readonly Cell[]): Cell[] {
  const keys = cells.map(keyOf);
  return cells.map((cell, column) => {
    if (keys[column]) return cell;
    const text = plainText(cell);
    for (const { 0: word, index } of text.matchAll(/[ (](?:jn ?min|[^ ,;()[\]]{2,5}|[α-ω])(?=$| ?[,;()[\]])/gi)) {
      const key = findWord(word.slice(1), NAMES);
      if (key && key !== "type" && !keys.includes(key)) return text.slice(index + 1);
    }
    return cell;
  });
}

/** The unit that ends a header, or "". */
function unitIn(cell: Cell): string {
  const [, last = ""] = /[ ,(]([^ ,()]+)\)?$/.exec(plainText(cell).slice(-16)) ?? [];
  return findUnit(last) && !keyOf(last) ? last : "";
}

/** A row of symbols under a row of descriptions, as one header; undefined if the lower row is not one of symbols. */
function joined(upper: readonly Cell[], lower: readonly Cell[]): Cell[] | undefined {
  if (new Set(lower.flatMap((cell) => keyOf(cell) ?? [])).size < 2) return undefined;
  let unit = "";
  return upper.map((description, column) => {
    // A merged description such as "Tolerances, mm" stands in its first column only.
    if (!isAbsent(description)) unit = unitIn(description);
    const symbol = lower[column] ?? null;
    if (isAbsent(symbol)) return description;
    return unit && !unitIn(symbol) ? `${plainText(symbol)}, ${unit}` : symbol;
  });
}

/** Finds the header of a stage table: one row, or descriptions over symbols. */
export function findStageHeader(table: Table): Header<StageColumn> | undefined {
  const plainRow = (row: number): Cell[] => (table[row] ?? []).map(plainSymbol);
  for (const [row, cells] of table.entries()) {
    if (!cells.some((cell) => keyOf(cell) === "type")) continue;
    const both = joined(plainRow(row), plainRow(row + 1));
    // Empty rows above keep the header in its place, which refusals name.
    const inPlace = [...times(both ? row + 1 : row, () => []), withoutDescriptions(both ?? plainRow(row))];
    const header = findHeader(inPlace, NAMES, (keys) => keys.has("type") && keys.size > 1);
    if (header) return header;
  }
  return undefined;
}
