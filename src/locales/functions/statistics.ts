import type { Phrase } from "../phrase";

function appendixTable(table: string): Phrase {
  return {
    en: `O. A. Medvedev, Achieving assembly accuracy by fitting (in Russian), Brest, 2020, appendix, table ${table}`,
    ru: `Медведев О. А. Достижение точности сборки машин методом пригонки. Брест, 2020. Приложение, таблица ${table}`,
  };
}

export const statisticsArguments = {
  t: {
    name: { en: "t", ru: "t" },
    description: {
      en: "A number of standard deviations, or a range of them.",
      ru: "Число средних квадратических отклонений или диапазон таких чисел.",
    },
  },
  share: {
    name: { en: "share", ru: "доля" },
    description: {
      en: "The risk as a fraction up to 0.2, such as 0.0027, or as text such as “0.27%” or “32%”.",
      ru: "Риск: доля не больше 0,2 (например, 0,0027) или текст вида «0,27%», «32%».",
    },
  },
  size: {
    name: { en: "size", ru: "размер" },
    description: { en: "Nominal size, mm.", ru: "Номинальный размер, мм." },
  },
  measuredSize: {
    name: { en: "size", ru: "размер" },
    description: { en: "The size to be measured, mm.", ru: "Измеряемый размер, мм." },
  },
  grade: {
    name: { en: "grade", ru: "квалитет" },
    description: {
      en: "Tolerance grade: 1 to 18, or text such as IT7, IT0, IT01.",
      ru: "Квалитет: от 1 до 18 или текст вида IT7, IT0, IT01.",
    },
  },
  processGrade: {
    name: { en: "grade", ru: "квалитет" },
    description: {
      en: "A tolerance grade that the process holds. Its coarsest if omitted.",
      ru: "Квалитет из тех, что даёт этот метод. По умолчанию самый грубый.",
    },
  },
  process: {
    name: { en: "process", ru: "метод_обработки" },
    description: {
      en: "Rough, finish or fine milling or grinding; rough or finish planing or broaching; lapping; scraping. For example “finish milling”.",
      ru: "Фрезерование или шлифование (черновое, чистовое, тонкое), строгание или протягивание (черновое, чистовое), притирка, шабрение. Например, «фрезерование чистовое».",
    },
  },
  instrument: {
    name: { en: "instrument", ru: "средство_измерения" },
    description: {
      en: "caliper 0.1, caliper 0.05, micrometer, bore gauge, dial indicator, fine indicator, microscope, feeler 0.01 or feeler 0.1.",
      ru: "«штангенциркуль 0,1», «штангенциркуль 0,05», «микрометр», «нутромер», «ИЧ-10», «1 МИГ», «микроскоп», «щупы 0,01» или «щупы 0,1».",
    },
  },
};

export const statisticsFunctions = {
  LAPLACE: {
    description: {
      en: "Laplace's function Φ(t): the normal probability between 0 and t. A range gives a range.",
      ru: "Функция Лапласа Φ(t): вероятность попасть между 0 и t при нормальном законе. Для диапазона возвращает диапазон.",
    },
    source: appendixTable("4"),
  },
  RISKCOEF: {
    description: {
      en: "The risk coefficient t that leaves the given share outside ±t: 1 − 2Φ(t) = share.",
      ru: "Коэффициент риска t, при котором за пределы ±t выходит заданная доля: 1 − 2Φ(t) = доля.",
    },
    source: appendixTable("4"),
  },
  ITTOL: {
    description: {
      en: "The standard tolerance of a size at a grade, mm.",
      ru: "Стандартный допуск размера по квалитету, мм.",
    },
    source: { en: "ISO 286-1:2010, table 1", ru: "ГОСТ 25346-2013 (ISO 286-1:2010), таблица 1" },
  },
  PROCESSERR: {
    description: {
      en: "The tolerance that a machining process holds on a size between flat faces, mm.",
      ru: "Погрешность обработки: допуск, который метод выдерживает на размере между плоскими поверхностями, мм.",
    },
    source: appendixTable("2"),
  },
  INSTRUMENTERR: {
    description: {
      en: "The limit error of measuring a size with an instrument, mm.",
      ru: "Предельная погрешность измерения размера выбранным средством, мм.",
    },
    source: appendixTable("3"),
  },
};
