import type { Vocabulary, Word } from "../words";

export type LinkField = "name" | "nominal" | "upper" | "lower" | "size" | "class" | "ratio" | "law" | "cp" | "shift";

/** Every pairing of a qualifier with the ways to write "deviation". */
function deviations(english: string, russian: readonly string[]): string[] {
  const nouns = ["", "откл", "отклонение", "пред откл", "предельное отклонение"];
  return [
    ...["deviation", "limit deviation", "tol", "tolerance"].map((noun) => `${english} ${noun}`),
    ...russian.flatMap((qualifier) => nouns.flatMap((noun) => [`${qualifier} ${noun}`, `${noun} ${qualifier}`])),
  ];
}

/** The headers of a table of links. Generated sheets show the `en` and `ru` names. */
export const LINK_HEADERS: Vocabulary<LinkField> = {
  name: { en: "Link", ru: "Звено", also: ["link name", "имя", "имя звена", "звенья"] },
  nominal: {
    en: "Nominal",
    ru: "Номинал",
    also: ["nom", "nominal size", "basic size", "ном", "номинальный размер", "ном размер", "номинальное значение"],
  },
  upper: {
    en: "Upper dev.",
    ru: "Верхнее откл.",
    also: ["ES", "во", "Δв", ...deviations("upper", ["верхнее", "верхн", "верх"])],
  },
  lower: {
    en: "Lower dev.",
    ru: "Нижнее откл.",
    also: ["EI", "но", "Δн", ...deviations("lower", ["нижнее", "нижн", "ниж", "низ"])],
  },
  size: { en: "Size", ru: "Размер", also: ["dimension", "размер звена", "размер по чертежу", "размер с допуском"] },
  class: { en: "Class", ru: "Поле допуска", also: ["tolerance class", "класс", "класс допуска", "поле"] },
  ratio: {
    en: "Ratio",
    ru: "Передаточное отношение",
    also: [
      "ξ",
      "ξi",
      "xi",
      "direction",
      "sign",
      "sensitivity",
      "transfer ratio",
      "кси",
      "отношение",
      "перед отн",
      "передат отношение",
      "передаточный коэффициент",
      "коэффициент влияния",
      "направление",
      "знак",
      "тип звена",
      "вид звена",
    ],
  },
  law: {
    en: "Law",
    ru: "Закон",
    also: ["distribution", "distribution law", "распределение", "закон распределения", "закон рассеяния"],
  },
  cp: { en: "Cp", ru: "Cp", also: ["capability", "индекс воспроизводимости"] },
  shift: {
    en: "Shift",
    ru: "Смещение",
    also: ["mean shift", "сдвиг", "смещение центра", "асимметрия", "коэффициент асимметрии"],
  },
};

/** Columns that may stand beside the link's name or in its place, in the order in which they stand in for it. */
export const NAME_HEADERS = {
  symbol: { en: "Symbol", ru: "Обозначение", also: ["обозначение звена"] },
  title: { en: "Description", ru: "Наименование", also: ["наименование звена", "название", "название звена"] },
  part: { en: "Part", ru: "Деталь" },
} satisfies Vocabulary<string>;

/** The column that marks links whose tolerance the shop cannot change. Only the advice on assembly reads it. */
export const BOUGHT_HEADER: Word = {
  en: "Bought",
  ru: "Покупное",
  also: ["bought part", "purchased", "покупная", "покупной", "покупная деталь", "покупное изделие"],
};

export const ANSWERS: Vocabulary<"yes" | "no"> = {
  yes: { en: "yes", ru: "да", also: ["+", "1", "true", "истина"] },
  no: { en: "no", ru: "нет", also: ["-", "0", "false", "ложь"] },
};
