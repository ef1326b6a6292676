export const homeText = {
  question: { en: "What do you need to work out?", ru: "Что нужно рассчитать?" },
  purposes: {
    chains: {
      en: "Will the assembly come out within tolerance, and how should it be assembled?",
      ru: "Уложится ли сборка в допуск и каким методом её собирать?",
    },
    fitting: {
      en: "How thick to make a compensator, and how much to take off for each unit?",
      ru: "Какого размера делать компенсатор и сколько снять при пригонке?",
    },
    shims: {
      en: "Which shims, how many in a kit, and how many for the batch?",
      ru: "Какие нужны прокладки, сколько их в комплекте и на партию?",
    },
    fits: {
      en: "Which fit to choose, and how likely is it to be tight?",
      ru: "Какую выбрать посадку и насколько вероятен натяг?",
    },
    kinematics: {
      en: "What kinematic error and lost motion will a gear train have?",
      ru: "Каковы кинематическая погрешность и мёртвый ход привода?",
    },
  },
  savedTitle: { en: "Sheets in this workbook", ru: "Расчёты в этой книге" },
  savedHint: { en: "Choose a sheet to reopen it in its wizard.", ru: "Выберите лист, чтобы открыть его в мастере." },
  noneSaved: {
    en: "Sheets that the wizards write can be reopened here.",
    ru: "Здесь можно снова открыть листы, созданные мастерами.",
  },
  findSaved: { en: "Refresh the list", ru: "Обновить список" },
  tools: { en: "Tools", ru: "Инструменты" },
  manual: { en: "Manual", ru: "Руководство" },
  home: { en: "Home", ru: "На главную" },
  otherLanguage: { en: "RU", ru: "EN" },
  switchLanguage: { en: "RU: по-русски", ru: "EN: in English" },
  loading: { en: "Loading…", ru: "Загрузка…" },
  reload: { en: "Reload", ru: "Перезагрузить" },
  startAfresh: { en: "Discard the input and start afresh", ru: "Стереть данные и начать заново" },
};
