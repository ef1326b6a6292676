import { PARAMETERS, type Parameter, type StageType } from "../../core/kinematics/stage";
import { en, ru, type Phrase } from "../phrase";
import { UNITS } from "../units";

/** The members of each type, in the genitive in Russian. */
const DRIVING_WHEEL = { en: "driving wheel", ru: "ведущего колеса" };
const DRIVEN_WHEEL = { en: "driven wheel", ru: "ведомого колеса" };
const MEMBERS: Record<StageType | "any", readonly [Phrase, Phrase]> = {
  any: [
    { en: "driving member", ru: "ведущего звена" },
    { en: "driven member", ru: "ведомого звена" },
  ],
  cylindrical: [DRIVING_WHEEL, DRIVEN_WHEEL],
  bevel: [DRIVING_WHEEL, DRIVEN_WHEEL],
  worm: [
    { en: "worm", ru: "червяка" },
    { en: "worm wheel", ru: "червячного колеса" },
  ],
  rack: [
    { en: "pinion", ru: "колеса" },
    { en: "rack", ru: "рейки" },
  ],
  screw: [
    { en: "screw", ru: "винта" },
    { en: "nut", ru: "гайки" },
  ],
};

type Indexed = Extract<Parameter, `${string}${1 | 2}`>;
type Stem<Key> = Key extends `${infer Name}${1 | 2}` ? Name : never;

/** What each member has one of. The member's name follows. */
const OF_MEMBER: Record<Stem<Exclude<Indexed, "ff1">>, Phrase> = {
  z: { en: "Teeth", ru: "Число зубьев" },
  Fi: { en: "Kinematic error tolerance", ru: "Допуск на кинематическую погрешность" },
  E: { en: "Mounting error", ru: "Погрешность монтажа" },
  er: { en: "Radial runout", ru: "Радиальное биение" },
  ea: { en: "Axial runout", ru: "Осевое биение" },
  EHs: { en: "Least profile shift", ru: "Наименьшее смещение исходного контура" },
  TH: { en: "Profile shift tolerance", ru: "Допуск на смещение исходного контура" },
  Ess: { en: "Least tooth thickness deviation", ru: "Наименьшее отклонение толщины зуба" },
  Ts: { en: "Tooth thickness tolerance", ru: "Допуск на толщину зуба" },
  fAM: { en: "Limit axial shift of the rim", ru: "Предельное осевое смещение венца" },
  delta: { en: "Pitch cone angle", ru: "Угол делительного конуса" },
  Gr: { en: "Radial bearing clearance", ru: "Радиальный зазор в опорах" },
  Ga: { en: "Axial bearing clearance", ru: "Осевой зазор в опорах" },
};

const OF_STAGE: Record<Exclude<Parameter, Indexed> | "ff1", Phrase> = {
  grade: { en: "Accuracy grade", ru: "Степень точности" },
  z_rack: { en: "Teeth, rack", ru: "Число зубьев рейки" },
  m: { en: "Module", ru: "Модуль" },
  d: { en: "Pitch diameter, driven wheel", ru: "Делительный диаметр ведомого колеса" },
  alpha: { en: "Pressure angle", ru: "Угол профиля" },
  beta: { en: "Helix angle", ru: "Угол наклона зуба" },
  Ph: { en: "Lead", ru: "Ход резьбы" },
  psi: { en: "Flank angle of the thread", ru: "Угол наклона боковой стороны резьбы" },
  fhk: { en: "Worm helix tolerance", ru: "Допуск на погрешность винтовой линии червяка" },
  ff1: { en: "Worm profile tolerance", ru: "Допуск на погрешность профиля витка" },
  dt: { en: "Accumulated pitch error", ru: "Накопленная погрешность шага резьбы" },
  alpha_t: { en: "Transverse profile angle, worm", ru: "Торцовый угол профиля червяка" },
  gamma: { en: "Lead angle, worm", ru: "Угол подъёма витка червяка" },
  K: { en: "Phase compensation factor", ru: "Коэффициент фазовой компенсации" },
  Ks: { en: "Phase compensation factor", ru: "Коэффициент фазовой компенсации" },
  Kp: { en: "Probabilistic factor", ru: "Вероятностный коэффициент" },
  jn_min: { en: "Guaranteed backlash", ru: "Гарантированный боковой зазор" },
  E_sigma: { en: "Limit deviation of the shaft angle", ru: "Предельное отклонение межосевого угла" },
  Ess: { en: "Least thread thickness deviation", ru: "Наименьшее отклонение толщины витка" },
  Ts: { en: "Thread thickness tolerance", ru: "Допуск на толщину витка" },
  fa: { en: "Limit deviation of the centre distance", ru: "Предельное отклонение межосевого расстояния" },
  fac: { en: "Centre distance deviation in cutting", ru: "Отклонение межосевого расстояния в обработке" },
  b_upper: { en: "Upper pitch diameter deviation, screw", ru: "Верхнее отклонение среднего диаметра винта" },
  b_lower: { en: "Lower pitch diameter deviation, screw", ru: "Нижнее отклонение среднего диаметра винта" },
  b_nut: { en: "Upper pitch diameter deviation, nut", ru: "Верхнее отклонение среднего диаметра гайки" },
};

const OF_TYPE: Partial<Record<`${StageType} ${Parameter}`, Phrase>> = {
  "worm z1": { en: "Starts, worm", ru: "Число заходов червяка" },
  "rack d": { en: "Pitch diameter, pinion", ru: "Делительный диаметр колеса" },
};

/** A parameter's name in a stage of one type, or in a table of several. */
export function parameterName(parameter: Parameter, type?: StageType): Phrase {
  const own = type && OF_TYPE[`${type} ${parameter}`];
  if (own) return own;
  if (parameter in OF_STAGE) return OF_STAGE[parameter as keyof typeof OF_STAGE];
  const name = OF_MEMBER[parameter.slice(0, -1) as keyof typeof OF_MEMBER];
  const member = MEMBERS[type ?? "any"][parameter.endsWith("1") ? 0 : 1];
  return { en: en`${name}, ${member}`, ru: ru`${name} ${member}` };
}

export function parameterUnit(parameter: Parameter): Phrase | undefined {
  const { quantity } = PARAMETERS[parameter];
  return quantity === "mm" || quantity === "um" || quantity === "degree" ? UNITS[quantity] : undefined;
}
