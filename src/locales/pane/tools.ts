import { en, quoted, ru, type Phrase } from "../phrase";

export const referenceText = {
  question: { en: "Which function do you need?", ru: "Какая функция нужна?" },
  search: { en: "Find a function", ru: "Найти функцию" },
  searchSample: { en: "name or word: KMAX, shim", ru: "имя или слово: KMAX, прокладка" },
  found: (count: number): Phrase => ({ en: en`Functions: ${count}.`, ru: ru`Функций: ${count}.` }),
  noneFound: { en: "Nothing found. Try a shorter word.", ru: "Ничего не найдено. Попробуйте слово покороче." },
  insert: { en: "Insert an example", ru: "Вставить пример" },
  inserted: (sheet: string): Phrase => ({
    en: en`The example is on the new sheet ${quoted(sheet)}.`,
    ru: ru`Пример — на новом листе ${quoted(sheet)}.`,
  }),
  help: (id: string): Phrase => ({ en: `Help on ${id}`, ru: `Справка по ${id}` }),
};

export const selfTestPaneText = {
  about: {
    en: "The self-test adds a scratch sheet, calls every function on an example with a known answer, and checks how this spreadsheet treats blanks, text and errors. Your own sheets are not touched.",
    ru: "Самопроверка добавляет временный лист, вызывает каждую функцию на примере с известным ответом и проверяет, как здесь обрабатываются пустые ячейки, текст и ошибки. Ваши листы не затрагиваются.",
  },
  run: { en: "Run the self-test", ru: "Запустить самопроверку" },
  doNotRely: {
    en: "Do not rely on the results here until this is mended. Copy the report and send it to whoever supports the add-in.",
    ru: "До исправления не полагайтесь на расчёты в этой программе. Скопируйте отчёт и отправьте тому, кто сопровождает надстройку.",
  },
  notCalculated: {
    en: "Some formulas gave no result. If they show #NAME?, restart Excel so that it loads the functions; if calculation is manual, make it automatic (Formulas → Calculation Options).",
    ru: "Часть формул не вычислена. Если в них #ИМЯ?, перезапустите Excel, чтобы он загрузил функции; если включён ручной пересчёт, включите автоматический (Формулы → Параметры вычислений).",
  },
  byEye: (address: string): Phrase => ({
    en: `One check is by eye: point at the error in cell ${address} or at its marker. A whole message should appear.`,
    ru: `Одна проверка — на глаз: наведите указатель на ошибку в ячейке ${address} или на её значок. Должно появиться сообщение целиком.`,
  }),
  report: { en: "Report", ru: "Отчёт" },
  reportHint: { en: "It holds none of your data.", ru: "Ваших данных в нём нет." },
  copy: { en: "Copy the report", ru: "Скопировать отчёт" },
  copied: { en: "The report is copied.", ru: "Отчёт скопирован." },
  copyByHand: { en: "The report is selected: press Ctrl+C.", ru: "Отчёт выделен: нажмите Ctrl+C." },
  help: { en: "What the self-test checks", ru: "Что проверяется" },
};
