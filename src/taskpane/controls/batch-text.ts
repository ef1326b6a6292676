// The batch as the user types it: a line for each unit, with its number and a colon first if it has one of its own.
import type { BatchMode, MeasuredUnit } from "../../core/fitting/job";
import { refuse, within } from "../../core/refusal";
import { isEmpty, type Cell } from "../../functions/input/cells";
import { readLength } from "../../functions/input/numbers";
import type { Language } from "../../locales/phrase";
import { cellText } from "./typed";

/** More would not fit one request to Excel on the web. KTABLE itself takes 200,000. */
export const MAX_UNITS = 5000;

function readUnit(line: string, index: number, mode: BatchMode): MeasuredUnit {
  const colon = line.lastIndexOf(":");
  const name = colon < 0 ? "" : line.slice(0, colon).trim();
  const rest = line.slice(colon + 1).trim();
  const parts = rest
    .split(mode === "readings" && !/[\t;]/.test(rest) ? /\s+(?=[-−+\d])/ : /[\t;]/)
    .filter((part) => !isEmpty(part));
  const wanted = mode === "readings" ? 2 : 1;
  if (parts.length !== 0 && parts.length !== wanted) refuse("valuesInLine", { found: parts.length, wanted });
  return {
    name: name === "" ? index + 1 : /^[1-9]\d{0,8}$/.test(name) ? Number(name) : name,
    values: parts.map((part) => readLength(part)),
  };
}

export function readUnits(text: string, mode: BatchMode): MeasuredUnit[] {
  const lines = isEmpty(text) ? [] : text.trimEnd().split(/\r?\n/);
  if (lines.length > MAX_UNITS) refuse("tooManyRows", { limit: MAX_UNITS });
  return lines.map((line, row) => within({ row }, () => readUnit(line, row, mode)));
}

export function unitsText(
  units: readonly { name?: Cell; values: readonly (Cell | undefined)[] }[],
  language: Language,
): string {
  const lines = units.map(({ name, values }, index) => {
    const number = isEmpty(name) || String(name) === String(index + 1) ? "" : `${String(name).replace(/\s+/g, " ")}: `;
    return number + (values.every(isEmpty) ? "" : values.map((value) => cellText(value, language)).join("; "));
  });
  return lines.join("\n").trimEnd();
}
