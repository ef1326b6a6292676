import { en, quoted, ru, type Phrase } from "../phrase";

export const wizardText = {
  steps: { en: "Steps", ru: "Шаги" },
  stepName: (number: number, title: Phrase) => ({ en: en`Step ${number}: ${title}`, ru: ru`Шаг ${number}: ${title}` }),
  result: { en: "Result", ru: "Результат" },
  back: { en: "Back", ru: "Назад" },
  next: { en: "Next", ru: "Далее" },
  clear: { en: "Clear", ru: "Очистить" },
  stopped: (count: number) => ({
    en: en`Mend what is marked to go on. Marked: ${count}.`,
    ru: ru`Исправьте отмеченное. Замечаний: ${count}.`,
  }),
  examples: { en: "Load an example", ru: "Загрузить пример" },
  replaced: { en: "Your earlier input has been set aside.", ru: "Ваши прежние данные отложены." },
  bringBack: { en: "Bring it back", ru: "Вернуть их" },
  forget: { en: "Discard it", ru: "Не нужны" },
  guide: { en: "Guide to this method", ru: "Справка по методу" },

  sheetTitle: { en: "Calculation sheet", ru: "Расчётный лист" },
  write: { en: "Write a new sheet", ru: "Создать лист" },
  written: (name: string) => ({
    en: en`The sheet ${quoted(name)} is ready. Change a yellow cell there and it recalculates.`,
    ru: ru`Лист ${quoted(name)} готов. Измените на нём жёлтую ячейку, и он пересчитается.`,
  }),
  update: (name: string) => ({ en: en`Update ${quoted(name)}`, ru: ru`Обновить ${quoted(name)}` }),
  updated: (name: string) => ({
    en: en`The sheet ${quoted(name)} is updated. Your own cells are untouched.`,
    ru: ru`Лист ${quoted(name)} обновлён. Ваши собственные ячейки не затронуты.`,
  }),
  sheetEdited: (name: string) => ({
    en: en`The inputs on ${quoted(name)} have been edited since the wizard last saw it. Updating would replace those edits.`,
    ru: ru`Исходные данные на листе ${quoted(name)} правили уже после мастера. Обновление заменит эти правки.`,
  }),
  disagrees: (name: string) => ({
    en: en`The results on ${quoted(name)} are not those that the wizard gets from its inputs. A formula may have been changed there, or data put in an inserted column, which the wizard does not read. Check the inputs here.`,
    ru: ru`Результаты на листе ${quoted(name)} расходятся с тем, что мастер получает по его исходным данным. Возможно, там изменена формула или данные внесены во вставленный столбец, который мастер не читает. Проверьте данные здесь.`,
  }),
  takeSheet: { en: "Take the sheet's inputs", ru: "Взять данные с листа" },
  overwrite: { en: "Replace them anyway", ru: "Всё равно заменить" },

  reportTitle: { en: "Report", ru: "Отчёт" },
  reportHint: {
    en: "Formulas with the numbers put in, figures and the conclusion. It opens without the add-in.",
    ru: "Формулы с подставленными числами, рисунки и заключение. Открывается без надстройки.",
  },
  reportSheet: { en: "Values-only sheet", ru: "Лист без формул" },
  reportWritten: (name: string) => ({
    en: en`The report is on the sheet ${quoted(name)}.`,
    ru: ru`Отчёт записан на лист ${quoted(name)}.`,
  }),
  print: { en: "Print", ru: "Печать" },
  printed: {
    en: "If no print dialog has opened, save the page and print it from a browser.",
    ru: "Если окно печати не открылось, сохраните страницу и напечатайте её из браузера.",
  },
  save: { en: "Save the page", ru: "Сохранить страницу" },
  saved: (name: string) => ({
    en: `Look for “${name}” among your downloads.`,
    ru: `Файл «${name}» ищите в загрузках.`,
  }),
};
