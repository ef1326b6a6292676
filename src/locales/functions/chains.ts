import type { ChainSummary } from "../../core/chains/summary";
import type { Phrase } from "../phrase";

export const chainArguments = {
  links: {
    name: { en: "links", ru: "звенья" },
    description: {
      en: "A row per link: nominal, upper deviation, lower deviation, ratio (+1 or −1), optional law. Under a header the columns come in any order and may include name, size (12-0.11, 45h11), class, cp and shift.",
      ru: "По строке на звено: номинал, верхнее и нижнее отклонения, передаточное отношение ξ (+1 или −1), закон (необязательно). С заголовком порядок любой, возможны столбцы: звено, размер (12-0,11; 45h11), поле допуска, Cp, смещение.",
    },
  },
};

export const CHAIN_KEYS: Record<keyof ChainSummary, Phrase> = {
  nominal: { en: "Nominal size", ru: "Номинальный размер" },
  min: { en: "Least size", ru: "Наименьший размер" },
  max: { en: "Greatest size", ru: "Наибольший размер" },
  mid: { en: "Middle of the field", ru: "Середина поля допуска" },
  tol: { en: "Tolerance", ru: "Допуск" },
  mean: { en: "Mean size", ru: "Средний размер" },
  sigma: { en: "Standard deviation", ru: "Среднее квадратическое отклонение" },
  probMin: { en: "Probable least size", ru: "Вероятный наименьший размер" },
  probMax: { en: "Probable greatest size", ru: "Вероятный наибольший размер" },
  probTol: { en: "Probable tolerance", ru: "Вероятный допуск" },
};

export const chainFunctions = {
  CHAIN: {
    description: {
      en: "The closing link of a dimensional chain, mm, by the max-min and the probabilistic methods.",
      ru: "Замыкающее звено размерной цепи, мм, по методу максимума-минимума и вероятностному методу.",
    },
    source: {
      en: "The equations of a dimensional chain: TΔ = Σ|ξ|·T and σΔ = √Σ(ξ·σ)²",
      ru: "Уравнения размерной цепи: TΔ = Σ|ξ|·T и σΔ = √Σ(ξ·σ)²",
    },
  },
};
