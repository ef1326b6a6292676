// The parts of an xlsx package that ExcelJS knows nothing of.
import type JSZip from "jszip";
import type { Loss } from "../../locales/workbench/page";

const SHEET_PART = /^xl\/worksheets\/[^/]+\.xml$/;
const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/** One record of cell metadata, "this is a dynamic array", as Excel itself saves it. */
const METADATA =
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` +
  `<metadata xmlns="${MAIN}" xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">` +
  `<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1"` +
  ` pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1"` +
  ` cellMeta="1"/></metadataTypes>` +
  `<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">` +
  `<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>` +
  `<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>`;

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function escapeXml(text: string): string {
  return text.replace(/\p{Cc}/gu, " ").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function unescapeXml(xml: string): string {
  return xml.replace(/&(#?)(\w+);/g, (entity, isCode: string, name: string) =>
    isCode ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? entity),
  );
}

export async function textOf(zip: JSZip, path: string): Promise<string> {
  return (await zip.file(path)?.async("string")) ?? "";
}

export async function edit(zip: JSZip, path: string, change: (xml: string) => string): Promise<void> {
  zip.file(path, change(await textOf(zip, path)));
}

/** Marks every array formula as dynamic. Excel would otherwise fix its size and show it in braces. */
export async function markDynamicArrays(zip: JSZip): Promise<void> {
  for (const { name } of zip.file(SHEET_PART)) {
    await edit(zip, name, (xml) => xml.replace(/<c ([^>]*)>(?=<f t="array")/g, '<c $1 cm="1">'));
  }
  zip.file("xl/metadata.xml", METADATA);
  const contentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml";
  const override = `<Override PartName="/xl/metadata.xml" ContentType="${contentType}"/>`;
  await edit(zip, "[Content_Types].xml", (xml) => xml.replace("</Types>", `${override}$&`));
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata";
  const relationship = `<Relationship Id="rIdMetadata" Type="${type}" Target="metadata.xml"/>`;
  await edit(zip, "xl/_rels/workbook.xml.rels", (xml) => xml.replace("</Relationships>", `${relationship}$&`));
}

/** Gives the pictures, in the order in which they were added, their alternative texts. */
export async function describePictures(zip: JSZip, descriptions: readonly string[]): Promise<void> {
  let next = 0;
  for (let part = 1; zip.file(`xl/drawings/drawing${part}.xml`); part++) {
    const describe = (tag: string): string => `${tag}descr="${escapeXml(descriptions[next++] ?? "")}" `;
    await edit(zip, `xl/drawings/drawing${part}.xml`, (xml) => xml.replace(/<xdr:cNvPr /g, describe));
  }
}

/** Removes the parts whose paths match, and every sheet's ties to them. */
export async function dropParts(zip: JSZip, paths: RegExp): Promise<void> {
  for (const { name } of zip.file(paths)) zip.remove(name);
  for (const { name } of zip.file(/^xl\/worksheets\/_rels\//)) {
    await edit(zip, name, (xml) => xml.replace(/<Relationship\s[^>]*>/g, (tag) => (paths.test(tag) ? "" : tag)));
  }
}

/** What gives each loss away: the path of a part, and perhaps something in its XML. */
const SIGNS: readonly (readonly [Loss, RegExp, RegExp?])[] = [
  ["charts", /^xl\/chart/],
  ["shapes", /^xl\/drawings\/[^/]+\.xml$/, /<(?:xdr:)?(?:sp|cxnSp|grpSp)[ >]/],
  ["shapes", /^xl\/(?:ctrlProps|activeX|diagrams)\//],
  ["pictures", /^xl\/(?:richData\/|media\/.*\.(?!png$|jpe?g$|gif$)\w+$)/i],
  ["embedded", /^xl\/embeddings\//],
  ["pivotTables", /^xl\/pivotTables\//],
  ["tables", /^xl\/tables\//],
  ["macros", /^xl\/vbaProject/],
  ["notes", /^xl\/(?:threadedC|c)omments/],
  ["externalLinks", /^xl\/(?:externalLinks\/|connections\.xml)/],
  ["hyperlinks", SHEET_PART, /<hyperlink /],
  ["conditionalFormats", SHEET_PART, /<(?:x14:)?(?:conditionalFormatting|sparklineGroup)[ >]/],
  ["validation", SHEET_PART, /<(?:x14:)?dataValidation /],
  ["filters", SHEET_PART, /<autoFilter |<(?:row|col) [^>]*outlineLevel="[1-9]/],
  ["protection", SHEET_PART, /<sheetProtection [^>]*sheet="(?:1|true)"/],
  ["protection", /^xl\/workbook\.xml$/, /<workbookProtection [^>]*lockStructure="(?:1|true)"/],
  ["pageBreaks", SHEET_PART, /<brk /],
  ["richText", /^xl\/sharedStrings\.xml$/, /<\/r>\s*<r>/],
];

/** What the file holds that the workbench has no place for. */
export async function lossesIn(zip: JSZip): Promise<Loss[]> {
  const texts = new Map<string, string>();
  const found: Loss[] = [];
  for (const [loss, path, content] of SIGNS) {
    for (const { name } of zip.file(path)) {
      if (content && !texts.has(name)) texts.set(name, await textOf(zip, name));
      if (!content || content.test(texts.get(name) ?? "")) found.push(loss);
    }
  }
  return found;
}
