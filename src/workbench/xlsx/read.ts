import { IUndoRedoService, ObjectMatrix, type IWorkbookData, type IWorksheetData } from "@univerjs/core";
import { deserializeRangeWithSheet, IFunctionService } from "@univerjs/engine-formula";
import excel from "exceljs";
import JSZip from "jszip";
import { areaOfRange } from "../../hosts/univer/cells";
import { addPictures, type PlacedPicture } from "../../hosts/univer/pictures";
import { markPrintArea } from "../../hosts/univer/printing";
import type { Spreadsheet } from "../../hosts/univer/spreadsheet";
import type { Loss } from "../../locales/workbench/page";
import { fromFile, functionsIn } from "./formulas";
import { PRINT_AREA, PRINT_TITLES, takeNames, type DefinedName } from "./names";
import { dropParts, lossesIn, textOf } from "./package";
import { readPictures, readSheet, StyleTable } from "./read-sheet";
import { themeColors } from "./styles";

export interface ReadWorkbook {
  readonly data: Partial<IWorkbookData>;
  /** By sheet, in order. */
  readonly pictures: readonly (readonly PlacedPicture[])[];
  readonly names: readonly DefinedName[];
  readonly shownSheet: number;
  readonly lost: readonly Loss[];
}

/** ExcelJS fails on these as some programs write them, or expands them cell by cell, and none is kept anyway. */
const UNKEPT_NODES = ["dataValidations", "conditionalFormatting", "hyperlinks", "tableParts", "picture", "extLst"];
const UNKEPT_PARTS = /comments|vmlDrawing|tables\//i;

async function load(zip: JSZip, ignoreNodes: string[]): Promise<excel.Workbook> {
  return new excel.Workbook().xlsx.load(await zip.generateAsync({ type: "arraybuffer" }), { ignoreNodes });
}

function hasUnknownFunction(sheet: Partial<IWorksheetData>, spreadsheet: Spreadsheet): boolean {
  const known = spreadsheet.injector.get(IFunctionService);
  const cells = new ObjectMatrix(sheet.cellData).toNativeArray();
  return cells.some(({ f }) => f && functionsIn(f).some((name) => !known.hasExecutor(name)));
}

/** Reads a file without touching the open workbook. Rejects if the file is no workbook. */
export async function readXlsx(
  bytes: ArrayBuffer | Uint8Array,
  name: string,
  spreadsheet: Spreadsheet,
): Promise<ReadWorkbook> {
  const zip = await JSZip.loadAsync(bytes);
  const lost = await lossesIn(zip);
  const names = await takeNames(zip);
  const styles = new StyleTable(themeColors(await textOf(zip, "xl/theme/theme1.xml")));
  await dropParts(zip, UNKEPT_PARTS);
  const file = await load(zip, UNKEPT_NODES).catch(async () => {
    // ExcelJS reads drawings only as Excel spells them.
    if (zip.file(/^xl\/media\//).length > 0) lost.push("pictures");
    await dropParts(zip, /drawings\//);
    return load(zip, [...UNKEPT_NODES, "drawing"]);
  });
  if (file.worksheets.length === 0) throw new Error("The file has no sheets");
  const read = file.worksheets.map((source, index) => {
    const id = `sheet${index}`;
    const sheet = readSheet(source, id, styles);
    return { id, sheet, pictures: readPictures(source, sheet) };
  });
  if (read.some(({ sheet }) => hasUnknownFunction(sheet, spreadsheet))) lost.push("unknownFunctions");
  return {
    data: {
      name,
      styles: styles.styles,
      sheetOrder: read.map(({ id }) => id),
      sheets: Object.fromEntries(read.map(({ id, sheet }) => [id, sheet])),
    },
    pictures: read.map(({ pictures }) => pictures),
    names,
    shownSheet: file.views?.[0]?.activeTab ?? 0,
    lost: [...new Set(lost)],
  };
}

function define({ name, formula, sheet: sheetName }: DefinedName, { book }: Spreadsheet): void {
  const sheet = sheetName === undefined ? null : book.getSheetByName(sheetName);
  const addresses = [...formula.matchAll(/!([$A-Z\d]+:[$A-Z\d]+)(?=,|$)/g)].map(([, address = ""]) => address);
  if (name === PRINT_TITLES) {
    sheet?.setCustomMetadata({ ...sheet.getCustomMetadata(), printTitles: addresses });
  } else if (name === PRINT_AREA) {
    const [only, ...others] = addresses.map((address) => areaOfRange(deserializeRangeWithSheet(address).range));
    if (sheet && only && others.length === 0 && only.rows * only.columns > 0) markPrintArea(sheet, only);
  } else if (!name.startsWith("_xl")) {
    const builder = book.newDefinedNameBuilder().setName(name).setFormula(fromFile(formula).slice(1));
    book.insertDefinedNameBuilder((sheet ? builder.setScopeToWorksheet(sheet) : builder.setScopeToWorkbook()).build());
  }
}

/** Puts a workbook that has been read in the place of the open one, and calculates it afresh. */
export async function showXlsx(
  { data, pictures, names, shownSheet }: ReadWorkbook,
  spreadsheet: Spreadsheet,
): Promise<void> {
  await spreadsheet.replace(data);
  const sheets = spreadsheet.book.getSheets();
  for (const name of names) define(name, spreadsheet);
  for (const [index, sheet] of sheets.entries()) await addPictures(sheet, pictures[index] ?? []);
  const shown = sheets[shownSheet];
  if (shown && !shown.isSheetHidden()) shown.activate();
  spreadsheet.injector.get(IUndoRedoService).clearUndoRedo(spreadsheet.book.getId());
  await spreadsheet.settled();
}
