// What both reports share: which blocks they show, and how a value and its working read.
import { CellError } from "../functions/adapter";
import type { Output } from "../functions/definition";
import { say, type Language } from "../locales/phrase";
import { sheetText } from "../locales/sheets/common";
import type { Block, Result, TableBlock } from "./blocks";
import type { Calculation } from "./calculation";
import { isTable, valueOf, type Operand } from "./expression";
import { FORMATS, type Format } from "./formats";
import { rowCount } from "./table-cells";

/** A figure of a report, drawn in its light colours. */
export interface ReportFigure {
  readonly caption: string;
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** A value that needs no add-in to be read. An error becomes its message. */
export function plainValue(operand: Operand, language: Language): Output {
  const value = valueOf(operand, language);
  if (value instanceof CellError) return value.message[language];
  if (typeof value === "boolean") return (value ? sheetText.yes : sheetText.no)[language];
  return isTable(value) ? (value[0]?.[0] ?? "") : value;
}

export function shownValue(operand: Operand, language: Language, format: Format = FORMATS.plain): string {
  const value = plainValue(operand, language);
  return typeof value === "number" ? say(format.show(value), language) : String(value);
}

/** "Kmax = AΣmax + AΔmin + εк1/2 = 1,5 + 0,25 + 0,048/2 = 1,774 мм", or undefined where there is nothing to show. */
export function workingLine(
  { symbol, working, formula, format, unit }: Result,
  language: Language,
): string | undefined {
  if (!working || typeof valueOf(formula, language) !== "number") return undefined;
  const result = shownValue(formula, language, format) + (unit === undefined ? "" : `\u00a0${say(unit, language)}`);
  const sides = [say(symbol ?? "", language), working.symbols[language], working.numbers[language], result];
  return [...new Set(sides.filter(Boolean))].join(" = ");
}

/** The rows of a table, from 0, but for spare ones that hold nothing. */
export function filledRows(table: TableBlock, language: Language): number[] {
  const keys = Object.keys(table.columns).filter((key) => !table.columns[key]?.numbering);
  const isFilled = (row: number): boolean => keys.some((key) => table.cells.cell(key, row).value(language) !== "");
  return Array.from({ length: rowCount(table) }, (_, row) => row).filter(isFilled);
}

function hasContent(block: Block, language: Language): boolean {
  switch (block.type) {
    case "setting":
    case "heading":
      return false;
    case "note":
      return block.tone !== "hint" && valueOf(block.text, language) !== "";
    case "input":
      return block.value !== "";
    case "result":
      return valueOf(block.formula, language) !== "";
    case "table":
      return filledRows(block, language).length > 0;
  }
}

/** Whether the blocks that follow a heading give it anything to head. Notes on an empty table do not. */
function headsSomething(following: readonly Block[], language: Language): boolean {
  const end = following.findIndex(({ type }) => type === "heading");
  const section = end < 0 ? following : following.slice(0, end);
  const hasTable = section.some(({ type }) => type === "table");
  return section.some((block) => !(hasTable && block.type === "note") && hasContent(block, language));
}

/** The blocks that have something to say to a reader who cannot edit them. */
export function reportBlocks({ blocks }: Calculation, language: Language): Block[] {
  return blocks.filter((block, index) =>
    block.type === "heading" ? headsSomething(blocks.slice(index + 1), language) : hasContent(block, language),
  );
}
