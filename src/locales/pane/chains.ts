import type { Production } from "../../core/chains/advice";
import type { AssemblyMethod } from "../../core/chains/assembly";
import type { ChainTask } from "../../core/chains/job";
import type { Limits } from "../../core/lengths";
import { en, fixed, percent, quoted, ru, type Phrase, type Wordable } from "../phrase";

const mm = (length: number): Phrase => fixed(length, 0, 4);

const tasks: Record<ChainTask, Phrase> = {
  check: { en: "Check a chain with given tolerances", ru: "Проверить цепь с заданными допусками" },
  allocate: { en: "Allocate tolerances", ru: "Назначить допуски" },
  solve: { en: "Find one unknown link", ru: "Найти неизвестное звено" },
};

/** Why a method does not work, and what would mend it. */
const obstacles: Record<AssemblyMethod, Phrase> = {
  full: {
    en: "Even at IT5 the made parts, with the bought ones, exceed the closing tolerance.",
    ru: "Даже по 5-му квалитету изготовляемые детали вместе с покупными не укладываются в допуск.",
  },
  partial: {
    en: "Even at IT5 the rejects exceed the accepted risk.",
    ru: "Даже по 5-му квалитету брак выше принятого риска.",
  },
  selective: {
    en: "The tolerances of the increasing and the decreasing links differ too much, or over 20 groups are needed.",
    ru: "Суммы допусков увеличивающих и уменьшающих звеньев слишком различны либо нужно больше 20 групп.",
  },
  fitting: {
    en: "The errors of measuring and machining exceed the closing tolerance, or the compensator is too thin or inclined.",
    ru: "Погрешности измерения и обработки больше допуска либо компенсатор слишком тонок или наклонён.",
  },
  shims: {
    en: "No kit keeps the rejects within the accepted risk, or the adjusting link is inclined.",
    ru: "Ни один комплект не удерживает брак в пределах риска либо увязочное звено наклонное.",
  },
};

export const chainText = {
  chainStep: { en: "The chain", ru: "Размерная цепь" },
  closingStep: { en: "The closing link", ru: "Замыкающее звено" },
  assemblyStep: { en: "How to assemble it", ru: "Как собирать" },

  task: { en: "Task", ru: "Задача" },
  tasks,
  allocateHint: {
    en: "Give only the nominal of each link that needs a tolerance. Links with deviations, such as bearings, keep them.",
    ru: "У звеньев, которым нужен допуск, введите только номинал. Звенья с отклонениями, например подшипники, их сохранят.",
  },
  solveHint: {
    en: "Give the unknown link a row too, with its direction. Its size may be left empty.",
    ru: "Добавьте строку и для искомого звена, укажите его вид. Размер можно оставить пустым.",
  },
  adjusting: { en: "Adjusting link", ru: "Увязочное звено" },
  unknown: { en: "Unknown link", ru: "Искомое звено" },
  adjustingHint: {
    en: "The simplest part to make. It takes the tolerance that remains.",
    ru: "Самая простая в изготовлении деталь. Ей достаётся остаток допуска.",
  },
  compensatorHint: {
    en: "A gasket, spacer or washer: it centres the chain, or is fitted, or gives way to shims.",
    ru: "Прокладка, кольцо или шайба: ею увязывают цепь, её же пригоняют или заменяют набором прокладок.",
  },
  chooseLink: { en: "Choose one of the links.", ru: "Выберите одно из звеньев." },
  openLimitsHint: {
    en: "As 0.5±0.25 or 0.25..0.75; one limit as ≥0 or <=0.3. Leave it empty only to find the closing link.",
    ru: "Например, 0,5±0,25 или 0,25..0,75; один предел — ≥0 или <=0,3. Оставьте пустым, чтобы только найти замыкающее звено.",
  },
  riskHint: (share: number) => ({
    en: en`Accepted share of rejects: ${percent(share)}`,
    ru: ru`Допустимая доля брака: ${percent(share)}`,
  }),
  noTolerances: {
    en: "No link has a tolerance. Type sizes such as 45h11 or 12-0.11, or choose the task of allocating tolerances.",
    ru: "Ни у одного звена нет допуска. Введите размеры вида 45h11 или 12-0,11 либо выберите задачу «Назначить допуски».",
  },
  needsDeviations: (name: string) => ({
    en: en`Link ${quoted(name)} has no deviations. Give them, or choose the task of allocating tolerances.`,
    ru: ru`У звена ${quoted(name)} нет отклонений. Задайте их или выберите задачу «Назначить допуски».`,
  }),
  linkNegative: ({ min, max }: Limits) => ({
    en: en`The chosen link comes out negative, ${mm(min)} to ${mm(max)}\u00a0mm. Reverse its direction or check the nominals.`,
    ru: ru`Выбранное звено получается отрицательным: от ${mm(min)} до ${mm(max)}\u00a0мм. Смените его вид или проверьте номиналы.`,
  }),
  useShopGrade: (grade: number) => ({
    en: en`Take IT${grade} and compare the methods of assembly`,
    ru: ru`Принять ${grade}-й квалитет и сравнить методы сборки`,
  }),

  chainFirst: { en: "Complete the chain on the first step.", ru: "Сначала заполните цепь на первом шаге." },
  foundLink: (name: string, { min, max }: Limits) => ({
    en: en`${name}: from ${mm(min)} to ${mm(max)}\u00a0mm.`,
    ru: ru`${name}: от ${mm(min)} до ${mm(max)}\u00a0мм.`,
  }),
  nominalsOff: (offset: number) => ({
    en: en`The nominals do not add up to the closing link, so this link's field lies ${mm(offset)}\u00a0mm from its nominal. Check them.`,
    ru: ru`Номиналы не сходятся с замыкающим звеном, поэтому поле этого звена отстоит от номинала на ${mm(offset)}\u00a0мм. Проверьте их.`,
  }),
  offCentre: (shift: number) => ({
    en: en`The mean size is ${mm(Math.abs(shift))}\u00a0mm ${shift > 0 ? "above" : "below"} the middle of the limits.`,
    ru: ru`Средний размер на ${mm(Math.abs(shift))}\u00a0мм ${shift > 0 ? "выше" : "ниже"} середины требуемого поля.`,
  }),
  required: { en: "Required", ru: "Требуется" },
  worstCase: { en: "Max-min", ru: "Максимум-минимум" },
  probable: { en: "Probable", ru: "Вероятностный метод" },
  range: (name: Phrase, min: Wordable, max: Wordable) => ({
    en: en`${name}: ${min} … ${max}`,
    ru: ru`${name}: ${min} … ${max}`,
  }),
  loopCaption: {
    en: "The chain, not to scale: increasing links run to the right, decreasing ones to the left",
    ru: "Схема цепи, без масштаба: увеличивающие звенья направлены вправо, уменьшающие — влево",
  },
  numberedLoopCaption: {
    en: "The chain, not to scale, with its links by number: increasing ones run to the right, decreasing ones to the left",
    ru: "Схема цепи, без масштаба, звенья по номерам: увеличивающие направлены вправо, уменьшающие — влево",
  },
  distributionCaption: {
    en: "Distribution and limits of the closing link, mm; rejects are hatched",
    ru: "Распределение и пределы замыкающего звена, мм; брак заштрихован",
  },
  sharesCaption: {
    en: "Links by their share of the variance; in brackets, of the worst-case tolerance",
    ru: "Звенья по доле в дисперсии; в скобках — доля в допуске замыкающего звена",
  },

  batchHint: {
    en: "Enter it to compare five methods of assembly and get a recommendation.",
    ru: "Укажите, чтобы сравнить пять методов сборки и получить рекомендацию.",
  },
  needsBothLimits: {
    en: "To compare the methods, give both limits of the closing link on the first step, or leave the batch size empty.",
    ru: "Для сравнения методов задайте на первом шаге оба предела замыкающего звена либо оставьте объём партии пустым.",
  },
  boughtParts: (count: number) => ({ en: en`Bought parts: ${count}`, ru: ru`Покупные детали: ${count}` }),
  boughtHint: {
    en: "Mark bearings and other parts whose tolerances you cannot tighten.",
    ru: "Отметьте подшипники и другие детали, допуски которых ужесточить нельзя.",
  },
  linkWithSize: (name: string, nominal: number) => ({
    en: en`${name}, ${nominal}\u00a0mm`,
    ru: ru`${name}, ${nominal}\u00a0мм`,
  }),
  shop: { en: "The shop's accuracy", ru: "Точность цеха" },
  assumed: ({ shopGrade, sizingError, fittingError, shimTol }: Production) => ({
    en: en`Taken: IT${shopGrade}; measuring to ${sizingError}\u00a0mm, machining to ${fittingError}\u00a0mm, a shim to ${shimTol}\u00a0mm.`,
    ru: ru`Принято: ${shopGrade}-й квалитет; погрешность измерения ${sizingError}\u00a0мм, обработки ${fittingError}\u00a0мм; допуск прокладки ${shimTol}\u00a0мм.`,
  }),
  shopHint: {
    en: "These start as typical figures: finish milling, a bore gauge and a ground compensator. Put in your own.",
    ru: "Вначале здесь типовые значения: чистовое фрезерование, нутромер, шлифованный компенсатор. Замените их своими.",
  },
  obstacles,
  needless: {
    en: "The chain holds without it, once its nominals are centred.",
    ru: "После увязки номиналов цепь укладывается в допуск и без этого.",
  },
  finerThanShop: { en: "The grade needed is finer than the shop's.", ru: "Нужный квалитет точнее экономического." },
  thinShims: { en: "Shims under 0.05 mm are too flimsy.", ru: "Прокладки тоньше 0,05 мм слишком непрочны." },
  allocateAction: { en: "Allocate these tolerances", ru: "Назначить эти допуски" },
  centreAction: { en: "Make the correction", ru: "Внести поправку" },
  openActions: {
    selective: { en: "Work out the groups", ru: "Рассчитать группы" },
    fitting: { en: "Work out the fitting", ru: "Рассчитать пригонку" },
    shims: { en: "Work out the shims", ru: "Рассчитать прокладки" },
  },

  reducerExample: { en: "Reducer, 25 units", ru: "Редуктор, 25 изделий" },
  reducerNote: {
    en: "The chain is the reducer of O. A. Medvedev's manual. The gasket, the batch and the shop's accuracy are synthetic.",
    ru: "Цепь редуктора взята из методических указаний О.\u00a0А.\u00a0Медведева. Прокладка, партия и точность цеха синтетические.",
  },
  seriesExample: { en: "Reducer, 500 units, a finer clearance", ru: "Редуктор, 500 изделий, зазор точнее" },
  seriesNote: {
    en: "The links are those of the reducer in O. A. Medvedev's manual; the other data are synthetic.",
    ru: "Звенья редуктора взяты из методических указаний О.\u00a0А.\u00a0Медведева, остальные данные синтетические.",
  },
  allocationExample: { en: "Tolerances for a shaft unit", ru: "Допуски для узла вала" },
  syntheticNote: { en: "The data of this example are synthetic.", ru: "Данные этого примера синтетические." },
  parts: {
    housing: { en: "Housing", ru: "Корпус" },
    bearing: { en: "Bearing", ru: "Подшипник" },
    gear: { en: "Gear", ru: "Колесо" },
    spacer: { en: "Spacer", ru: "Втулка" },
  },
};
