import { en, ru, type Phrase } from "../phrase";

export const selfTestText = {
  sheetName: { en: "Dopusk self-test", ru: "Самопроверка Dopusk" },
  hint: {
    en: "A scratch sheet: delete it when you have read the result. Each check shows what is expected and, under it, what this spreadsheet gave.",
    ru: "Временный лист: прочитав результат, удалите его. В каждой проверке указано, что ожидается и что получилось на самом деле.",
  },
  unjudged: { en: "The result is not in yet: see the pane.", ru: "Результата пока нет: см. панель." },
  passedAll: (count: number): Phrase => ({
    en: en`All checks passed: ${count}.`,
    ru: ru`Все проверки пройдены: ${count}.`,
  }),
  failedSome: (failed: number, count: number): Phrase => ({
    en: en`Checks failed: ${failed} of ${count}.`,
    ru: ru`Не пройдено проверок: ${failed} из ${count}.`,
  }),
  verdicts: {
    passed: { en: "passed", ru: "пройдена" },
    failed: { en: "FAILED", ru: "НЕ ПРОЙДЕНА" },
    noted: { en: "noted", ru: "к сведению" },
  },
  data: { en: "Data", ru: "Данные" },
  expected: { en: "Expected", ru: "Ожидается" },
  got: { en: "Got", ru: "Получено" },
};

export const probeTitles = {
  text: {
    en: "Text that looks like a formula, a number or a date stays text",
    ru: "Текст, похожий на формулу, число или дату, остаётся текстом",
  },
  dates: { en: "A date is told from a number", ru: "Дата отличается от числа" },
  typedNumbers: { en: "Numbers typed as text reach a function", ru: "Числа в виде текста доходят до функции" },
  measurements: {
    en: "Among measurements a blank is skipped and a zero counts",
    ru: "В измерениях пустая ячейка пропускается, а ноль учитывается",
  },
  wordedResult: { en: "A column of a result is put into words", ru: "Столбец результата заменяется словами" },
  nestedCalls: {
    en: "A function takes gathered cells, and another's result",
    ru: "Функция принимает собранные ячейки и результат другой функции",
  },
  blankLimit: { en: "A blank or omitted limit is no limit", ru: "Пустой или пропущенный предел не учитывается" },
  bareBlank: {
    en: "How a blank cell arrives: 0.5 if as zero, 0 if as nothing",
    ru: "Как приходит пустая ячейка: 0,5 — как ноль, 0 — как пустая",
  },
  partOfResult: {
    en: "INDEX takes a column from a function's result",
    ru: "ИНДЕКС берёт столбец из результата функции",
  },
  errorCodes: {
    en: "A boolean gives #VALUE! (3), and a gap in a table #N/A (7)",
    ru: "Логическое значение даёт #ЗНАЧ! (3), пробел в таблице — #Н/Д (7)",
  },
  errorInRange: {
    en: "What one bad cell in a range of sizes does to the others",
    ru: "Что одна ошибочная ячейка в диапазоне размеров делает с остальными",
  },
  message: {
    en: "Point at the error or its marker: a message should end in “…enter its error yourself.”",
    ru: "Наведите указатель на ошибку или её значок: сообщение должно кончаться словами «…введите погрешность сами.»",
  },
  recalculation: { en: "A result follows an edit of its input", ru: "Результат пересчитывается после правки данных" },
  formulas: {
    en: "Formulas are stored as written, with no @ added",
    ru: "Формулы сохраняются без изменений, без добавленного @",
  },
  hiddenMarker: { en: "A sheet is found by a mark in a hidden row", ru: "Лист находится по метке в скрытой строке" },
} satisfies Record<string, Phrase>;
