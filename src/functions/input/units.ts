import type { Vocabulary } from "../../locales/words";
import { findWord } from "./words";

export type Unit = "mm" | "um" | "cm" | "m" | "degree" | "arcminute" | "percent" | "pieces";

const NAMES: Vocabulary<Unit> = {
  mm: { en: "mm", ru: "мм", also: ["миллиметрах", "millimetres", "millimeters"] },
  um: {
    en: "µm",
    ru: "мкм",
    also: ["micron", "microns", "микрон", "микрона", "микронов", "микронах", "микрометрах", "micrometres"],
  },
  cm: { en: "cm", ru: "см" },
  m: { en: "m", ru: "м" },
  degree: { en: "deg", ru: "град", also: ["°", "º", "degrees", "градусы", "градусов"] },
  arcminute: { en: "arcmin", ru: "угл. мин", also: ["′"] },
  percent: { en: "%", ru: "%" },
  pieces: { en: "pcs", ru: "шт" },
};

/** What each unit measures, and how many of that quantity's smallest unit it holds. */
const MEASURES: Record<Unit, readonly [quantity: string, size: number]> = {
  um: ["length", 1],
  mm: ["length", 1e3],
  cm: ["length", 1e4],
  m: ["length", 1e6],
  arcminute: ["angle", 1],
  degree: ["angle", 60],
  percent: ["share", 1],
  pieces: ["count", 1],
};

/** A long column repeats one unit, so the last look-up is kept. */
let last: { readonly text: string; readonly unit?: Unit | undefined } = { text: "" };

export function findUnit(text: string): Unit | undefined {
  if (text !== last.text) last = { text, unit: findWord(text, NAMES) };
  return last.unit;
}

/** The value in another unit, or undefined if that unit measures something else. */
export function convert(value: number, from: Unit, to: Unit | undefined): number | undefined {
  if (from === to) return value;
  if (to === undefined || MEASURES[from][0] !== MEASURES[to][0]) return undefined;
  const [given, wanted] = [MEASURES[from][1], MEASURES[to][1]];
  // Dividing by a whole number, not multiplying by 0.001, makes 48 µm exactly the double 0.048.
  return given < wanted ? value / (wanted / given) : value * (given / wanted);
}
