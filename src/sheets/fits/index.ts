import { sheetText } from "../../locales/sheets/common";
import { fitSheetText as text } from "../../locales/sheets/fits";
import { Calculation } from "../calculation";
import { when, worded } from "../logic";
import { addCard } from "./card";
import { addExtremes, addProcessInputs, addScatter, extremeItem, extremeRange, isWithin } from "./clearances";
import { addPartInputs } from "./parts";
import { addFoundFits, addRequiredInputs, addShareWithin } from "./requirement";
import { addShareTable } from "./share-table";
import { isTwoSided, type FitTask } from "./task";

export function fitCalculation(task: FitTask): Calculation {
  const sheet = new Calculation({ kind: "fits", title: text.title, sheetName: text.sheetName, source: text.source });
  sheet.heading("inputs", sheetText.inputs);
  const addParts = addPartInputs(sheet, task);
  const cells = addProcessInputs(sheet, task);
  const required = task.requirement && addRequiredInputs(sheet, task.requirement);

  sheet.heading("limits", text.limits);
  const parts = addParts();
  addExtremes(sheet, parts);
  const scatter = addScatter(sheet, task, parts, cells);
  if (required) addShareWithin(sheet, task, { parts, cells, scatter, required });
  sheet.note("tails", scatter.remark);
  if (required && isTwoSided(required)) addFoundFits(sheet, task, parts, required);
  if (task.shareTable) addShareTable(sheet, task.shareTable);
  const sorted = task.sorting && addCard(sheet, task.sorting, parts, required);

  sheet.heading("conclusion", sheetText.conclusion);
  sheet.note("verdict", worded(extremeItem(parts, "kind"), text.verdicts), "conclusion");
  if (required) {
    sheet.note("met", when(isWithin(extremeRange(parts), required.clearance), text.met, text.notMet), "conclusion");
  }
  if (required && sorted) {
    sheet.note("sorted", when(isWithin(sorted, required.clearance), text.groupsMeet, text.groupsFail), "conclusion");
  }
  sheet.setting("given", task.given);
  return sheet;
}
