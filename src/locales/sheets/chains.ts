import type { Reason } from "../../core/chains/advice";
import type { AssemblyMethod } from "../../core/chains/assembly";
import { ASSEMBLY_KEYS } from "../../locales/functions/assembly";
import { CHAIN_KEYS, RISK_KEYS, SIMULATION_KEYS } from "../../locales/functions/chains";
import type { Phrase, Wordable } from "../phrase";

export const chainSheet = {
  title: { en: "Calculation of a dimensional chain", ru: "Расчёт размерной цепи" },
  name: { en: "Chain", ru: "Размерная цепь" },
  source: {
    en: "the max-min and probabilistic methods; rejects from the exact distribution of the closing link",
    ru: "метод максимума-минимума и вероятностный метод; брак — по точному распределению замыкающего звена",
  },
  links: { en: "Component links", ru: "Составляющие звенья" },
  adjustingHeader: { en: "Adjusting", ru: "Увязочное" },
  linksHint: {
    en: "Ratio: +1 for an increasing link, −1 for a decreasing one. One link is marked “yes” as adjusting.",
    ru: "Передаточное отношение: +1 у увеличивающего звена, −1 у уменьшающего. Увязочное звено одно, оно отмечено словом «да».",
  },
  allocated: { en: "Sizes with the tolerances found", ru: "Размеры с найденными допусками" },
  allocationRule: {
    en: "Links given without deviations take the coarsest single grade that fits, as H if increasing and h if decreasing. The adjusting link takes what remains.",
    ru: "Звенья, заданные без отклонений, получают самый грубый общий квалитет: увеличивающие по H, уменьшающие по h. Остаток допуска получает увязочное звено.",
  },
  grade: { en: "Grade", ru: "Квалитет" },
  outgrown: { en: "too many links: update the sheet", ru: "звеньев больше, чем строк: обновите лист" },
  worst: { en: "Closing link by the max-min method", ru: "Замыкающее звено: метод максимума-минимума" },
  probable: { en: "Closing link by the probabilistic method", ru: "Замыкающее звено: вероятностный метод" },
  rejects: { en: "Rejects", ru: "Брак" },
  contributions: { en: "Contribution of each link", ru: "Вклад звеньев" },
  toleranceShare: { en: "Share of the tolerance", ru: "Доля в допуске" },
  varianceShare: { en: "Share of the variance", ru: "Доля в дисперсии" },
  suitability: { en: "For this chain the method", ru: "Для этой цепи метод" },
  assembly: { en: "Method of assembly", ru: "Выбор метода сборки" },
};

export const CHAIN_SOURCES = {
  worst: { en: "max-min", ru: "максимум-минимум" },
  probable: { en: "probabilistic", ru: "вероятностный" },
  exact: { en: "exact", ru: "точный расчёт" },
  sampled: { en: "Monte Carlo", ru: "Монте-Карло" },
  grades: { en: "ISO 286-1", ru: "ГОСТ 25346" },
  fitting: (formula: string) => ({ en: `Medvedev 2020, ${formula}`, ru: `Медведев, 2020, ${formula}` }),
  shims: { en: "Medvedev 2022, (2)", ru: "Медведев, 2022, (2)" },
};

/** Square brackets mark what is required of the closing link, as against what the chain gives. */
export const REQUIRED_MIDDLE = { en: "[AΔmid]", ru: "[AΔср]" };

export const CHAIN_NAMES = {
  closingMin: {
    label: { en: "Least allowed closing link", ru: "Наименьшее допустимое замыкающее звено" },
    symbol: "[AΔmin]",
  },
  closingMax: {
    label: { en: "Greatest allowed closing link", ru: "Наибольшее допустимое замыкающее звено" },
    symbol: "[AΔmax]",
  },
  method: { label: { en: "Method of adding tolerances", ru: "Метод расчёта допусков" } },
  t: { label: { en: "Risk coefficient", ru: "Коэффициент риска" }, symbol: "t" },
  adjustingRow: { label: { en: "Number of the adjusting link", ru: "Номер увязочного звена" } },
  adjustingTol: { label: { en: "Tolerance of the adjusting link", ru: "Допуск увязочного звена" }, symbol: "Tx" },
  adjustingMid: {
    label: { en: "Middle of its field", ru: "Середина его поля допуска" },
    symbol: { en: "Ax mid", ru: "Ax ср" },
  },
  adjustingMin: {
    label: { en: "Least size of the adjusting link", ru: "Наименьший размер увязочного звена" },
    symbol: "Ax min",
  },
  adjustingMax: {
    label: { en: "Greatest size of the adjusting link", ru: "Наибольший размер увязочного звена" },
    symbol: "Ax max",
  },
  nominal: { label: CHAIN_KEYS.nominal, symbol: "AΔ" },
  mid: { label: CHAIN_KEYS.mid, symbol: { en: "AΔmid", ru: "AΔср" } },
  tol: { label: CHAIN_KEYS.tol, symbol: "TAΔ" },
  min: { label: CHAIN_KEYS.min, symbol: "AΔmin" },
  max: { label: CHAIN_KEYS.max, symbol: "AΔmax" },
  mean: { label: CHAIN_KEYS.mean, symbol: "MΔ" },
  sigma: { label: CHAIN_KEYS.sigma, symbol: "σΔ" },
  probTol: { label: CHAIN_KEYS.probTol, symbol: "ωΔ" },
  probMin: { label: CHAIN_KEYS.probMin, symbol: "A′Δmin" },
  probMax: { label: CHAIN_KEYS.probMax, symbol: "A′Δmax" },
  below: { label: RISK_KEYS.below, symbol: "q1" },
  above: { label: RISK_KEYS.above, symbol: "q2" },
  total: { label: RISK_KEYS.total, symbol: "q" },
  ppm: { label: { en: "Rejected units", ru: "Бракованных изделий" } },
  cpk: { label: { en: "Capability index", ru: "Индекс воспроизводимости" }, symbol: "Cpk" },
  trials: { label: { en: "Random assemblies in the check", ru: "Число случайных сборок для проверки" }, symbol: "n" },
  sampled: { label: { en: "Share of rejects among them", ru: "Доля брака среди них" }, symbol: "q′" },
  stdError: { label: SIMULATION_KEYS.stdError },
  batchSize: { label: { en: "Batch size", ru: "Объём партии" } },
  shopGrade: { label: { en: "Finest grade at ordinary cost", ru: "Экономический квалитет цеха" } },
  sizingError: { label: { en: "Error in measuring the cavity", ru: "Погрешность измерения полости" }, symbol: "εрк" },
  fittingError: {
    label: { en: "Error in machining a compensator", ru: "Погрешность обработки компенсатора" },
    symbol: "εп",
  },
  shimTol: { label: { en: "Tolerance of one shim", ru: "Допуск одной прокладки" }, symbol: "TK" },
  fullGrade: { label: { en: "Coarsest grade that will do", ru: "Самый грубый пригодный квалитет" } },
  fullShift: { label: { en: "Correction of the adjusting link", ru: "Поправка увязочного звена" } },
  partialRisk: { label: ASSEMBLY_KEYS.partialRisk },
  groups: { label: ASSEMBLY_KEYS.groups },
  fitShare: { label: ASSEMBLY_KEYS.fitShare },
  allowance: { label: ASSEMBLY_KEYS.allowance, symbol: "Zmax" },
  shims: { label: ASSEMBLY_KEYS.shims },
  shimStep: { label: ASSEMBLY_KEYS.shimStep, symbol: "c" },
  shimRisk: { label: ASSEMBLY_KEYS.shimRisk },
} satisfies Record<string, { label: Phrase; symbol?: Wordable }>;

export const chainFindings = {
  worstHolds: {
    en: "The closing link is within its limits even in the worst case.",
    ru: "Замыкающее звено укладывается в пределы даже при наихудшем сочетании размеров.",
  },
  probableHolds: {
    en: "The worst case is outside the limits, but the share of rejects is within the accepted risk.",
    ru: "При наихудшем сочетании размеров замыкающее звено выходит за пределы, но доля брака не превышает принятого риска.",
  },
  fails: {
    en: "Assembled as it comes, the chain does not hold the closing link: the share of rejects is above the accepted risk.",
    ru: "Без подбора и пригонки цепь не обеспечивает замыкающее звено: доля брака выше принятого риска.",
  },
  noLimits: {
    en: "No limits are given for the closing link, so it is not judged.",
    ru: "Пределы замыкающего звена не заданы, поэтому годность не оценивается.",
  },
  negativeLink: {
    en: "The adjusting link's least size is negative. Check its direction and the nominals.",
    ru: "Наименьший размер увязочного звена отрицателен. Проверьте вид этого звена и номиналы.",
  },
  fineGrade: {
    en: "The allocated grade is finer than the shop holds at ordinary cost. Compare the methods at the shop's own grade as well.",
    ru: "Назначенный квалитет точнее экономического. Сравните методы и при экономическом квалитете.",
  },
  noMethod: {
    en: "No method holds this closing link. Measure and machine the compensator more accurately, choose another link for it, or widen the tolerance.",
    ru: "Ни один метод не обеспечивает такое замыкающее звено. Уменьшите погрешности измерения и обработки, выберите другой компенсатор или расширьте допуск.",
  },
};

export const ASSEMBLY_METHODS: Record<AssemblyMethod, Phrase> = {
  full: { en: "Full interchangeability", ru: "Полная взаимозаменяемость" },
  partial: { en: "Partial interchangeability", ru: "Неполная взаимозаменяемость" },
  selective: { en: "Selective assembly", ru: "Селективная сборка" },
  fitting: { en: "Fitting", ru: "Пригонка" },
  shims: { en: "Adjustment with shims", ru: "Регулирование прокладками" },
};

export const SUITABILITY = {
  works: { en: "works", ru: "подходит" },
  tighter: { en: "needs new tolerances", ru: "требует новых допусков" },
  needless: { en: "is not needed", ru: "не требуется" },
  fails: { en: "does not work", ru: "не подходит" },
};

export function recommendation(method: Phrase): Phrase {
  return { en: `Recommended: ${method.en.toLowerCase()}.`, ru: `Рекомендуется ${method.ru.toLowerCase()}.` };
}

export const REASONS: Record<Reason, Phrase> = {
  asDrawn: {
    en: "The given tolerances are enough once the chain is centred, so nothing has to be measured or matched at assembly.",
    ru: "В увязанной цепи достаточно заданных допусков, и при сборке ничего не нужно измерять или подбирать.",
  },
  shopGrade: {
    en: "It needs new tolerances, but at a grade that the shop holds at ordinary cost, and nothing has to be measured at assembly.",
    ru: "Допуски нужно назначить заново, но не точнее экономического квалитета, а при сборке ничего не нужно измерять.",
  },
  smallBatch: {
    en: "Full interchangeability is out of the shop's ordinary reach, and the batch is too small to count on probabilities or to pay for kits of shims.",
    ru: "Полная взаимозаменяемость при экономическом квалитете недостижима, а партия слишком мала, чтобы полагаться на вероятности или готовить комплекты прокладок.",
  },
  shortChain: {
    en: "Interchangeability is out of the shop's ordinary reach; the chain is short and the batch is large enough to fill every group.",
    ru: "Взаимозаменяемость при экономическом квалитете недостижима; цепь короткая, а партии хватит, чтобы заполнить все группы.",
  },
  series: {
    en: "Interchangeability is out of the shop's ordinary reach, and in such a batch choosing shims is quicker than machining a part for each unit.",
    ru: "Взаимозаменяемость при экономическом квалитете недостижима, а в такой партии подобрать прокладки быстрее, чем пригонять деталь к каждому изделию.",
  },
  lastResort: {
    en: "It is a compromise: the methods that usually suit such a batch do not hold the closing link at this shop's accuracy.",
    ru: "Это вынужденный выбор: методы, обычные для такой партии, не обеспечивают замыкающее звено при заданной точности цеха.",
  },
};
