import { en, ru } from "../phrase";

export const controlText = {
  moreRows: (count: number) => ({ en: en`Rows not shown: ${count}.`, ru: ru`Не показано строк: ${count}.` }),
};
