import { getOriginCellValue, WorksheetHiddenState, CellValueType } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import excel, { type CellErrorValue, type ImagePosition, type Worksheet } from "exceljs";
import JSZip from "jszip";
import { gridOf, POINTS_PER_PIXEL } from "../../hosts/areas";
import { firstVisibleCell, styleAt } from "../../hosts/univer/cells";
import { picturesOf } from "../../hosts/univer/pictures";
import { printAreaOf } from "../../hosts/univer/printing";
import type { Spreadsheet } from "../../hosts/univer/spreadsheet";
import type { Loss } from "../../locales/workbench/page";
import { areaAddress, cellAddress } from "../../sheets/address";
import { isPlain, toFile } from "./formulas";
import { PRINT_AREA, PRINT_TITLES, putNames, type DefinedName } from "./names";
import { describePictures, markDynamicArrays } from "./package";
import { colorToFile, styleToFile } from "./styles";
import { EMU_PER_PIXEL, PIXELS_PER_DIGIT } from "./units";

/** A live file has each formula and its present value; the other kind is for programs without our functions. */
export type Form = "live" | "values";

/** The errors that a file can hold. Excel itself saves any newer one, such as #SPILL!, as #VALUE!. */
const FILE_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];
const NEWER_ERRORS = /^#(?:SPILL|CALC|CYCLE|ERROR|GETTING_DATA)!?$/;

function addSheet(file: excel.Workbook, sheet: FWorksheet): Worksheet {
  const model = sheet.getSheet();
  const { pageSetup, headerFooter } = sheet.getCustomMetadata() ?? {};
  const { xSplit, ySplit } = sheet.getFreeze();
  const corner = firstVisibleCell(model);
  const view = {
    activeCell: cellAddress(corner.startRow, corner.startColumn),
    showGridLines: !sheet.hasHiddenGridLines(),
    zoomScale: Math.round(model.getZoomRatio() * 100),
  };
  const target = file.addWorksheet(sheet.getSheetName(), {
    state: sheet.getHiddenState() === WorksheetHiddenState.VISIBLE ? "visible" : "hidden",
    views: [xSplit > 0 || ySplit > 0 ? { ...view, state: "frozen", xSplit, ySplit } : view],
    properties: {
      tabColor: colorToFile({ rgb: sheet.getTabColor() }),
      defaultColWidth: model.getConfig().defaultColumnWidth / PIXELS_PER_DIGIT,
    },
    pageSetup,
    headerFooter,
  });
  for (const [index, { w, hd, s }] of Object.entries(model.getColumnManager().getColumnData())) {
    const column = target.getColumn(Number(index) + 1);
    column.width = (w ?? model.getConfig().defaultColumnWidth) / PIXELS_PER_DIGIT;
    column.hidden = Boolean(hd);
    if (s) column.style = styleToFile(model.getColumnStyle(Number(index)) ?? {});
  }
  for (const [index, { h, ia, hd, s }] of Object.entries(model.getRowManager().getRowData())) {
    const row = target.getRow(Number(index) + 1);
    // ExcelJS leaves out a row that has neither cells nor a height.
    if ((h && ia !== 1) || hd || s) row.height = (h ?? model.getConfig().defaultRowHeight) * POINTS_PER_PIXEL;
    row.hidden = Boolean(hd);
    if (s) Object.assign(row, { style: styleToFile(model.getRowStyle(Number(index)) ?? {}) });
  }
  for (const { startRow, startColumn, endRow, endColumn } of model.getMergeData()) {
    target.mergeCellsWithoutStyle(startRow + 1, startColumn + 1, endRow + 1, endColumn + 1);
  }
  return target;
}

function writeCells(target: Worksheet, sheet: FWorksheet, spreadsheet: Spreadsheet, form: Form): Loss[] {
  const model = sheet.getSheet();
  const lost: Loss[] = [];
  const spills = new Map(spreadsheet.spills(sheet).map((area) => [cellAddress(area.row, area.column), area]));

  function writeCell(row: number, column: number): void {
    const stored = model.getCellRaw(row, column);
    const cell = target.getCell(row + 1, column + 1);
    cell.style = styleToFile(styleAt(model, row, column));
    if (cell.master !== cell) return;
    if (stored?.p?.drawingsOrder?.length) return void lost.push("pictures");
    if (stored?.p?.body?.textRuns?.length && getOriginCellValue(stored)) lost.push("richText");
    const value = spreadsheet.valueAt(sheet, row, column);
    const code = String(value).replace(NEWER_ERRORS, "#VALUE!");
    const isError = stored?.t !== CellValueType.FORCE_STRING && FILE_ERRORS.includes(code);
    const result = isError ? ({ error: code } as CellErrorValue) : value;
    const formula = form === "live" && spreadsheet.formulaAt(sheet, row, column);
    if (!formula) return void (cell.value = value === "" ? null : result);
    const spill = spills.get(cell.address);
    const isArray = spill !== undefined || !isPlain(formula);
    cell.value = { formula: toFile(formula, spreadsheet) };
    // Given with the value, a result of 0, FALSE or "" would be dropped.
    Object.assign(
      cell.model,
      { result },
      isArray && { shareType: "array", ref: spill ? areaAddress(spill) : cell.address },
    );
  }

  model.getCellMatrix().forValue(writeCell);
  for (const area of spills.values()) gridOf(area, writeCell);
  return lost;
}

function writePictures(target: Worksheet, sheet: FWorksheet): { descriptions: string[]; lost: Loss[] } {
  const descriptions: string[] = [];
  const lost: Loss[] = [];
  for (const { source, row, column, rowOffset, columnOffset, width, height, description } of picturesOf(sheet)) {
    const extension = (["png", "jpeg", "gif"] as const).find((type) => source.startsWith(`data:image/${type};base64,`));
    if (extension) {
      const tl = {
        nativeRow: row,
        nativeCol: column,
        nativeRowOff: Math.round(rowOffset * EMU_PER_PIXEL),
        nativeColOff: Math.round(columnOffset * EMU_PER_PIXEL),
      };
      const position = { tl, ext: { width: Math.round(width), height: Math.round(height) } };
      target.addImage(target.workbook.addImage({ base64: source, extension }), position as unknown as ImagePosition);
      descriptions.push(description);
    } else lost.push("pictures");
  }
  return { descriptions, lost };
}

function printNames(sheet: FWorksheet): DefinedName[] {
  const area = printAreaOf(sheet);
  const titles: string[] = sheet.getCustomMetadata()?.printTitles ?? [];
  const name = sheet.getSheetName();
  const onSheet = (address: string): string => `'${name.replaceAll("'", "''")}'!${address}`;
  return [
    { name: PRINT_AREA, sheet: name, formula: area ? onSheet(areaAddress(area).replace(/[A-Z]+|\d+/g, "$$$&")) : "" },
    { name: PRINT_TITLES, sheet: name, formula: titles.map(onSheet).join(",") },
  ].filter(({ formula }) => formula);
}

/** The open workbook as an xlsx file, and what the file could not take. */
export async function writeXlsx(
  spreadsheet: Spreadsheet,
  form: Form = "live",
): Promise<{ bytes: Uint8Array; lost: Loss[] }> {
  await spreadsheet.settled();
  const { book } = spreadsheet;
  const file = Object.assign(new excel.Workbook(), { creator: "Dopusk", lastModifiedBy: "Dopusk" });
  const activeTab = book.getActiveSheet().getIndex();
  file.views = [{ x: 0, y: 0, width: 24_000, height: 14_000, firstSheet: 0, activeTab, visibility: "visible" }];
  const written = book.getSheets().map((sheet) => {
    const target = addSheet(file, sheet);
    const { descriptions, lost } = writePictures(target, sheet);
    return { descriptions, lost: [...lost, ...writeCells(target, sheet, spreadsheet, form)] };
  });
  const ownNames = book.getDefinedNames().map((defined) => ({
    name: defined.getName(),
    formula: toFile(defined.getFormulaOrRefString(), spreadsheet),
    sheet: book.getSheetBySheetId(defined.getLocalSheetId() ?? "")?.getSheetName(),
  }));
  const zip = await JSZip.loadAsync(await file.xlsx.writeBuffer());
  if (form === "live") await markDynamicArrays(zip);
  await describePictures(
    zip,
    written.flatMap(({ descriptions }) => descriptions),
  );
  await putNames(zip, [...book.getSheets().flatMap(printNames), ...ownNames]);
  const bytes = await zip.generateAsync({ type: "uint8array", compression: "DEFLATE" });
  return { bytes, lost: [...new Set(written.flatMap(({ lost }) => lost))] };
}
