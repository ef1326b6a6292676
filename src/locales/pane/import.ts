import { en, quoted, ru, type Phrase, type Wordable } from "../phrase";

export const importText = {
  sources: { en: "Where to take the data from", ru: "Откуда взять данные" },
  selection: { en: "From selection", ru: "Из выделения" },
  paste: { en: "Paste text", ru: "Вставить текст" },
  file: { en: "From file", ru: "Из файла" },
  pasted: { en: "Paste cells or text here (Ctrl+V)", ru: "Вставьте сюда ячейки или текст (Ctrl+V)" },
  sheet: { en: "Sheet", ru: "Лист" },
  read: (name: string | undefined): Phrase =>
    name === undefined
      ? { en: "What was read", ru: "Что прочитано" }
      : { en: en`Read from ${quoted(name)}`, ru: ru`Прочитано из ${quoted(name)}` },
  use: { en: "Use this data", ru: "Использовать" },
  cancel: { en: "Cancel", ru: "Отмена" },
  used: (count: number): Phrase => ({ en: en`Rows taken: ${count}.`, ru: ru`Принято строк: ${count}.` }),
  measurementsHint: {
    en: "A column or a row of numbers, from the sheet, the clipboard or an xlsx or CSV file. A title, a header and unit numbers may stay.",
    ru: "Столбец или строка чисел: с листа, из буфера обмена, из файла xlsx или CSV. Название, заголовок и номера единиц убирать не нужно.",
  },
  readingsHint: {
    en: "Two columns of numbers, from the sheet, the clipboard or an xlsx or CSV file. A title, a header and unit numbers may stay.",
    ru: "Два столбца чисел: с листа, из буфера обмена, из файла xlsx или CSV. Название, заголовок и номера единиц убирать не нужно.",
  },
  unitNumber: { en: "No.", ru: "№" },
  choose: { en: "Choose…", ru: "Выберите…" },
  severalSeries: {
    en: "The data has several series of numbers. Choose which to use.",
    ru: "В данных несколько рядов чисел. Выберите нужные.",
  },
  sameSeries: {
    en: "The same numbers are chosen twice. Choose different ones.",
    ru: "Один ряд чисел выбран дважды. Выберите разные.",
  },
  column: (name: Wordable): Phrase => ({ en: en`Column ${name}`, ru: ru`Столбец ${name}` }),
  row: (number: number): Phrase => ({ en: en`Row ${number}`, ru: ru`Строка ${number}` }),
  header: (text: string): Phrase => ({
    en: en`${quoted(text)} is taken for the header.`,
    ru: ru`${quoted(text)} считается заголовком.`,
  }),
  extremes: (count: number, least: number, greatest: number): Phrase => ({
    en: en`Values: ${count}, from ${least} to ${greatest} mm.`,
    ru: ru`Значений: ${count}, от ${least} до ${greatest} мм.`,
  }),
};
