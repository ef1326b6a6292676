// Values as the text of a field, and back.
import { denoise, limits, limitsOf, tolerance, type Limits, type Size } from "../../core/lengths";
import { refuse, unlessRefused } from "../../core/refusal";
import { plainText, type Cell } from "../../functions/input/cells";
import { readLength } from "../../functions/input/numbers";
import { readSize } from "../../functions/input/sizes";
import { formatEditable } from "../../locales/numbers";
import type { Language } from "../../locales/phrase";

export function cellText(cell: Cell | undefined, language: Language): string {
  return typeof cell === "number"
    ? formatEditable(cell, language)
    : typeof cell === "string"
      ? cell
      : plainText(cell ?? null);
}

/** A size in drawing notation, in the shortest form that reads back the same. */
export function sizeText(size: Size, language: Language): string {
  const digits = (value: number): string => formatEditable(Number(value.toFixed(10)), language);
  const signed = (value: number): string => (value > 0 ? "+" : "") + digits(value);
  const [nominal, upper, lower] = [digits(size.nominal), denoise(size.upper), denoise(size.lower)];
  if (upper === 0 && lower === 0) return nominal;
  const full = `${nominal} ${signed(upper)}/${signed(lower)}`;
  const short =
    upper === -lower
      ? `${nominal}±${digits(upper)}`
      : upper === 0 || lower === 0
        ? nominal + signed(upper + lower)
        : full;
  return (
    [short, full].find((text) => unlessRefused(() => readSize(text))) ?? `${full} ${language === "ru" ? "мм" : "mm"}`
  );
}

const RANGE = /^(?:(?:от|from) )?(.+?) ?(?:\.{2,3}|…|÷| до | to ) ?(.+)$/i;

/** Limits typed as a range, 0,25..0,75, or as a size with its tolerance, 0,5±0,25 or 45h11. */
export function readLimits(typed: string): Limits {
  const text = plainText(typed);
  const [, min, max] = (text.length < 100 && RANGE.exec(text)) || [];
  const found = min && max ? limits(readLength(min), readLength(max)) : limitsOf(readSize(text));
  return denoise(tolerance(found)) > 0 ? found : refuse("limitsNeeded", { text });
}

export function limitsText(min: Cell, max: Cell, language: Language): string {
  const text = (cell: Cell): string => cellText(typeof cell === "number" ? Number(cell.toFixed(10)) : cell, language);
  return `${text(min)}..${text(max)}`;
}
