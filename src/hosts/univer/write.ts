import { BooleanNumber, ObjectMatrix, type IWorksheetData } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import type { Extent, SheetContent, SheetPlan, SheetUpdate, Shift } from "../../sheets/plan";
import { mergedAcross, runs } from "../areas";
import { cellMatrix, rangeOfArea, type CellMatrix } from "./cells";
import { A4_ONE_PAGE_WIDE } from "./printing";
import { SPARE } from "./spreadsheet";

function gridFor({ cells }: SheetContent): Pick<IWorksheetData, "rowCount" | "columnCount"> {
  return {
    rowCount: cells.reduce((last, { row }) => Math.max(last, row), 0) + SPARE.rows,
    columnCount: cells.reduce((last, { column, span = 1 }) => Math.max(last, column + span), 0) + SPARE.columns,
  };
}

function extentData<T>(extents: readonly Extent[], sized: (size: number) => T): Record<number, T | { hd: 1 }> {
  return Object.fromEntries(extents.map(({ index, size }) => [index, size === "hidden" ? { hd: 1 } : sized(size)]));
}

/** A whole sheet, to be inserted by one command. */
export function sheetData(plan: SheetPlan): Partial<IWorksheetData> {
  return {
    ...gridFor(plan),
    showGridlines: BooleanNumber.FALSE,
    custom: { pageSetup: A4_ONE_PAGE_WIDE },
    cellData: cellMatrix(plan.cells),
    mergeData: plan.cells.flatMap(({ row, column, span = 1 }) =>
      span > 1 ? [rangeOfArea({ row, column, rows: 1, columns: span })] : [],
    ),
    rowData: extentData(plan.rows, (h) => ({ h, ia: BooleanNumber.FALSE })),
    columnData: extentData(plan.columns, (w) => ({ w })),
  };
}

/** Writes cells. One that is given only a style is given its own formula again, or Univer would drop it. */
export function writeCells(sheet: FWorksheet, cells: CellMatrix): void {
  const matrix = new ObjectMatrix(cells);
  matrix.forValue((row, column, cell) => {
    const { f, si } = sheet.getSheet().getCellRaw(row, column) ?? {};
    if (cell.f === undefined && (f || si)) matrix.setValue(row, column, { ...cell, f: f ?? null, si: si ?? null });
  });
  // A sparse matrix is addressed from A1, whatever the range.
  if (Object.keys(cells).length > 0) sheet.getRange(0, 0).setValues(matrix.getMatrix());
}

function applyShift(sheet: FWorksheet, { action, axis, index, count }: Shift): void {
  if (action === "delete") {
    if (axis === "rows") sheet.deleteRows(index, count);
    else sheet.deleteColumns(index, count);
  } else if (axis === "rows") {
    sheet.insertRowsBefore(index, count).showRows(index, count);
    sheet.getRange(index, 0, count, sheet.getMaxColumns()).clearFormat();
  } else {
    sheet.insertColumnsBefore(index, count).showColumns(index, count);
    sheet.getRange(0, index, sheet.getMaxRows(), count).clearFormat();
  }
}

export function applyUpdate(sheet: FWorksheet, update: SheetUpdate): void {
  const { rowCount, columnCount } = gridFor(update);
  if (sheet.getMaxRows() < rowCount) sheet.setRowCount(rowCount);
  if (sheet.getMaxColumns() < columnCount) sheet.setColumnCount(columnCount);
  for (const area of update.clear) sheet.getRange(rangeOfArea(area)).breakApart().clear();
  for (const shift of update.shifts) applyShift(sheet, shift);
  for (const area of mergedAcross(update.cells)) sheet.getRange(rangeOfArea(area)).mergeAcross({ isForceMerge: true });
  writeCells(sheet, cellMatrix(update.cells));
  for (const { index, count, size } of runs(update.rows)) {
    if (size === "hidden") sheet.hideRows(index, count);
    else sheet.setRowHeightsForced(index, count, size);
  }
  for (const { index, count, size } of runs(update.columns)) {
    if (size === "hidden") sheet.hideColumns(index, count);
    else sheet.setColumnWidths(index, count, size);
  }
}
