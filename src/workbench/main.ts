// The entry point of the workbench.
import { browserStore } from "../hosts/store";
import { UniverWorkbook } from "../hosts/univer/workbook";
import { languageOf } from "../locales/phrase";
import { mountPane } from "../taskpane/mount";
import { LOCALES, showSpreadsheet } from "./univer";
import "./workbench.css";

function addPart(id: string): HTMLElement {
  return document.body.appendChild(Object.assign(document.createElement("div"), { id }));
}

const language = languageOf(navigator.language);
const dark = matchMedia("(prefers-color-scheme: dark)");
const spreadsheet = showSpreadsheet(addPart("sheet"), {}, language);
const workbook = new UniverWorkbook(spreadsheet, () => spreadsheet.book.endEditingAsync(true));
spreadsheet.api.toggleDarkMode(dark.matches);
mountPane(
  addPart("pane"),
  {
    workbook,
    store: browserStore("dopusk"),
    language,
    description: `Workbench, ${navigator.userAgent}`,
    isDark: () => dark.matches,
    onThemeChange(listener) {
      dark.addEventListener("change", listener);
      return () => dark.removeEventListener("change", listener);
    },
  },
  (chosen) => spreadsheet.api.setLocale(LOCALES[chosen]),
);
// For the browser's console and the end-to-end tests.
Object.assign(window, { workbench: { spreadsheet, workbook } });
