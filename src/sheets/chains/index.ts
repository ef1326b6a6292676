import type { ChainJob } from "../../core/chains/job";
import { middleOf } from "../../core/chains/link";
import { at } from "../../core/lists";
import { chainFindings as findings, chainSheet as text } from "../../locales/sheets/chains";
import { sheetText } from "../../locales/sheets/common";
import { METHODS } from "../../locales/words";
import { atLeast, greatest, minus, plus } from "../arithmetic";
import { Calculation, type Quantity } from "../calculation";
import type { Expression } from "../expression";
import { cellOf, equals, some, when } from "../logic";
import { math } from "../working";
import { addAssembly } from "./assembly";
import { CAPTIONS } from "./captions";
import { addClosing, addRejects, type Givens } from "./closing";
import { GivenLinks } from "./tables";
import { middleLeft, toleranceLeft } from "./workings";

type Requirement = Omit<Givens, "links"> & { readonly method: Quantity; readonly adjustingRow: Quantity };

/** Adds the tolerances that are found. Returns the finished chain and the grade of its graded links, or 0. */
function addAllocation(
  sheet: Calculation,
  job: ChainJob,
  adjusting: number,
  given: GivenLinks,
  requirement: Requirement,
): { links: Expression; grade: Expression } {
  sheet.heading("allocatedHeading", text.allocated);
  if (job.task === "allocate") sheet.note("allocationRule", text.allocationRule);
  const { cells, range } = given.addAllocated(requirement);
  const own = (key: string): Expression => cellOf(cells.column(key), requirement.adjustingRow, 1);
  const tol = sheet.result("adjustingTol", {
    ...CAPTIONS.adjustingTol,
    source: requirement.method,
    formula: minus(own("upper"), own("lower")),
    working: toleranceLeft(job, adjusting, requirement.t),
  });
  const middle = sheet.step("adjustingMid", {
    ...CAPTIONS.adjustingMid,
    source: requirement.method,
    formula: middleOf(at(job.links, adjusting)),
    working: middleLeft(job, adjusting, tol),
  });
  const limit = (key: "adjustingMin" | "adjustingMax", deviation: string, sign: string): Quantity =>
    sheet.result(key, {
      ...CAPTIONS[key],
      main: true,
      source: requirement.method,
      formula: plus(own("nominal"), own(deviation)),
      working: math`${middle} ${sign} ${tol}/2`,
    });
  const min = limit("adjustingMin", "lower", "−");
  limit("adjustingMax", "upper", "+");
  sheet.note("negativeLink", when(atLeast(min, 0), "", findings.negativeLink));
  return { links: range, grade: greatest(cells.column("grade")) };
}

export function chainCalculation(job: ChainJob): Calculation {
  const { task, closing, adjusting, production } = job;
  const sheet = new Calculation({ kind: "chains", title: text.title, sheetName: text.name, source: text.source });
  sheet.setting("task", task);
  sheet.heading("inputsHeading", sheetText.inputs);
  const limit = (key: "closingMin" | "closingMax", value: number): Quantity =>
    sheet.input(key, { ...CAPTIONS[key], value: Number.isFinite(value) ? value : "" });
  const required = {
    closingMin: limit("closingMin", closing.min),
    closingMax: limit("closingMax", closing.max),
    t: sheet.input("t", { ...CAPTIONS.t, value: job.t }),
  };
  const method = task !== "check" && sheet.input("method", { ...CAPTIONS.method, value: METHODS[job.method] });

  sheet.heading("linksHeading", text.links);
  const given = new GivenLinks(sheet, job);
  const adjustingRow =
    adjusting !== undefined &&
    sheet.result("adjustingRow", { ...CAPTIONS.adjustingRow, formula: given.adjustingRow() });
  if (adjustingRow) sheet.note("linksHint", text.linksHint, "hint");
  const allocation =
    method && adjustingRow && addAllocation(sheet, job, adjusting, given, { ...required, method, adjustingRow });

  const givens = { ...required, links: allocation ? allocation.links : given.range };
  const found = addClosing(sheet, givens, job.links);
  const verdict = addRejects(sheet, givens, found, job.links.length);
  sheet.heading("sharesHeading", text.contributions);
  given.addContributions(givens.links);
  const assembly = production && adjustingRow && addAssembly(sheet, { ...givens, adjustingRow }, found, production);

  sheet.heading("conclusionHeading", sheetText.conclusion);
  sheet.note("verdict", verdict, "conclusion");
  if (assembly) sheet.note("advice", assembly.advice, "conclusion");
  if (assembly && allocation) {
    const isOrdinary = some(equals(allocation.grade, 0), atLeast(allocation.grade, assembly.shopGrade));
    sheet.note("fineGrade", when(isOrdinary, "", findings.fineGrade));
  }
  return sheet;
}
