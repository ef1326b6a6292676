import { times } from "../../src/core/lists";
import { CellError, invoke } from "../../src/functions/adapter";
import { NAMESPACE, type Definition } from "../../src/functions/definition";
import type { Cell, Table } from "../../src/functions/input/cells";
import { reference } from "../../src/locales/help";
import { formatEditable, formatNumber } from "../../src/locales/numbers";
import type { Language } from "../../src/locales/phrase";
import { areaAddress, cellAddress } from "../../src/sheets/address";
import { markup, scrolling, type Html } from "./html";

function shown(cell: Cell, language: Language, format: typeof formatNumber): string {
  if (typeof cell === "boolean") return reference[`${cell}`][language];
  return typeof cell === "number" ? format(cell, language) : (cell ?? "");
}

function cells(row: readonly Cell[], language: Language, format: typeof formatNumber): Html[] {
  return row.map((cell) => markup`<td class="${typeof cell}">${shown(cell, language, format)}</td>`);
}

/** A call as typed in that language's Excel. */
export function formula(id: string, args: readonly string[], language: Language): string {
  return `=${NAMESPACE}.${id}(${args.join(reference.separator[language])})`;
}

/** The ranges of an example, one under another from A1, as a piece of a sheet. */
function sheet(rows: Table, language: Language): Html {
  const width = Math.max(...rows.map((row) => row.length));
  const letters = times(width, (column) => markup`<th>${cellAddress(0, column).slice(0, -1)}</th>`);
  const body = rows.map((row, index) => {
    const padded = times(width, (column) => row[column] ?? null);
    return markup`<tr><th>${index + 1}</th>${cells(padded, language, formatEditable)}</tr>`;
  });
  const table = markup`<table class="cells"><tr><td class="corner"></td>${letters}</tr>${body}</table>`;
  return scrolling(table, reference.example[language]);
}

/** What the cell will show. The example's own result is a source's rounded figure, which the tests compare with this. */
function outcome(definition: Definition, language: Language): Html {
  const result = invoke(definition, definition.example.args);
  if (result instanceof CellError) throw new Error(`The example of ${definition.id} fails: ${result.message.en}`);
  const rows = typeof result === "object" ? result : [[result]];
  const [only, ...others] = rows.flat();
  const label = reference.gives[language];
  if (others.length === 0)
    return markup`<p>${label}: <strong>${shown(only ?? "", language, formatNumber)}</strong></p>`;
  const body = rows.map((row) => markup`<tr>${cells(row, language, formatNumber)}</tr>`);
  return markup`<p>${label}:</p>${scrolling(markup`<table class="cells">${body}</table>`, label)}`;
}

/** A function's example: the cells that it reads, its formula and its result. */
export function renderExample(definition: Definition, language: Language): Html {
  const rows: (readonly Cell[])[] = [];
  const args = definition.example.args.map((passed) => {
    if (typeof passed === "string") return `"${passed.replaceAll('"', '""')}"`;
    if (typeof passed !== "object" || passed === null) return shown(passed, language, formatEditable);
    if (rows.length > 0) rows.push([]);
    const area = { row: rows.length, column: 0, rows: passed.length, columns: passed[0]?.length ?? 1 };
    rows.push(...passed);
    return areaAddress(area);
  });
  while (args.at(-1) === "") args.pop();
  return markup`${rows.length > 0 && sheet(rows, language)}
    <p class="formula"><code>${formula(definition.id, args, language)}</code></p>
    ${outcome(definition, language)}`;
}
