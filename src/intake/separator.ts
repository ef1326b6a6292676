import { refuse, within } from "../core/refusal";
import { findUnit } from "../functions/input/units";
import { countsUp, isNumber } from "./grid";

const SAMPLE_LINES = 500;

/** Separators that never stand inside a number, the surest first. */
const SURE_SEPARATORS = ["\t", ";", "|"];

/** The mark between cells; "spaces" for text laid out by eye, and "none" for one column. */
export type Separator = { readonly mark: string } | { readonly spaces: RegExp } | "none";

interface Line {
  readonly row: number;
  readonly text: string;
}

/** The first filled lines, with the marks taken out of quoted cells. */
function sampleOf(text: string): Line[] {
  return text
    .replace(/(?<=^|[\n\t;|,] ?)"(?:[^"]|""){0,2000}"/g, (cell) => cell.replace(/[\t;|, "]/g, ""))
    .split("\n")
    .map((line, row) => ({ row, text: line }))
    .filter((line) => line.text.trim() !== "")
    .slice(0, SAMPLE_LINES);
}

function linesSplit(lines: readonly Line[], mark: string): number {
  return lines.filter(({ text }) => {
    const cells = text.split(mark);
    const filled = cells.filter((cell) => cell.trim() !== "");
    return /\d/.test(text) && cells.length > 1 && (filled.length > 1 || filled.every(isNumber));
  }).length;
}

function refuseUnclear(line: Line | undefined): void {
  if (line) within({ row: line.row, column: 0 }, () => refuse("separatorUnclear", { text: line.text.trim() }));
}

/** Whether a line names two columns, as "unit,size" does and "Size, mm" does not. */
function namesTwoColumns(line: Line | undefined): boolean {
  const [first, second, third] = line?.text.split(",") ?? [];
  return Boolean(first && second && third === undefined && !second.startsWith(" ") && !findUnit(second));
}

/** Every line of the body reads as one number; but 1,12 may be unit 1 of size 12, and 1 120,5 unit 1 of 120,5. */
function separatorOfNumbers(body: readonly Line[], header: Line | undefined): Separator {
  if (namesTwoColumns(header)) {
    const split = body.filter(({ text }) => text.includes(","));
    if (split.length === body.length) return { mark: "," };
    refuseUnclear(split[0]);
  }
  const starts = body.map(({ text }) => /^\s*(\d+)[, ]\d/.exec(text)?.[1] ?? "");
  if (starts[0] === "1" && starts.length > 2 && countsUp(starts)) refuseUnclear(body[0]);
  return "none";
}

/** Tells what stands between the cells of a text, where a comma may equally be a decimal comma. */
export function separatorOf(text: string): Separator {
  const lines = sampleOf(text);
  const scores = SURE_SEPARATORS.map((mark) => linesSplit(lines, mark));
  const best = Math.max(...scores);
  if (best > 0 && 2 * best >= linesSplit(lines, ",")) return { mark: SURE_SEPARATORS[scores.indexOf(best)] ?? "\t" };

  const start = lines.findIndex(
    (line) =>
      /\d/.test(line.text) &&
      !/\p{L}{3}/u.test(line.text.replace(/мкм/g, "")) &&
      /(?:^|[\s,])[^\p{L}\d]*\d/u.test(line.text),
  );
  const body = lines.slice(Math.max(start, 0));
  const most = (test: (line: string) => boolean): boolean =>
    2 * body.filter((line) => test(line.text.trim())).length >= body.length;
  if (start >= 0 && most(isNumber)) return separatorOfNumbers(body, lines[start - 1]);
  if (most((line) => /^[+−-]?\d+,\d+(?:, +[+−-]?\d+(?:,\d+)?)+,?$/.test(line))) return { spaces: /, +|,$/ };
  const hasColumnComma = (line: string): boolean => /\D,|,\D|,\d+[.,]\d|\.\d+,/.test(line);
  if (body.some((line) => /\d/.test(line.text)) && most(hasColumnComma)) return { mark: "," };
  if (most((line) => /\S {2,}\S/.test(line))) return { spaces: / {2,}/ };
  return most((line) => line.split(/ +/).filter(isNumber).length > 1) ? { spaces: / +/ } : { mark: "," };
}
