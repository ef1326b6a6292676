// Univer does not print, so a sheet's print set-up is only carried along, for the xlsx file.
import type { FWorksheet } from "@univerjs/sheets/facade";
import type { Area } from "../../sheets/plan";

/** In the terms of an xlsx file, where paper 9 is A4 and zero pages down is as many as it takes. */
export const A4_ONE_PAGE_WIDE = { paperSize: 9, fitToPage: true, fitToWidth: 1, fitToHeight: 0 };

type Lines = Readonly<Record<number, { readonly custom?: unknown } | undefined>>;

function markedIn(lines: Lines): number[] {
  const isMarked = (index: number): boolean => Object(lines[index]?.custom).isPrintEdge === true;
  return Object.keys(lines).map(Number).filter(isMarked);
}

function edgesOf(sheet: FWorksheet): [rows: number[], columns: number[]] {
  const model = sheet.getSheet();
  return [markedIn(model.getRowManager().getRowData()), markedIn(model.getColumnManager().getColumnData())];
}

function moved(old: readonly number[], first: number, count: number): Record<number, { isPrintEdge: boolean }> {
  const unmarked = Object.fromEntries(old.map((index) => [index, { isPrintEdge: false }]));
  return { ...unmarked, [first]: { isPrintEdge: true }, [first + count - 1]: { isPrintEdge: true } };
}

/** Marks the area's first and last rows and columns. The marks move when the user inserts others. */
export function markPrintArea(sheet: FWorksheet, area: Area): void {
  const [rows, columns] = edgesOf(sheet);
  sheet.setRowCustom(moved(rows, area.row, area.rows));
  sheet.setColumnCustom(moved(columns, area.column, area.columns));
}

/** None once an edge has been deleted; the whole sheet is then printed. */
export function printAreaOf(sheet: FWorksheet): Area | undefined {
  const [rows, columns] = edgesOf(sheet);
  if (rows.length < 2 || columns.length < 2) return undefined;
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  return { row, column, rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - column + 1 };
}
