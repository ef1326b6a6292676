import type { ICellData } from "@univerjs/core";
import { typedValue } from "../hosts/univer/cells";

const DECIMAL = /^[+-]?(?:\d{1,3}(?: \d{3})+|\d*)[.,]\d+$/;
/** 45e8 is a size with its tolerance class; 12-0,11 and 7-8 are a size with its deviation and an accuracy grade. */
const DRAWING_NOTATION = /^\d[\d.,]* ?(?:e\d\d?|[+-]\d[\d.,]*)$/i;

/**
 * What typed or pasted text is, where Univer would guess wrong: it takes 1,250 for a thousand or 3.10 for a date,
 * depending on the language. Here a lone comma or point is always the decimal one, as it is for our functions.
 */
export function readEntry(text: string): ICellData | undefined {
  const plain = text.replace(/\s+/g, " ").replace(/[−–]/g, "-").trim();
  if (DECIMAL.test(plain)) return typedValue(Number(plain.replaceAll(" ", "").replace(",", ".")));
  return DRAWING_NOTATION.test(plain) ? typedValue(text.trim()) : undefined;
}

/** Text, quoted sheet names and array constants: no separator inside them is translated. */
const VERBATIM = /("(?:[^"]|"")*"|'(?:[^']|'')*'|\{[^}]*\})/;

/** Outside a function's brackets a comma cannot separate arguments. */
function hasCommaOutsideCalls(code: string): boolean {
  const open: boolean[] = [];
  for (const [token] of code.matchAll(/[\p{L}\d]?\(|[),]/gu)) {
    if (token === ")") open.pop();
    else if (token !== ",") open.push(token !== "(");
    else if (!open.at(-1)) return true;
  }
  return false;
}

/** Turns a formula typed as in Russian Excel, =DOPUSK.ITTOL(45,5;7), into Univer's notation. Any other is unchanged. */
export function toInvariant(formula: string): string {
  const parts = formula.split(VERBATIM);
  const code = parts.filter((_, index) => index % 2 === 0).join("");
  if (!code.includes(";") && !hasCommaOutsideCalls(code)) return formula;
  const translate = (part: string): string =>
    part.replace(/(?<![\p{L}\d$.])(\d+),(?=\d)/gu, "$1.").replaceAll(";", ",");
  return parts.map((part, index) => (index % 2 === 0 ? translate(part) : part)).join("");
}

/** A number without a format, rounded as Excel does to fit `places` characters. Univer would show 2.99998 as 3.E+00. */
export function fitNumber(value: number, places: number): string {
  const exact = String(Number(value.toPrecision(12)));
  if (exact.length <= places && !exact.includes("e")) return exact;
  const decimals = places - value.toFixed(1).indexOf(".") - 1;
  const rounded = value.toFixed(Math.min(Math.max(decimals, 0), 12));
  const keepsDigits = rounded.replace(/^[-0.]*/, "").length >= 3 && rounded.length <= places;
  return keepsDigits ? String(Number(rounded)) : value.toExponential(2).toUpperCase();
}
