import type { Cell as SheetCell, CellValue, Worksheet } from "exceljs";
import { refuse } from "../core/refusal";
import type { Cell } from "../functions/input/cells";
import { rectangular, type Grid } from "./grid";

/** A date comes as the text 31.12.2026, as it does from a selection, so that no reader takes it for its serial number. */
function plainValue(value: CellValue): Cell {
  if (value === null || value === undefined) return "";
  if (typeof value !== "object") return value;
  if (value instanceof Date) return value.toLocaleDateString("ru-RU", { timeZone: "UTC" });
  if ("error" in value) return value.error;
  if ("richText" in value) return value.richText.map(({ text }) => text).join("");
  return "text" in value ? plainValue(value.text) : "";
}

function valueOf(cell: SheetCell): Cell {
  if (cell.master !== cell) return "";
  if (!cell.formula) return plainValue(cell.value);
  const result = cell.result as CellValue;
  if (result !== undefined) return plainValue(result);
  // ExcelJS cannot tell a saved "" from no saved value. Any other formula stays as text, for its reader to refuse.
  return cell.formula.includes('""') ? "" : `=${cell.formula}`;
}

function gridOf(sheet: Worksheet): Grid {
  const rows: Cell[][] = [];
  const inPercent = new Set<number>();
  sheet.eachRow((cells, row) => {
    cells.eachCell((cell, column) => {
      const value = valueOf(cell);
      if (typeof value === "string" && value.includes("%")) inPercent.add(column);
      // Under a header in per cent, the cell that shows 5% must not be read as 0.05 %.
      const isPercent = typeof value === "number" && inPercent.has(column) && /[0#] ?%/.test(cell.numFmt);
      if (value !== "")
        (rows[row - 1] ??= [])[column - 1] = isPercent ? `${Number((value * 100).toPrecision(15))}%` : value;
    });
  });
  return { name: sheet.name, row: 0, column: 0, table: rectangular(rows) };
}

/** Parts of a sheet that values do not need. ExcelJS would expand a validation cell by cell. */
const IGNORED = [
  "dataValidations",
  "conditionalFormatting",
  "drawing",
  "picture",
  "hyperlinks",
  "tableParts",
  "extLst",
];

async function load(data: ArrayBuffer): Promise<Worksheet[]> {
  const { default: excel } = await import("exceljs");
  return (await new excel.Workbook().xlsx.load(data, { ignoreNodes: IGNORED })).worksheets;
}

/** ExcelJS fails on charts and comments as some programs write them, so such a workbook is read without them. */
async function loadBare(data: ArrayBuffer): Promise<Worksheet[]> {
  const { default: JSZip } = await import("jszip");
  const zip = await JSZip.loadAsync(data);
  for (const { name } of zip.file(/^xl\/(?:drawings|comments|tables|worksheets\/_rels)/)) zip.remove(name);
  return load(await zip.generateAsync({ type: "arraybuffer" }));
}

/** The visible sheets of a workbook, with each formula's saved value. */
export async function readWorkbook(data: ArrayBuffer): Promise<Grid[]> {
  const sheets = await load(data)
    .catch(() => loadBare(data))
    .catch(() => []);
  if (sheets.length === 0) refuse("unreadableFile", {});
  return sheets.filter(({ state }) => state !== "hidden" && state !== "veryHidden").map(gridOf);
}
