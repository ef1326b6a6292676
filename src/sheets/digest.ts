// A digest of a sheet's inputs tells whether the user has edited them since the wizard last saw the sheet.
import { isEmpty, type Cell } from "../functions/input/cells";
import { liveRows, type Document } from "./live";
import { plainValue } from "./report";
import type { SavedSheet } from "./saved";

/** FNV-1a over the filled inputs and their places. */
function digest(inputs: readonly (readonly [block: string, column: number, value: Cell])[]): string {
  let hash = 0x811c9dc5;
  for (const [block, column, value] of inputs) {
    if (isEmpty(value)) continue;
    const text = `${block} ${column} ${typeof value === "number" ? value.toPrecision(12) : value};`;
    for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(16);
}

export function digestOfDocument(document: Document): string {
  return digest(
    liveRows(document).flatMap(({ block, cells }) =>
      cells
        .filter(({ use }) => use === "input")
        .map(({ column, content = "" }) => [block, column, plainValue(content, document.language)] as const),
    ),
  );
}

export function digestOfSaved(saved: SavedSheet): string {
  return digest(
    saved.rows.flatMap((row) =>
      saved
        .inputColumns(row)
        .map((column) => [row.name.replace(/\.body$/, ""), column, saved.cell(row.index, column)] as const),
    ),
  );
}
