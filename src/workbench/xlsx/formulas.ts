// How a formula is spelled in an xlsx file, and how in a cell.
import { IFunctionService, LexerTreeBuilder, NEW_EXCEL_FUNCTIONS } from "@univerjs/engine-formula";
import { FUNCTIONS } from "../../functions/catalogue";
import { NAMESPACE, type Definition } from "../../functions/definition";
import type { Spreadsheet } from "../../hosts/univer/spreadsheet";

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

/** The variables of LET and LAMBDA have a prefix of their own, and it takes Univer's parser to find them. */
function withVariablesMarked(formula: string, { injector }: Spreadsheet): string {
  if (!functionsIn(formula).some((name) => name === "LET" || name === "LAMBDA")) return formula;
  const isFunction = (name: string | number): boolean => injector.get(IFunctionService).hasExecutor(String(name));
  return injector.get(LexerTreeBuilder).getNewFormulaWithPrefix(formula, isFunction) ?? formula;
}

export function toFile(formula: string, spreadsheet: Spreadsheet): string {
  return renameCalls(withVariablesMarked(formula, spreadsheet).replace(/^=/, ""), (written) => {
    const name = written.toUpperCase();
    if (name.startsWith(OURS)) return OURS_IN_FILE + name.slice(OURS.length);
    if (WORKSHEET_ONLY.includes(name)) return `_xlfn._xlws.${name}`;
    return NEW_EXCEL_FUNCTIONS.has(name) ? `_xlfn.${name}` : written;
  });
}

export function fromFile(formula: string): string {
  const ours = new RegExp(`^${OURS_IN_FILE}`, "i");
  const plain = formula.replace(/("(?:[^"]|"")*")|_xlpm\./g, "$1");
  return `=${renameCalls(plain, (name) => name.replace(/^(?:_xlfn\.|_xlws\.|_xludf\.)+/i, "").replace(ours, OURS))}`;
}

const AGGREGATES = ["SUM", "COUNT", "COUNTA", "MIN", "MAX", "AVERAGE", "AND", "OR"];
const SCALARS = ["IF", "IFERROR", "ISNUMBER", "CHOOSE", "SWITCH", "NOT", "ROUND", "ABS", "SQRT"];
const TOKEN = /"(?:[^"]|"")*"|(?:'(?:[^']|'')*'|[\p{L}\d_.$!:#])+\(?|\S/gu;
const ONE_VALUE = /^(?:".*"|[\d.]+E?\d*|TRUE|FALSE|(?:.*!)?\$?[A-Z]{1,3}\$?\d+|[-+*/^&=<>%])$/is;

/**
 * Whether a formula means the same by Excel's old rules, which cut a range down to one cell wherever one value is
 * expected. Only such a formula may go unmarked as a dynamic array. That is worth finding out, since LibreOffice
 * shows its saved value, but recalculates every array formula and has no DOPUSK functions to do it with.
 */
export function isPlain(formula: string): boolean {
  const tokens = formula.slice(1).match(TOKEN) ?? [];
  const calls: { name: string; argument: number }[] = [];
  const ours = (name: string): Definition | undefined => FUNCTIONS.find(({ id }) => OURS + id === name);
  return tokens.every((token, index) => {
    const call = calls.at(-1);
    if (token.endsWith("(")) {
      const name = token.slice(0, -1).toUpperCase();
      calls.push({ name, argument: 0 });
      return ["", ...AGGREGATES, ...SCALARS].includes(name) || ours(name) !== undefined;
    }
    if (token === ")") return calls.pop() !== undefined;
    if (token === "," && call) return ++call.argument > 0;
    if (ONE_VALUE.test(token)) return true;
    const isWholeArgument = /[(,]$/.test(tokens[index - 1] ?? "") && /^[,)]$/.test(tokens[index + 1] ?? "");
    if (!call || !isWholeArgument) return false;
    const definition = ours(call.name);
    if (!definition) return AGGREGATES.includes(call.name);
    return definition.shape !== "table" && Object.values(definition.args)[call.argument]?.isRange === true;
  });
}
