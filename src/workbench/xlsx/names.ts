// Defined names go in and out by hand: ExcelJS drops those that are formulas or belong to one sheet.
import type JSZip from "jszip";
import { edit, escapeXml, textOf, unescapeXml } from "./package";

export interface DefinedName {
  readonly name: string;
  /** Spelled as in the file. */
  readonly formula: string;
  /** The sheet that it belongs to; none for the whole workbook. */
  readonly sheet?: string | undefined;
}

export const PRINT_AREA = "_xlnm.Print_Area";
export const PRINT_TITLES = "_xlnm.Print_Titles";

const WORKBOOK_PART = "xl/workbook.xml";

function attribute(tag: string, name: string): string | undefined {
  const value = new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
  return value && unescapeXml(value);
}

function sheetNames(xml: string): (string | undefined)[] {
  return [...xml.matchAll(/<sheet\s[^>]*>/g)].map(([tag]) => attribute(tag, "name"));
}

/** Removes the names from the package and returns them. */
export async function takeNames(zip: JSZip): Promise<DefinedName[]> {
  const xml = await textOf(zip, WORKBOOK_PART);
  const sheets = sheetNames(xml);
  zip.file(WORKBOOK_PART, xml.replace(/<definedNames>.*<\/definedNames>/s, ""));
  return [...xml.matchAll(/(<definedName\s[^>]*>)([^<]+)</g)].map(([, tag = "", formula = ""]) => ({
    name: attribute(tag, "name") ?? "",
    formula: unescapeXml(formula),
    sheet: sheets[Number(attribute(tag, "localSheetId"))],
  }));
}

export async function putNames(zip: JSZip, names: readonly DefinedName[]): Promise<void> {
  if (names.length === 0) return;
  await edit(zip, WORKBOOK_PART, (xml) => {
    const sheets = sheetNames(xml);
    const tags = names.map(({ name, formula, sheet }) => {
      const scope = sheet === undefined ? "" : ` localSheetId="${sheets.indexOf(sheet)}"`;
      return `<definedName name="${escapeXml(name)}"${scope}>${escapeXml(formula)}</definedName>`;
    });
    return xml.replace("</sheets>", () => `</sheets><definedNames>${tags.join("")}</definedNames>`);
  });
}
