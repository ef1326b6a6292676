import { kinematicChain, type Measure } from "../../core/kinematics/chain";
import { UNCONFIRMED_MARKS } from "../../core/kinematics/doubts";
import type { Stage } from "../../core/kinematics/stage";
import { at } from "../../core/lists";
import { KINCHAIN, KINSUMMARY } from "../../functions/kinematics";
import { both } from "../../locales/phrase";
import { sheetText } from "../../locales/sheets/common";
import { kinematicsSheet as text, MEASURE_NAMES, UNCONFIRMED_NOTES } from "../../locales/sheets/kinematics";
import { UNITS } from "../../locales/units";
import { atMost } from "../arithmetic";
import { Calculation, type Quantity } from "../calculation";
import { builtIn, call, isTable, NO_VALUE, type Expression } from "../expression";
import { FORMATS } from "../formats";
import { columnOf, concatenated, equals, isBlank, isNumber, turned, unlessError, when } from "../logic";
import { CAPTIONS, OF_MEASURE, RATIO, type RowCaption } from "./captions";
import { addStageTable, sideways, type KinematicInputs } from "./inputs";
import { addResults, type ByMethod, type InputCells } from "./results";
import { addSteps, ratioWorking } from "./steps";

type RowKey = keyof typeof CAPTIONS;

const MEASURE_ROWS: Record<Measure, readonly RowKey[]> = {
  error: [
    "K",
    "Ks",
    "E1",
    "E2",
    "F_min",
    "F_max",
    "F_p",
    "angle",
    "Kphi",
    "kin_min",
    "kin_max",
    "kin_mid",
    "kin_range",
    "kin_part",
    "kin_share",
  ],
  lostMotion: ["jt_min", "jt_max", "lost_min", "lost_max", "lost_mid", "lost_range", "lost_part", "lost_share"],
};

function addWorkingTable(
  sheet: Calculation,
  key: string,
  keys: readonly RowKey[],
  stages: readonly Stage[],
  cells: InputCells,
): void {
  const captions = keys.map((each): RowCaption => CAPTIONS[each]);
  const rows = captions.map(({ label, symbol, unit }) => ({ label, symbol: unit ? both`${symbol}, ${unit}` : symbol }));
  const working = turned(call(KINCHAIN, { ...cells, items: keys.join(";") }));
  const columns = sideways(rows, stages, (_, index) => ({
    format: (row) => at(captions, row).format,
    spill: () => columnOf(working, index + 1),
  }));
  sheet.table(key, { columns, rows: rows.length });
}

function verdict(measure: Measure, allowed: Quantity, { worst, probable }: ByMethod): Expression {
  const says = text.verdict(measure);
  const probably = when(atMost(probable, allowed), says.probably, says.exceeds);
  return when(isBlank(allowed), says.none, when(atMost(worst, allowed), says.within, probably));
}

function contains(whole: Expression, part: string): Expression {
  return isNumber(builtIn("FIND", [part, whole], ([, value]) => String(value).indexOf(part) + 1 || NO_VALUE));
}

/** A note that explains whichever marks a cell holds. */
function explained(marks: Expression): Expression {
  const notes = UNCONFIRMED_MARKS.map((mark) => when(contains(marks, mark), both`${UNCONFIRMED_NOTES[mark]} `, ""));
  return when(equals(marks, sheetText.no), "", concatenated(...notes, text.checkThem));
}

/** A column inserted into the stage table joins its range, but gets no working and is not the wizard's to reopen. */
function stageCountWarning(stages: Expression, written: number): Expression {
  const numbers = call(KINCHAIN, { stages, items: "stage" });
  const count = builtIn("ROWS", [numbers], ([value = ""]) => (isTable(value) ? value.length : 1));
  return unlessError(when(equals(count, written), "", text.stagesChanged), "");
}

export function kinematicsCalculation(inputs: KinematicInputs): Calculation {
  const { stages, measures, risk, inputTurns, allowedUnit } = inputs;
  const chain = kinematicChain(stages, inputTurns);
  const sheet = new Calculation({
    kind: "kinematics",
    title: text.title,
    sheetName: text.sheetName,
    source: text.source,
  });

  sheet.setting("measures", measures.join(" "));
  sheet.setting("allowedUnit", allowedUnit);
  sheet.heading("inputs", sheetText.inputs);
  sheet.note("blanks", text.blanks, "hint");
  const cells: InputCells = {
    stages: addStageTable(sheet, inputs),
    risk: sheet.input("risk", {
      label: text.risk,
      symbol: "p",
      value: risk / 100,
      format: FORMATS.share,
      source: text.risks,
    }),
    inputTurns: measures.includes("error")
      ? sheet.input("inputTurns", {
          label: text.inputTurns,
          symbol: "n",
          value: inputTurns ?? "",
          source: text.clause("2.11"),
        })
      : undefined,
  };
  const allowed = measures.map((measure) =>
    sheet.input(`${measure}_allowed`, {
      label: text.allowed[measure],
      symbol: `[${OF_MEASURE[measure][allowedUnit === "um" ? "travelSymbol" : "symbol"]}]`,
      unit: UNITS[allowedUnit],
      value: inputs.allowed[measure] ?? "",
    }),
  );

  addSteps(sheet, chain, inputs);
  sheet.heading("results", sheetText.results);
  const ratio = sheet.result("ratio", {
    label: text.ratio,
    symbol: "i",
    format: RATIO,
    formula: call(KINSUMMARY, { stages: cells.stages, item: "ratio" }),
    working: ratioWorking(chain),
  });
  const found = call(KINSUMMARY, { ...cells, item: "unconfirmed" });
  const marks = sheet.result("unconfirmed", {
    label: text.unconfirmed,
    wide: true,
    formula: when(isBlank(found), sheetText.no, found),
  });
  const results = measures.map((measure) => addResults(sheet, measure, { chain, risk, cells, ratio }));

  sheet.heading("conclusion", sheetText.conclusion);
  measures.forEach((measure, index) => {
    const compared = at(results, index)[allowedUnit];
    if (!compared) throw new Error("Only a rack or a screw has travel");
    sheet.note(`${measure}_verdict`, verdict(measure, at(allowed, index), compared), "conclusion");
  });
  sheet.note("unconfirmedNote", explained(marks));
  const errors = results[measures.indexOf("error")]?.arcminute;
  if (errors) sheet.note("aboveWorstCase", when(atMost(errors.probable, errors.worst), "", text.aboveWorstCase));
  sheet.note("stagesChanged", stageCountWarning(cells.stages, stages.length));

  sheet.heading("working", text.working);
  addWorkingTable(sheet, "train", ["ratio", "xi", "d", "unconfirmed"], stages, cells);
  for (const measure of measures) {
    sheet.heading(`${measure}_working_heading`, both`${text.working}. ${MEASURE_NAMES[measure]}`);
    addWorkingTable(sheet, `${measure}_working`, MEASURE_ROWS[measure], stages, cells);
  }
  return sheet;
}
