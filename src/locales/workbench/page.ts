import type { Phrase } from "../phrase";

export const outsideExcel = {
  explanation: {
    en: "This page is the Dopusk pane for Excel. It was opened outside Excel, or Excel could not reach Microsoft’s Office library on the internet.",
    ru: "Эта страница — панель Dopusk для Excel. Она открыта вне Excel, либо Excel не смог загрузить из интернета библиотеку Microsoft Office.",
  },
  link: { en: "Work in the browser instead", ru: "Открыть веб-версию" },
};

export const bar = {
  label: { en: "Workbook", ru: "Книга" },
  create: { en: "New", ru: "Создать" },
  open: { en: "Open…", ru: "Открыть…" },
  save: { en: "Save", ru: "Сохранить" },
  saveHint: {
    en: "An xlsx file with live formulas, for this page or for Excel with the add-in (Ctrl+S)",
    ru: "Файл xlsx с формулами — для этой страницы или для Excel с надстройкой (Ctrl+S)",
  },
  saveValues: { en: "Copy without formulas", ru: "Копия без формул" },
  saveValuesHint: {
    en: "An xlsx file of values, for LibreOffice or for Excel without the add-in",
    ru: "Файл xlsx со значениями — для LibreOffice или для Excel без надстройки",
  },
  darkTheme: { en: "Dark theme", ru: "Тёмная тема" },
  showSheet: { en: "Sheet", ru: "Лист" },
  showPane: { en: "Calculations", ru: "Расчёты" },
  unsaved: { en: "not saved to a file", ru: "изменения не сохранены в файл" },
  working: { en: "working…", ru: "подождите…" },
};

export const defaultNames = {
  workbook: { en: "Calculation", ru: "Расчёт" },
  valuesCopy: (name: string): Phrase => ({ en: `${name} (values)`, ru: `${name} (значения)` }),
  sheet: { en: "Sheet1", ru: "Лист1" },
};

export const questions = {
  cancel: { en: "Cancel", ru: "Отмена" },
  close: { en: "Close", ru: "Закрыть" },
  unsaved: (name: string): Phrase => ({
    en: `“${name}” has changes that are not saved to a file. They will be lost when another workbook takes its place.`,
    ru: `В книге «${name}» есть изменения, не сохранённые в файл. Они пропадут, когда её заменит другая книга.`,
  }),
  saveFirst: { en: "Save and continue", ru: "Сохранить и продолжить" },
  discard: { en: "Don’t save", ru: "Не сохранять" },
  lostOnOpening: {
    en: "The workbench cannot keep the following. Your file stays as it is, but a copy saved from here will lack them:",
    ru: "Веб-версия не поддерживает перечисленное ниже. Ваш файл не изменится, но в копии, сохранённой отсюда, этого не будет:",
  },
  openAnyway: { en: "Open without them", ru: "Открыть без этого" },
  lostOnSaving: { en: "The file will lack the following:", ru: "В файл не попадёт следующее:" },
  saveAnyway: { en: "Save without them", ru: "Сохранить без этого" },
  unreadable: (name: string): Phrase => ({
    en: `“${name}” cannot be opened: it is not an xlsx workbook, or it is damaged or has a password. Save it as xlsx without a password. To take data from a CSV file, use the pane. The open workbook has not changed.`,
    ru: `Не удалось открыть «${name}»: это не книга xlsx, либо файл повреждён или защищён паролем. Сохраните его в формате xlsx без пароля. Данные из CSV загружаются в панели. Открытая книга не изменилась.`,
  }),
  failed: (details: string): Phrase => ({
    en: `That did not work. The open workbook has not changed. Details for a bug report: ${details}`,
    ru: `Не получилось. Открытая книга не изменилась. Сведения для сообщения об ошибке: ${details}`,
  }),
};

export const notKept = {
  blocked: {
    en: "The browser cannot keep this workbook: its storage is blocked or full. Save it to a file before closing the page.",
    ru: "Браузер не может запомнить книгу: его хранилище отключено или переполнено. Сохраните её в файл, прежде чем закрыть страницу.",
  },
  otherTab: {
    en: "The workbook was changed in another tab, and the browser keeps that one. Save this one to a file, or reload the page.",
    ru: "Книгу изменили в другой вкладке, и браузер запоминает именно ту. Сохраните эту в файл или обновите страницу.",
  },
};

export const losses = {
  charts: { en: "charts", ru: "диаграммы" },
  shapes: { en: "shapes, text boxes and controls", ru: "фигуры, надписи и элементы управления" },
  pictures: {
    en: "pictures inside cells, or not in PNG, JPEG or GIF",
    ru: "рисунки внутри ячеек или не в формате PNG, JPEG, GIF",
  },
  embedded: { en: "embedded objects", ru: "внедрённые объекты" },
  pivotTables: { en: "pivot tables (their values stay)", ru: "сводные таблицы (значения останутся)" },
  tables: {
    en: "Excel tables (their values stay; formulas that name their columns will fail)",
    ru: "«умные» таблицы (значения останутся; формулы с именами их столбцов дадут ошибку)",
  },
  macros: { en: "macros", ru: "макросы" },
  notes: { en: "notes and comments", ru: "примечания" },
  externalLinks: {
    en: "links to other workbooks and data sources",
    ru: "связи с другими книгами и источниками данных",
  },
  hyperlinks: { en: "hyperlinks (their text stays)", ru: "гиперссылки (текст останется)" },
  conditionalFormats: { en: "conditional formats and sparklines", ru: "условное форматирование и спарклайны" },
  validation: { en: "data validation and drop-down lists", ru: "проверка данных и раскрывающиеся списки" },
  filters: { en: "filters and row or column groups", ru: "фильтры и группировка строк и столбцов" },
  protection: { en: "protection", ru: "защита" },
  pageBreaks: { en: "manual page breaks", ru: "разрывы страниц, заданные вручную" },
  richText: { en: "mixed formatting inside a cell", ru: "разное оформление частей текста в ячейке" },
  unknownFunctions: {
    en: "results of functions that the workbench lacks (the formulas stay, and show #NAME?)",
    ru: "результаты функций, которых здесь нет (формулы останутся и покажут #NAME?)",
  },
};

export type Loss = keyof typeof losses;
