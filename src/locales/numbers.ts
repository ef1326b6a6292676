import type { Language } from "./phrase";

/** Turns JavaScript's digits into the reader's: a true minus, a decimal comma in Russian, long numbers in threes. */
function localise(digits: string, language: Language): string {
  const unsigned = /^-[0.]*$/.test(digits) ? digits.slice(1) : digits;
  return unsigned
    .replace(/(^-?)(\d{5,})/, (_, sign: string, whole: string) => sign + whole.replace(/\B(?=(\d{3})+$)/g, "\u00a0"))
    .replaceAll("-", "−")
    .replace(".", language === "ru" ? "," : ".");
}

/** Rounds as a spreadsheet does: by the decimal value, halves away from zero, so 2.6875 and 1.0005 both go up. */
function toDecimals(value: number, decimals: number): string {
  const scale = 10 ** decimals;
  const rounded = (Math.sign(value) * Math.round(Number((Math.abs(value) * scale).toPrecision(14)))) / scale;
  return rounded.toFixed(decimals);
}

export function formatFixed(value: number, language: Language, least: number, most = least): string {
  const digits = toDecimals(value, most);
  const spare = most > least ? digits.replace(new RegExp(`0{1,${most - least}}$`), "").replace(/\.$/, "") : digits;
  return localise(spare, language);
}

/** A number for a sentence: up to six decimals, more if a small number needs them, and never float noise. */
export function formatNumber(value: number, language: Language): string {
  const magnitude = Math.abs(value);
  if (!Number.isFinite(value)) return value < 0 ? "−∞" : "∞";
  if (magnitude < 1e-12) return "0";
  if (magnitude >= 1e15) return localise(value.toExponential(2).toUpperCase(), language);
  return formatFixed(value, language, 0, Math.max(6, 2 - Math.floor(Math.log10(magnitude))));
}

export function formatPercent(share: number, language: Language): string {
  if (share > 0 && share < 1e-9) return `<\u00a0${formatNumber(1e-7, language)}\u00a0%`;
  const rounded = Number((share * 100).toPrecision(3));
  // A share just short of the whole must not read as certainty.
  if (rounded === 100 && share < 1 - 1e-12) return `>\u00a0${formatNumber(99.9, language)}\u00a0%`;
  return `${formatNumber(rounded, language)}\u00a0%`;
}

/** A deviation as a drawing shows it: a plus on positives, no sign on zero, no digit lost. */
export function formatDeviation(value: number, language: Language): string {
  const digits = formatNumber(value, language);
  return value > 0 && digits !== "0" ? `+${digits}` : digits;
}

/** A number for an input field, with every digit that a spreadsheet keeps. */
export function formatEditable(value: number, language: Language): string {
  const digits = Math.abs(value) < 1e-12 ? "0" : String(Number(value.toPrecision(15)));
  return language === "ru" ? digits.replace(".", ",") : digits;
}

/** Keeps each number in a sentence on the same line as its unit. */
export function withUnitsJoined(text: string): string {
  return text.replace(/(\d) (?=(?:мм|мкм|mm|µm|%)(?!\p{L}))/gu, "$1\u00a0");
}
