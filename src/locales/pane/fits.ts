import { en, ru, type Wordable } from "../phrase";

export const fitText = {
  steps: {
    parts: { en: "Hole and shaft", ru: "Отверстие и вал" },
    required: { en: "Required clearance or interference", ru: "Требуемый зазор или натяг" },
    sorting: { en: "Selective assembly", ru: "Селективная сборка" },
  },

  given: { en: "The drawing gives", ru: "На чертеже указаны" },
  givenOptions: {
    fit: { en: "A size and a fit", ru: "Размер и посадка" },
    deviations: { en: "A size and four deviations", ru: "Размер и четыре отклонения" },
    limits: { en: "Each part's own size or limits", ru: "Размеры или пределы каждой детали" },
  },
  fitHint: { en: "Hole, then shaft: H7/k6", ru: "Отверстие, затем вал: H7/k6" },
  fitDiffers: (name: string) => ({
    en: en`The size is typed with another fit, ${name}. Keep one of the two.`,
    ru: ru`При размере записана другая посадка, ${name}. Оставьте одну из двух.`,
  }),
  pickFit: { en: "Or pick a fit", ru: "Или выберите посадку" },
  findFit: { en: "Find a fit by its clearance or interference", ru: "Подобрать посадку по зазору или натягу" },
  upper: { en: "Upper", ru: "Верхнее" },
  lower: { en: "Lower", ru: "Нижнее" },
  holeDeviations: { en: "Deviations of the hole", ru: "Отклонения отверстия" },
  shaftDeviations: { en: "Deviations of the shaft", ru: "Отклонения вала" },
  partHint: { en: "Such as 20H7, 20+0.03 or 19.98..20.01", ru: "Например, 20H7, 20+0,03 или 19,98..20,01" },
  zeroLineHint: {
    en: "The zero line. If empty, it is taken from the hole.",
    ru: "Нулевая линия. Если пусто, берётся по отверстию.",
  },
  noTolerance: {
    en: "Neither part has a tolerance. Give at least one of them two different deviations.",
    ru: "Ни у одной детали нет допуска. Задайте хотя бы одной из них разные отклонения.",
  },
  maybeMicrometres: (value: number) => ({
    en: en`${value} mm is a lot for this size. If you meant micrometres, type ${value / 1000} or “${value} µm”.`,
    ru: ru`${value} мм — очень много для такого размера. Если это микрометры, введите ${value / 1000} или «${value} мкм».`,
  }),
  limitSizes: { en: "Deviations and limit sizes, mm", ru: "Отклонения и предельные размеры, мм" },
  limitRows: {
    upper: { en: "Upper deviation", ru: "Верхнее отклонение" },
    lower: { en: "Lower deviation", ru: "Нижнее отклонение" },
    max: { en: "Greatest size", ru: "Наибольший размер" },
    min: { en: "Least size", ru: "Наименьший размер" },
    tolerance: { en: "Tolerance", ru: "Допуск" },
  },

  lean: { en: "Parts that crowd toward the go side", ru: "Смещение размеров к проходной стороне" },
  leanHint: {
    en: "A machinist who creeps up on the size leaves holes small and shafts large. Give the mean's shift from the middle of the field in half-tolerances: 0 is none, 1 is the go limit itself.",
    ru: "При работе пробными проходами отверстия получаются ближе к наименьшему размеру, валы — к наибольшему. Укажите смещение среднего от середины поля в долях половины допуска: 0 — его нет, 1 — до самой границы.",
  },
  tHint: {
    en: "Probable limits lie t standard deviations from the mean.",
    ru: "Вероятные пределы отстоят от среднего на t·σ.",
  },
  wantsTable: {
    en: "Add a table for several fits and sizes",
    ru: "Добавить таблицу для нескольких посадок и размеров",
  },
  tableFits: { en: "Fits", ru: "Посадки" },
  tableSizes: { en: "Sizes", ru: "Размеры" },
  listHint: (limit: number) => ({
    en: en`Up to ${limit}, with semicolons between`,
    ru: ru`Не более ${limit}, через точку с запятой`,
  }),
  listTooLong: (limit: number) => ({
    en: en`The table has room for ${limit}. Shorten the list.`,
    ru: ru`В таблицу помещается не более ${limit}. Сократите список.`,
  }),

  requiredHint: {
    en: "Optional. One limit gives the share of joints within it; two also give the standard fits that meet them.",
    ru: "Необязательный шаг. По одному пределу найдём долю подходящих соединений, по двум — ещё и стандартные посадки.",
  },
  measure: { en: "What is required", ru: "Что требуется" },
  atLeast: { en: "At least", ru: "Не менее" },
  atMost: { en: "At most", ru: "Не более" },
  commonMark: { en: "★ marks a common fit.", ru: "★ — часто применяемая посадка." },
  noneFound: {
    en: "No standard fit of grades 5 to 12 stays within these limits. Widen them, or use selective assembly.",
    ru: "Ни одна стандартная посадка квалитетов 5–12 не укладывается в эти пределы. Расширьте их или примените селективную сборку.",
  },
  takeFit: { en: "Calculate with the fit", ru: "Принять посадку" },

  sorting: { en: "Sort the parts into groups", ru: "Сортировка деталей на группы" },
  sortingOptions: {
    none: { en: "No sorting", ru: "Не нужна" },
    count: { en: "A chosen number of groups", ru: "На заданное число групп" },
    fewest: { en: "The fewest that meet the requirement", ru: "На наименьшее число по требуемым пределам" },
  },
  needsRequirement: {
    en: "Give the required clearance or interference on the previous step, or choose the number of groups yourself.",
    ru: "Задайте требуемый зазор или натяг на предыдущем шаге либо укажите число групп сами.",
  },
  groupsHint: (limit: number) => ({ en: en`From 1 to ${limit}`, ru: ru`От 1 до ${limit}` }),
  fewestAre: (count: number) => ({
    en: en`The fewest groups that will do: ${count}.`,
    ru: ru`Наименьшее достаточное число групп:\u00a0${count}.`,
  }),
  groupSizes: { en: "Sizes by group, mm", ru: "Размеры по группам, мм" },
  groupJoints: { en: "Joints by group", ru: "Соединения по группам" },

  fieldsFigure: { en: "Tolerance fields; deviations in µm", ru: "Схема полей допусков; отклонения в мкм" },
  scatterFigure: { en: "Distribution of clearance and interference", ru: "Распределение зазоров и натягов" },
  scatterAxis: { en: "Clearance, µm (minus is interference)", ru: "Зазор, мкм (минус — натяг)" },
  dashedLimits: (share: Wordable) => ({
    en: en`Dashed: the required limits; ${share} within`,
    ru: ru`Пунктир — требуемые пределы, в них ${share}`,
  }),

  examples: {
    transition: { en: "Transition fit Ø40 H7/k6", ru: "Переходная посадка Ø40 H7/k6" },
    article: { en: "Old drawing, from the article", ru: "Старый чертёж, пример из статьи" },
    articleNote: {
      en: "Example 1 and the last three columns of table 1 of the article. It prints 79.8 % because it rounds σ to 6 µm.",
      ru: "Пример 1 и три последних столбца таблицы 1 из статьи. В ней напечатано 79,8 %, так как σ округлено до 6 мкм.",
    },
    selective: { en: "Selective assembly (synthetic)", ru: "Селективная сборка (синтетические данные)" },
  },
};
