import { UNITS } from "../locales/units";
import { formatDeviation } from "../locales/numbers";
import { fixed, inEach, percent, type Wordable } from "../locales/phrase";

/** How a number is shown: by a spreadsheet, and by us in the pane and in reports. Values are never rounded. */
export interface Format {
  /** An invariant number format. */
  readonly code: string;
  show(value: number): Wordable;
}

/** From `least` to `most` decimals. `least` is 1 or more, since Excel would leave a bare point after a whole number. */
export function decimals(least: number, most = least): Format {
  return { code: `0.${"0".repeat(least)}${"#".repeat(most - least)}`, show: (value) => fixed(value, least, most) };
}

/** Five significant digits of a value that will not change, however small it is. */
export function significant(value: number): Format {
  const places = value === 0 ? 1 : 4 - Math.floor(Math.log10(Math.abs(value)));
  return decimals(1, Math.min(Math.max(places, 1), 20));
}

export const FORMATS = {
  /** As typed: a nominal, a ratio. */
  plain: { code: "General", show: (value) => value },
  count: { code: "0", show: (value) => fixed(value, 0) },
  /** Millimetres. */
  length: decimals(3, 4),
  /** As on a drawing: a plus on positives, none on zero, no digit lost. */
  deviation: { code: "+0.0#####;-0.0#####;0", show: (value) => inEach((language) => formatDeviation(value, language)) },
  factor: decimals(2, 3),
  share: { code: "0.0#%", show: percent },
  /** A share that may be a few parts per million. */
  risk: { code: "[<0.0001]0.00####%;[<0.01]0.00##%;0.0#%", show: percent },
} satisfies Record<string, Format>;

/** The unit and format of the commonest quantities, to spread into a caption. */
export const IN_MM = { unit: UNITS.mm, format: FORMATS.length };
export const IN_PIECES = { unit: UNITS.pieces, format: FORMATS.count };
