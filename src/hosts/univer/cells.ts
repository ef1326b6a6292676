import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type ICellData,
  type IRange,
  type IStyleData,
  type Worksheet,
} from "@univerjs/core";
import type { Area, CellStyle, PlannedCell } from "../../sheets/plan";

/** Rows, then columns. */
export type CellMatrix = Record<number, Record<number, ICellData>>;

export const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };

export function rangeOfArea({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function areaOfRange({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { row: startRow, column: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

export function flag(isOn: boolean | undefined): BooleanNumber {
  return isOn ? BooleanNumber.TRUE : BooleanNumber.FALSE;
}

/** A cell's stored style over those of its row and column, without what Univer adds for display. */
export function styleAt(sheet: Worksheet, row: number, column: number): IStyleData {
  return sheet.getComposedCellStyleByCellData(row, column, sheet.getCellRaw(row, column));
}

/** The cell at the top left of what a sheet shows. A1 may be a hidden marker, which one keystroke would overwrite. */
export function firstVisibleCell(sheet: Worksheet): IRange {
  let [row, column] = [0, 0];
  while (row < sheet.getRowCount() - 1 && !sheet.getRowVisible(row)) row++;
  while (column < sheet.getColumnCount() - 1 && !sheet.getColVisible(column)) column++;
  return sheet.getMergedCell(row, column) ?? rangeOfArea({ row, column, rows: 1, columns: 1 });
}

function styleData({ bold, italic, fontSize, color, fill, align, wrap, border, numberFormat }: CellStyle): IStyleData {
  const line = { s: BorderStyleTypes.THIN, cl: { rgb: border } };
  return {
    vt: VerticalAlign.MIDDLE,
    ...(bold !== undefined && { bl: flag(bold) }),
    ...(italic !== undefined && { it: flag(italic) }),
    ...(fontSize && { fs: fontSize }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGNMENTS[align] }),
    ...(wrap !== undefined && { tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
    ...(border && { bd: { t: line, b: line, l: line, r: line } }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
  };
}

/** A value with its type spelled out, since Univer would otherwise guess the type from the look. */
export function typedValue(value: string | number | boolean): ICellData {
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: flag(value), t: CellValueType.BOOLEAN };
  // Forced text stays text when it is edited or formatted.
  const mayBeMisread = /^\s*(?:[^\p{L}\s]|(?:true|false)\s*$)/iu.test(value);
  return { v: value, t: mayBeMisread ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/** What replaces all that a cell held, its style apart. */
export function contentData(content: NonNullable<PlannedCell["content"]>): ICellData {
  const blank = { v: null, f: null, si: null, p: null };
  if (typeof content === "object") return { ...blank, f: content.formula };
  return content === "" ? blank : { ...blank, ...typedValue(content) };
}

export function cellMatrix(cells: readonly PlannedCell[]): CellMatrix {
  const matrix: CellMatrix = {};
  for (const { row, column, content, style = {}, span = 1 } of cells) {
    const line = (matrix[row] ??= {});
    // A merged cell takes its borders from all the cells under it.
    for (let offset = 0; offset < span; offset++) line[column + offset] = { s: styleData(style) };
    if (content !== undefined) line[column] = { ...line[column], ...contentData(content) };
  }
  return matrix;
}
