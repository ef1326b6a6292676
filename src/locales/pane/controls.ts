import { en, ru } from "../phrase";

export const controlText = {
  optional: { en: "(optional)", ru: "(необязательно)" },
  choose: { en: "— choose —", ru: "— выберите —" },
  limitsHint: {
    en: "As on the drawing, 0.5±0.25, or as limits, 0.25..0.75",
    ru: "Как на чертеже: 0,5±0,25 или пределами: 0,25..0,75",
  },
  limitsRead: (min: number, max: number, tolerance: number) => ({
    en: en`From ${min} to ${max} mm; tolerance ${tolerance} mm`,
    ru: ru`От ${min} до ${max} мм, допуск ${tolerance} мм`,
  }),
  moreRows: (count: number) => ({ en: en`Rows not shown: ${count}.`, ru: ru`Не показано строк: ${count}.` }),
};
