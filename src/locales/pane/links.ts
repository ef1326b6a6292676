import { en, ru, type Phrase } from "../phrase";

export const linkText = {
  name: { en: "Name", ru: "Звено" },
  size: { en: "Size", ru: "Размер" },
  direction: { en: "Direction", ru: "Направление" },
  ofLink: (field: Phrase, number: number) => ({ en: en`${field}, row ${number}`, ru: ru`${field}, строка ${number}` }),
  sizeHeader: { en: "Size, mm", ru: "Размер, мм" },
  directionHeader: { en: "Direction", ru: "Вид" },
  increasing: { en: "+ inc.", ru: "+ ув." },
  decreasing: { en: "− dec.", ru: "− ум." },
  factor: { en: "Ratio |ξ|", ru: "Коэф. |ξ|" },
  law: { en: "Distribution law", ru: "Закон распределения" },
  shift: { en: "Shift", ru: "Смещение" },
  add: { en: "Add a link", ru: "Добавить звено" },
  remove: (number: number) => ({ en: en`Remove row ${number}`, ru: ru`Удалить строку ${number}` }),
  hint: {
    en: "Sizes as on the drawing: 130+0.25, 12-0.11, 25\u00a0+0.048/+0.035, 45h11. An increasing link makes the closing link grow; a decreasing one makes it shrink.",
    ru: "Размеры — как на чертеже: 130+0,25; 12-0,11; 25\u00a0+0,048/+0,035; 45h11. С ростом увеличивающего звена (ув.) замыкающее растёт, уменьшающего (ум.) — убывает.",
  },
  importHint: {
    en: "Columns: link, size and ratio; or nominal, upper and lower deviation and ratio.",
    ru: "Столбцы: звено, размер, ξ — или номинал, верхнее и нижнее отклонения, ξ.",
  },
  previewHeaders: [
    { en: "Link", ru: "Звено" },
    { en: "Nominal", ru: "Номинал" },
    { en: "Upper", ru: "Верх." },
    { en: "Lower", ru: "Ниж." },
    "ξ",
  ],
  showFactors: { en: "Some links are inclined", ru: "Есть наклонные звенья" },
  showLaws: { en: "Inclined links and distribution laws", ru: "Наклонные звенья и законы распределения" },
  factorHint: {
    en: "|ξ| is the part of a link that acts on the closing link: the cosine of its angle, or 0.5 for a diameter.",
    ru: "|ξ| — какая часть звена действует на замыкающее: косинус угла наклона или 0,5 для диаметра.",
  },
  extrasHint: {
    en: "|ξ| is the cosine of a link's angle, or 0.5 for a diameter. Cp is the tolerance over 6σ, for the normal law. Shift moves the mean off the middle of the field, in half-tolerances, from −1 to 1.",
    ru: "|ξ| — косинус угла наклона звена или 0,5 для диаметра. Cp — отношение допуска к 6σ, для нормального закона. Смещение — сдвиг среднего от середины поля в долях половины допуска, от −1 до 1.",
  },
  none: { en: "Enter the chain's links.", ru: "Введите звенья цепи." },
  noLink: { en: "none", ru: "нет" },
  chooseDirection: {
    en: "Choose whether the link is increasing or decreasing.",
    ru: "Укажите, увеличивающее это звено или уменьшающее.",
  },
  negativeSize: {
    en: "Enter the size as positive; the direction gives it its sign.",
    ru: "Введите размер положительным: знак задаётся видом звена.",
  },
  compensator: { en: "Compensator", ru: "Компенсатор" },
  markCompensator: { en: "Choose the link that is the compensator.", ru: "Укажите, какое звено служит компенсатором." },
  compensatorAlone: {
    en: "The chain needs other links besides the compensator.",
    ru: "Кроме компенсатора, в цепи нужны другие звенья.",
  },
  closing: { en: "Closing link", ru: "Замыкающее звено" },
};
