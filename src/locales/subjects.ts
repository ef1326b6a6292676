import type { Phrase } from "./phrase";

export const SUBJECTS = {
  chains: { en: "Dimensional chains", ru: "Размерные цепи" },
  fitting: { en: "Fitting a compensator", ru: "Пригонка компенсатора" },
  shims: { en: "Shim packs", ru: "Наборы прокладок" },
  fits: { en: "Limits and fits", ru: "Допуски и посадки" },
  kinematics: { en: "Kinematic chains", ru: "Кинематические цепи" },
  statistics: { en: "Statistics and look-ups", ru: "Статистика и справочные таблицы" },
} satisfies Record<string, Phrase>;

export type Subject = keyof typeof SUBJECTS;

/** The subjects that have a wizard. A saved sheet's kind is one of these. */
export type WizardKind = Exclude<Subject, "statistics">;
