import type { Area, Picture, SheetContent, SheetPlan, SheetUpdate } from "../../sheets/plan";
import { overlap, POINTS_PER_PIXEL } from "../areas";
import { freeSheetName } from "../sheet-names";
import { HostError, type CellBlock, type HostFault, type SheetInfo, type Workbook } from "../workbook";
import { readArea } from "./read";
import { queueContent, queueShift, rangeOf } from "./write";

const FAULTS: Readonly<Record<string, HostFault>> = {
  InvalidOperationInCellEditMode: "cellBeingEdited",
  InvalidSelection: "selectionNotOneRange",
  ResponsePayloadSizeLimitExceeded: "selectionTooLarge",
  RangeExceedsLimit: "selectionTooLarge",
};

const POSITION = "rowIndex, columnIndex, rowCount, columnCount";

/** Excel's search may pass over hidden cells, so this corner of each sheet, where markers stand, is read as well. */
const CORNER: Area = { row: 0, column: 0, rows: 60, columns: 12 };

function toHostError(error: unknown): HostError {
  if (error instanceof HostError) return error;
  if (!(error instanceof OfficeExtension.Error)) return new HostError("unknown", String(error));
  const details = [error.code, error.message, error.debugInfo?.errorLocation].filter(Boolean).join(": ");
  return new HostError(FAULTS[error.code] ?? "unknown", details);
}

async function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    throw toHostError(error);
  }
}

function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

async function openSheet(context: Excel.RequestContext, id: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(id);
  sheet.load("id, name");
  await context.sync();
  if (sheet.isNullObject) throw new HostError("sheetGone");
  return sheet;
}

async function readSelection(context: Excel.RequestContext): Promise<CellBlock> {
  const selection = context.workbook.getSelectedRange().load(POSITION);
  const sheet = selection.worksheet.load("id, name");
  const used = sheet.getUsedRange(true).load(POSITION);
  await context.sync();
  const selected = areaOf(selection);
  return readArea(sheet, overlap(selected, areaOf(used)) ?? { ...selected, rows: 1, columns: 1 });
}

async function readSheet(context: Excel.RequestContext, id: string): Promise<CellBlock> {
  const sheet = await openSheet(context, id);
  const used = sheet.getUsedRange(true).load(POSITION);
  await context.sync();
  const { row, column, rows, columns } = areaOf(used);
  return readArea(sheet, { row: 0, column: 0, rows: row + rows, columns: column + columns });
}

async function findSheets(context: Excel.RequestContext, prefix: string): ReturnType<Workbook["findSheets"]> {
  const sheets = context.workbook.worksheets.load("items/id, items/name");
  await context.sync();
  const searches = sheets.items.map((sheet) => ({
    sheet,
    corner: rangeOf(sheet, CORNER).load("values"),
    hit: sheet.getUsedRange(true).findOrNullObject(prefix, { matchCase: true }).load("values"),
  }));
  await context.sync();
  return searches.flatMap(({ sheet, corner, hit }) => {
    const cells: unknown[] = [...corner.values, ...(hit.isNullObject ? [] : hit.values)].flat();
    const found = cells.find((cell): cell is string => typeof cell === "string" && cell.startsWith(prefix));
    return found === undefined ? [] : [{ id: sheet.id, name: sheet.name, found }];
  });
}

/** Adds a sheet under Excel's own name, so that a failure later can only ever remove this sheet, by its id. */
async function addBlankSheet(context: Excel.RequestContext): Promise<{ id: string; taken: string[] }> {
  const sheets = context.workbook.worksheets.load("items/name");
  const sheet = sheets.add().load("id");
  await context.sync();
  return { id: sheet.id, taken: sheets.items.map(({ name }) => name) };
}

async function isStructureProtected(context: Excel.RequestContext): Promise<boolean> {
  const protection = context.workbook.protection.load("protected");
  await context.sync();
  return protection.protected;
}

function queuePicture(sheet: Excel.Worksheet, picture: Picture, anchor: Excel.Range): void {
  const shape = sheet.shapes.addImage(picture.png);
  shape.lockAspectRatio = false;
  shape.left = anchor.left;
  shape.top = anchor.top;
  shape.width = picture.width * POINTS_PER_PIXEL;
  shape.height = picture.height * POINTS_PER_PIXEL;
  shape.altTextDescription = picture.description;
  shape.placement = "OneCell";
}

/** Selects the first printed cell: A1 may be a hidden marker, which one keystroke would overwrite. */
function queueShowing(sheet: Excel.Worksheet, { printArea }: SheetContent): void {
  sheet.activate();
  rangeOf(sheet, { ...printArea, rows: 1, columns: 1 }).select();
}

async function fillSheet(context: Excel.RequestContext, { id, name }: SheetInfo, plan: SheetPlan): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(id);
  sheet.name = name;
  sheet.showGridlines = false;
  queueContent(sheet, plan);
  sheet.pageLayout.paperSize = "A4";
  // Zero pages down means as many as it takes.
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  queueShowing(sheet, plan);
  const anchored = (plan.pictures ?? []).map((picture) => ({
    picture,
    anchor: rangeOf(sheet, { ...picture, rows: 1, columns: 1 }).load("left, top"),
  }));
  await context.sync();
  for (const { picture, anchor } of anchored) queuePicture(sheet, picture, anchor);
}

async function addSheet(plan: SheetPlan): Promise<SheetInfo> {
  const { id, taken } = await run(addBlankSheet).catch(async (error: HostError) => {
    const isProtected = error.fault === "unknown" && (await run(isStructureProtected));
    throw isProtected ? new HostError("workbookProtected", error.message) : error;
  });
  const info = { id, name: freeSheetName(plan.name, taken) };
  await run((context) => fillSheet(context, info, plan)).catch(async (error: HostError) => {
    const removal = Excel.run({ delayForCellEdit: true }, async ({ workbook }) =>
      workbook.worksheets.getItem(id).delete(),
    )
      // The first failure is the one to report.
      .catch(() => undefined);
    // The removal waits for the user to leave the cell, and the message that asks for this must not wait with it.
    if (error.fault !== "cellBeingEdited") await removal;
    throw error;
  });
  return info;
}

async function updateSheet(context: Excel.RequestContext, id: string, update: SheetUpdate): Promise<SheetInfo> {
  const sheet = await openSheet(context, id);
  const protection = sheet.protection.load("protected");
  sheet.load("visibility");
  await context.sync();
  if (protection.protected) throw new HostError("sheetProtected");
  if (sheet.visibility !== "Visible") sheet.visibility = "Visible";
  for (const area of update.clear) {
    const range = rangeOf(sheet, area);
    range.unmerge();
    range.clear("All");
  }
  for (const shift of update.shifts) queueShift(sheet, shift);
  queueContent(sheet, update);
  queueShowing(sheet, update);
  return { id, name: sheet.name };
}

/** The open workbook, through Office.js and nothing newer than ExcelApi 1.12. Excel.run sends what a batch leaves queued. */
export const excelWorkbook: Workbook = {
  readSelection: () => run(readSelection),
  findSheets: (prefix) => run((context) => findSheets(context, prefix)),
  readSheet: (id) => run((context) => readSheet(context, id)),
  addSheet,
  updateSheet: (id, update) => run((context) => updateSheet(context, id, update)),
};
