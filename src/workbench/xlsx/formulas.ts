// How a formula is spelled in an xlsx file, and how in a cell.
import { NEW_EXCEL_FUNCTIONS } from "@univerjs/engine-formula";
import { NAMESPACE } from "../../functions/definition";

/** A function's name before its bracket; text and quoted sheet names are matched only to be passed over. */
const CALL = /"(?:[^"]|"")*"|'(?:[^']|'')*'|([\p{L}_][\p{L}\d_.]*)(?=\()/gu;

/** Excel saves an add-in's DOPUSK.KMAX as _xldudf_DOPUSK_KMAX, and binds no other spelling when it opens a file. */
const OURS_IN_FILE = `_xldudf_${NAMESPACE}_`;
const OURS = `${NAMESPACE}.`;
const WORKSHEET_ONLY = ["FILTER", "SORT"];

function renameCalls(formula: string, rename: (name: string) => string): string {
  return formula.replace(CALL, (text, name: string | undefined) => (name === undefined ? text : rename(name)));
}

export function functionsIn(formula: string): string[] {
  return [...formula.matchAll(CALL)].flatMap(([, name]) => name?.toUpperCase() ?? []);
}

export function toFile(formula: string): string {
  return renameCalls(formula.replace(/^=/, ""), (written) => {
    const name = written.toUpperCase();
    if (name.startsWith(OURS)) return OURS_IN_FILE + name.slice(OURS.length);
    if (WORKSHEET_ONLY.includes(name)) return `_xlfn._xlws.${name}`;
    return NEW_EXCEL_FUNCTIONS.has(name) ? `_xlfn.${name}` : written;
  });
}

export function fromFile(formula: string): string {
  const ours = new RegExp(`^${OURS_IN_FILE}`, "i");
  return `=${renameCalls(formula, (name) => name.replace(/^(?:_xlfn\.|_xlws\.|_xludf\.)+/i, "").replace(ours, OURS))}`;
}

/** Excel reads a formula that is not marked as a dynamic array by its old rules, which cut a range down to one cell. */
export function mayWorkOnArrays(formula: string): boolean {
  return /[:{]/.test(formula.replace(/"(?:[^"]|"")*"/g, ""));
}
