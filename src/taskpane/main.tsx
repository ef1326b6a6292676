// The entry point of the pane in Excel.
import { excelHost } from "../hosts/excel/host";
import { languageOf } from "../locales/phrase";
import { outsideExcel } from "../locales/workbench/page";
import { mountPane } from "./mount";

/** For a browser tab, or an Excel that could not fetch office.js. */
function offerWorkbench(container: HTMLElement): void {
  const language = languageOf(navigator.language);
  document.documentElement.lang = language;
  const link = Object.assign(document.createElement("a"), { href: "index.html", target: "_blank" });
  link.append(outsideExcel.link[language]);
  const note = Object.assign(document.createElement("p"), { className: "outside-excel" });
  note.append(outsideExcel.explanation[language], " ", link);
  container.append(note);
}

async function start(container: HTMLElement): Promise<void> {
  const office = typeof Office === "undefined" ? undefined : await Office.onReady();
  if (office?.host) mountPane(container, excelHost());
  else offerWorkbench(container);
}

void start(document.body.appendChild(Object.assign(document.createElement("div"), { id: "pane" })));
