import type { Phrase } from "./phrase";

export const UNITS = {
  mm: { en: "mm", ru: "мм" },
  um: { en: "µm", ru: "мкм" },
  degree: { en: "deg", ru: "град." },
  arcminute: { en: "arcmin", ru: "угл. мин" },
  pieces: { en: "pcs", ru: "шт." },
  ppm: { en: "ppm", ru: "на млн" },
} satisfies Record<string, Phrase>;
