import { at, times } from "../core/lists";
import { NAMESPACE } from "../functions/definition";
import { say, type Language } from "../locales/phrase";
import { sheetText } from "../locales/sheets/common";
import { areaAddress } from "./address";
import type { Calculation } from "./calculation";
import { isExpression, type Notation } from "./expression";
import { rowHeight } from "./heights";
import { columnMarker, markOf, rowMarker, sheetMarker } from "./markers";
import type { PlannedCell, SheetContent, SheetPlan } from "./plan";
import { across, blockRows, columnWidths, signatureRows, titleRows, type LaidCell, type LaidRow } from "./rows";
import { STYLES } from "./styles";

/** A calculation, and how it is to be presented. */
export interface Document {
  readonly calculation: Calculation;
  /** The user's name for the assembly. */
  readonly subject: string;
  readonly language: Language;
}

/** Where laid-out rows and columns stand on the sheet. Index 0 of `columns` is the column of markers. */
export interface Placement {
  readonly markerRow: number;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export function liveRows({ calculation, subject }: Document): LaidRow[] {
  const width = columnWidths(calculation).length;
  const blocks = calculation.blocks.filter((block) => !("reportOnly" in block));
  return [
    ...titleRows(calculation, subject, width),
    across("_legend", sheetText.legend, STYLES.hint, width),
    ...blocks.filter(({ type }) => type !== "setting").flatMap((block) => blockRows(block, width)),
    ...signatureRows(width),
    ...blocks.filter(({ type }) => type === "setting").flatMap((block) => blockRows(block, width)),
  ];
}

function notationOf(rows: readonly LaidRow[], placement: Placement, language: Language): Notation {
  const starts = new Map<string, number>();
  rows.forEach(({ block, part }, index) => part === undefined && starts.set(block, index));
  return {
    language,
    address({ block, rows: [first, last], columns: [left, right] }) {
      const start = starts.get(block);
      if (start === undefined) throw new Error(`${block} is not on the live sheet`);
      const [row, column] = [at(placement.rows, start + first), at(placement.columns, left)];
      return areaAddress({
        row,
        column,
        rows: at(placement.rows, start + last) - row + 1,
        columns: at(placement.columns, right) - column + 1,
      });
    },
  };
}

function contentOf({ content, span = 1 }: LaidCell, notation: Notation): PlannedCell["content"] {
  if (typeof content !== "object") return content;
  if (!isExpression(content)) return say(content, notation.language);
  const formula = content.write(notation);
  // Our summaries return an array even of one value, and Excel spills no array into merged cells.
  return { formula: span > 1 && formula.includes(`${NAMESPACE}.`) ? `=INDEX(${formula},1,1)` : `=${formula}` };
}

/** The longest text that a cell may come to show. A formula's words are its literals; a table's must fit one line. */
function longestText(content: PlannedCell["content"], cell: LaidCell, row: LaidRow, language: Language): string {
  if (typeof content !== "object") return typeof content === "string" ? content : "";
  if (row.part === "body" || cell.content === undefined || !isExpression(cell.content)) return "";
  const literals = content.formula.replaceAll('"&"', "").match(/"[^"]*[ \u00a0][^"]*"/g) ?? [];
  const now = literals.length > 0 ? cell.content.value(language) : "";
  return [...literals, typeof now === "string" ? now : ""].reduce((a, b) => (b.length > a.length ? b : a));
}

/** The cells of a live sheet. `keeps` tells which of the user's contents to leave as they are. */
export function liveContent(
  { calculation, language }: Document,
  rows: readonly LaidRow[],
  placement: Placement,
  keeps: (rowIndex: number, cell: LaidCell) => boolean = () => false,
): SheetContent {
  const notation = notationOf(rows, placement, language);
  const widths = columnWidths(calculation);
  const columnAt = (column: number): number => at(placement.columns, column);
  const cells: PlannedCell[] = times(widths.length + 1, (column) => ({
    row: placement.markerRow,
    column: columnAt(column),
    content: column === 0 ? sheetMarker(calculation.head.kind) : columnMarker(column),
  }));
  const heights = rows.map((laid, index) => {
    const row = at(placement.rows, index);
    const contents = new Map(laid.cells.map((cell) => [cell, contentOf(cell, notation)]));
    cells.push({ row, column: columnAt(0), content: rowMarker(markOf(laid)) });
    for (const [cell, content] of contents) {
      const column = columnAt(cell.column);
      cells.push({
        row,
        column,
        content: keeps(index, cell) ? undefined : content,
        span: columnAt(cell.column + (cell.span ?? 1) - 1) - column + 1,
        style: cell.format ? { ...cell.style, numberFormat: cell.format.code } : cell.style,
      });
    }
    return {
      index: row,
      size: rowHeight(laid, widths, (cell) => longestText(contents.get(cell), cell, laid, language)),
    };
  });
  const [top, left] = [at(placement.rows, 0), columnAt(1)];
  return {
    cells,
    rows: [{ index: placement.markerRow, size: "hidden" }, ...heights],
    columns: [
      { index: columnAt(0), size: "hidden" },
      ...widths.map((size, index) => ({ index: columnAt(index + 1), size })),
    ],
    printArea: {
      row: top,
      column: left,
      rows: at(placement.rows, rows.length - 1) - top + 1,
      columns: columnAt(widths.length) - left + 1,
    },
  };
}

/** A new live sheet: inputs as values, and every result as a formula over them. */
export function planLiveSheet(document: Document): SheetPlan {
  const rows = liveRows(document);
  const placement: Placement = {
    markerRow: 0,
    rows: times(rows.length, (index) => index + 1),
    columns: times(columnWidths(document.calculation).length + 1, (index) => index),
  };
  return { name: document.calculation.head.sheetName[document.language], ...liveContent(document, rows, placement) };
}
