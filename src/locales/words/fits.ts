import type { Part } from "../../core/fits/classes";
import type { Vocabulary } from "../words";

/** The system of fits, named by the part whose field starts at the zero line. */
export const BASES: Vocabulary<Part> = {
  hole: {
    en: "hole basis",
    ru: "система отверстия",
    also: ["basic hole", "отверстие", "отверстия", "отв", "в системе отверстия", "СА"],
  },
  shaft: { en: "shaft basis", ru: "система вала", also: ["basic shaft", "вал", "вала", "в системе вала", "СВ"] },
};
