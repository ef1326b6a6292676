import type { Area, CellStyle, PlannedCell, SheetContent, Shift } from "../../sheets/plan";
import { gridOf, mergedAcross, POINTS_PER_PIXEL, rectangles, runs } from "../areas";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

function linesOf(sheet: Excel.Worksheet, axis: Shift["axis"], index: number, count: number): Excel.Range {
  return axis === "rows"
    ? sheet.getRangeByIndexes(index, 0, count, 1).getEntireRow()
    : sheet.getRangeByIndexes(0, index, 1, count).getEntireColumn();
}

function drawBorders(range: Excel.Range, color: string, { rows, columns }: Area): void {
  const edges = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"] as const;
  const inside = [
    ...(rows > 1 ? ["InsideHorizontal" as const] : []),
    ...(columns > 1 ? ["InsideVertical" as const] : []),
  ];
  for (const side of [...edges, ...inside]) {
    const border = range.format.borders.getItem(side);
    border.style = "Continuous";
    border.color = color;
  }
}

function writeStyles(sheet: Excel.Worksheet, cells: readonly PlannedCell[]): void {
  function paint<Key extends keyof CellStyle>(
    key: Key,
    apply: (range: Excel.Range, value: NonNullable<CellStyle[Key]>, area: Area) => void,
  ): void {
    for (const patch of rectangles(cells, (cell) => cell.style?.[key] ?? undefined)) {
      apply(rangeOf(sheet, patch), patch.value, patch);
    }
  }
  for (const area of rectangles(cells, () => true)) rangeOf(sheet, area).format.verticalAlignment = "Center";
  paint("bold", ({ format }, bold) => (format.font.bold = bold));
  paint("italic", ({ format }, italic) => (format.font.italic = italic));
  paint("fontSize", ({ format }, size) => (format.font.size = size));
  paint("color", ({ format }, color) => (format.font.color = color));
  paint("fill", ({ format }, color) => (format.fill.color = color));
  paint("align", ({ format }, align) => (format.horizontalAlignment = ALIGNMENTS[align]));
  paint("wrap", ({ format }, wrap) => (format.wrapText = wrap));
  paint("numberFormat", (range, code, area) => (range.numberFormat = gridOf(area, () => code)));
  paint("border", drawBorders);
}

/** Excel reads what is written as if it were typed; an apostrophe keeps text from becoming a formula, number or date. */
function asTyped(content: PlannedCell["content"]): unknown {
  if (typeof content === "object") return content.formula;
  return typeof content === "string" && content !== "" ? `'${content}` : content;
}

function writeContents(sheet: Excel.Worksheet, cells: readonly PlannedCell[]): void {
  const filled = cells.filter((cell) => cell.content !== undefined).map((cell) => ({ ...cell, span: 1 }));
  const contents = new Map(filled.map(({ row, column, content }) => [`${row},${column}`, asTyped(content)]));
  for (const area of rectangles(filled, () => true)) {
    rangeOf(sheet, area).formulas = gridOf(area, (row, column) => contents.get(`${row},${column}`));
  }
}

function writeExtents(sheet: Excel.Worksheet, content: SheetContent): void {
  for (const { index, count, size } of runs(content.rows)) {
    const rows = linesOf(sheet, "rows", index, count);
    if (size === "hidden") rows.rowHidden = true;
    else rows.format.rowHeight = size * POINTS_PER_PIXEL;
  }
  for (const { index, count, size } of runs(content.columns)) {
    const columns = linesOf(sheet, "columns", index, count);
    if (size === "hidden") columns.columnHidden = true;
    else columns.format.columnWidth = size * POINTS_PER_PIXEL;
  }
}

/** Queues everything that a plan or an update writes. The caller syncs. */
export function queueContent(sheet: Excel.Worksheet, content: SheetContent): void {
  writeStyles(sheet, content.cells);
  writeContents(sheet, content.cells);
  for (const area of mergedAcross(content.cells)) rangeOf(sheet, area).merge(true);
  writeExtents(sheet, content);
  sheet.pageLayout.setPrintArea(rangeOf(sheet, content.printArea));
}

export function queueShift(sheet: Excel.Worksheet, { action, axis, index, count }: Shift): void {
  const lines = linesOf(sheet, axis, index, count);
  if (action === "delete") return lines.delete(axis === "rows" ? "Up" : "Left");
  // New cells take after their neighbours, which may be hidden or filled.
  const inserted = lines.insert(axis === "rows" ? "Down" : "Right");
  inserted.clear("Formats");
  if (axis === "rows") inserted.rowHidden = false;
  else inserted.columnHidden = false;
}
