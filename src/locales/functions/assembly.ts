export const assemblyFunction = {
  description: {
    en: "Compares full and partial interchangeability, selective assembly, fitting and shims for a chain, and recommends one for the batch. A figure is empty where its method cannot hold the closing link.",
    ru: "Сравнивает для цепи полную и неполную взаимозаменяемость, селективную сборку, пригонку и регулирование прокладками и рекомендует метод для партии. Если метод не обеспечивает замыкающее звено, его показатели пусты.",
  },
  source: {
    en: "Dopusk's own rules of choice; see the guide to dimensional chains",
    ru: "Правила выбора, принятые в Dopusk; см. руководство по размерным цепям",
  },
};

export const assemblyArguments = {
  links: {
    name: { en: "links", ru: "звенья" },
    description: {
      en: "The whole chain, as for CHAIN. Under a header, “yes” in a column named Bought marks a link whose tolerance cannot be tightened.",
      ru: "Вся цепь, как для CHAIN. В таблице с заголовком «да» в столбце «Покупное» отмечает звено, допуск которого ужесточить нельзя.",
    },
  },
  sizingError: {
    name: { en: "sizingError", ru: "погрешность_измерения" },
    description: {
      en: "εрк: the error in measuring the cavity for a compensator, with that of any gauge, mm.",
      ru: "εрк — погрешность измерения полости под компенсатор вместе с погрешностью эталона, мм.",
    },
  },
  fittingError: {
    name: { en: "fittingError", ru: "погрешность_пригонки" },
    description: {
      en: "εп: the error in machining a compensator, taken for its blank too, mm.",
      ru: "εп — погрешность пригонки компенсатора, мм. Она же принимается для его заготовки.",
    },
  },
  shopGrade: {
    name: { en: "shopGrade", ru: "экономический_квалитет" },
    description: {
      en: "The finest grade, 5 to 18, that the shop holds at ordinary cost; 10 by default.",
      ru: "Самый точный квалитет (5…18), который цех выдерживает без удорожания, по умолчанию 10.",
    },
  },
};

export const ASSEMBLY_KEYS = {
  method: {
    en: "Recommended method: full, partial, selective, fitting, shims or none",
    ru: "Рекомендуемый метод: full, partial, selective, fitting, shims или none",
  },
  reason: {
    en: "Reason: asDrawn, shopGrade, smallBatch, shortChain, series or lastResort",
    ru: "Причина: asDrawn, shopGrade, smallBatch, shortChain, series или lastResort",
  },
  fullAsDrawn: {
    en: "The given tolerances allow full interchangeability",
    ru: "Заданных допусков достаточно для полной взаимозаменяемости",
  },
  fullGrade: { en: "Grade for full interchangeability", ru: "Квалитет для полной взаимозаменяемости" },
  fullShift: {
    en: "Change of the adjusting link that centres the worst case",
    ru: "Поправка увязочного звена по методу максимума-минимума",
  },
  partialAsDrawn: {
    en: "The given tolerances allow partial interchangeability",
    ru: "Заданных допусков достаточно для неполной взаимозаменяемости",
  },
  partialGrade: { en: "Grade for partial interchangeability", ru: "Квалитет для неполной взаимозаменяемости" },
  partialShift: {
    en: "Change of the adjusting link that centres the mean",
    ru: "Поправка увязочного звена по вероятностному методу",
  },
  partialRisk: { en: "Rejects with the given tolerances, centred", ru: "Брак при заданных допусках после увязки" },
  groups: { en: "Sorting groups", ru: "Число групп сортировки" },
  fitShare: { en: "Share of units to be fitted", ru: "Доля изделий с пригонкой" },
  allowance: { en: "Greatest allowance", ru: "Наибольший припуск на пригонку" },
  shims: { en: "Shims in a kit", ru: "Прокладок в комплекте" },
  shimStep: { en: "Thickness of a shim", ru: "Толщина прокладки" },
  shimRisk: { en: "Rejects with shims", ru: "Брак при сборке с прокладками" },
};
