import { PARAMETERS, type Parameter } from "../../core/kinematics/stage";
import { mapValues } from "../../core/lists";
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

function headerIn(table: Table): Header<StageColumn> | undefined {
  return findHeader(table, NAMES, (keys) => keys.has("type") && keys.size > 1);
}

/**
 * Cuts a description from before a symbol that no other column has: "Mounting error E1, µm". Left unread, such a
 * column would count as zero. A lone Latin or Cyrillic letter may be a mere word, so it is not looked for.
 */
function fromSymbolOn(cell: Cell, { columns }: Header<StageColumn>): Cell {
  const text = plainText(cell);
  for (const { 0: word, index } of text.matchAll(/(?<=[ (])(?:jn ?min|[^ ,;()[\]]{2,}|[α-ω])(?=$| ?[,;()[\]])/gi)) {
    const key = findWord(word, NAMES);
    if (key && !columns[key] && !/[а-я]{4}|[a-z]{6}/i.test(word)) return text.slice(index);
  }
  return cell;
}

/** Finds the header of a stage table. It may take several rows: descriptions, then symbols, then units. */
export function findStageHeader(table: Table): Header<StageColumn> | undefined {
  const plain = table.map((cells) => cells.map(plainSymbol));
  const first = headerIn(plain);
  if (!first) return undefined;
  const below = headerIn(plain.slice(first.row + 1, first.row + 2));
  const header = below ?? first;
  const row = first.row + (below ? 1 : 0);
  const claimed = new Set(Object.values(header.columns).map(({ index }) => index));
  const units = plain[row + 1] ?? [];
  const hasUnits = !units.every(isAbsent) && units.every((cell) => isAbsent(cell) || findUnit(plainText(cell)));
  const cells = (plain[row] ?? []).map((cell, index) => {
    const name = claimed.has(index) ? cell : fromSymbolOn(cell, header);
    const unit = units[index] ?? null;
    return hasUnits && !isAbsent(unit) ? `${plainText(name)}, ${plainText(unit)}` : name;
  });
  const whole = headerIn([...plain.slice(0, row).map(() => []), cells]);
  return whole && { ...whole, row: row + (hasUnits ? 1 : 0) };
}
