import { en, ru, type Phrase } from "../phrase";

export const sheetText = {
  method: { en: "Method", ru: "Методика" },
  subject: { en: "Assembly or drawing number", ru: "Изделие, обозначение чертежа" },
  legend: {
    en: "Shaded yellow cells are inputs: change one and the sheet recalculates.",
    ru: "Жёлтые ячейки — исходные данные: измените любую, и лист пересчитается.",
  },
  inputs: { en: "Inputs", ru: "Исходные данные" },
  results: { en: "Results", ru: "Результаты расчёта" },
  conclusion: { en: "Conclusion", ru: "Заключение" },
  signatureHeaders: [
    { en: "Name", ru: "Фамилия" },
    { en: "Signature", ru: "Подпись" },
    { en: "Date", ru: "Дата" },
  ],
  signers: [
    { en: "Calculated by", ru: "Разработал" },
    { en: "Checked by", ru: "Проверил" },
  ],
  yes: { en: "yes", ru: "да" },
  no: { en: "no", ru: "нет" },
  noValue: { en: "cannot be calculated", ru: "не вычисляется" },
  figure: (number: number, caption: string) => ({
    en: en`Figure ${number}. ${caption}`,
    ru: ru`Рисунок ${number} — ${caption}`,
  }),
  reportName: (sheetName: Phrase) => ({ en: en`${sheetName}, report`, ru: ru`${sheetName}, отчёт` }),
};
