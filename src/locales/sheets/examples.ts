import type { Phrase } from "../phrase";

export const exampleText = {
  sheetName: (id: string): Phrase => ({ en: `Example ${id}`, ru: `Пример ${id}` }),
  hint: {
    en: "Change a yellow cell and the result follows. Select a green cell to see its formula.",
    ru: "Измените жёлтую ячейку, и результат пересчитается. Выделите зелёную, чтобы увидеть формулу.",
  },
  result: { en: "Result", ru: "Результат" },
  allResults: { en: "All results, with the item left out", ru: "Все результаты, если показатель не указан" },
};
