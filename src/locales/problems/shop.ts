import type { ShopProblems } from "../../core/fitting/shop-problems";
import { en, ru, type Wording } from "../phrase";
import { INSTRUMENTS, PROCESSES } from "../words/shop";

export const shopProblems: Wording<ShopProblems> = {
  gradeOutsideProcess: ({ process, finest, coarsest }) => {
    const grades = finest === coarsest ? `IT${finest}` : `IT${finest}…IT${coarsest}`;
    return {
      en: en`The table gives ${grades} for ${PROCESSES[process]}. Use such a grade, or choose another process.`,
      ru: ru`Для метода «${PROCESSES[process]}» таблица даёт ${grades}. Укажите такой квалитет или выберите другой метод обработки.`,
    };
  },
  beyondInstrument: ({ instrument, size, limit }) => ({
    en: en`The table gives the error of “${INSTRUMENTS[instrument]}” only up to ${limit} mm, and the size is ${size} mm. Choose another instrument, or enter its error yourself.`,
    ru: ru`Для средства «${INSTRUMENTS[instrument]}» погрешность дана только до ${limit} мм, а размер равен ${size} мм. Выберите другое средство или введите погрешность сами.`,
  }),
};
