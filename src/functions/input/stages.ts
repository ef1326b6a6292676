import { combinedRunout } from "../../core/kinematics/mounting";
import {
  MAX_STAGES,
  PARAMETERS,
  parametersOf,
  RUNOUTS,
  type Group,
  type Parameter,
  type Runout,
  type Stage,
  type StageType,
} from "../../core/kinematics/stage";
import { RISKS, type ChainRisk, type Risk } from "../../core/kinematics/tables";
import { MAX_SIZE } from "../../core/lengths";
import { refuse, refuseTableGap, within } from "../../core/refusal";
import { STAGE_TYPE_WORDS } from "../../locales/words/kinematics";
import { plainText, transposed, trimmed, type Cell, type Table } from "./cells";
import { between, nonNegative, readCount, readNumber, readTolerance, refuseDate } from "./numbers";
import { findStageHeader, isAbsent, UNINDEXED, type StageColumn } from "./stage-header";
import { rowsUnder, type Header, type TableRow } from "./tables";
import type { Unit } from "./units";
import { findWord, readWord } from "./words";

const MAX_TEETH = 100_000;
const MAX_GRADE = 12;

/** Words that often go with a type's name and add nothing to it. */
const TYPE_FILLERS = /зубчатая|передача|пара|\b(?:gears?|pair|stage|drive)\b/gi;

/** 7, 7-C, Ст. 6-Gh, or 8-7-6-Ba, whose first digit is the kinematic grade. */
const GRADE = /^(?:ст\.? ?-? ?)?(\d\d?)(?:-\d\d?-\d\d?)?(?: ?-? ?\p{L}{1,2})?$/iu;

export function readStageType(cell: Cell): StageType {
  if (isAbsent(cell)) refuse("stageTypeMissing", {});
  return findWord(plainText(cell).replace(TYPE_FILLERS, ""), STAGE_TYPE_WORDS) ?? readWord(cell, STAGE_TYPE_WORDS);
}

/** Of a mixed pair, "7/8", the coarser grade counts. */
function readGrade(cell: Cell): number {
  const text = plainText(cell);
  if (text === "0") return 0;
  const grades = text.split(/ ?\/ ?/, 3).map((part) => Number(GRADE.exec(part.replace(/[.,]0+$/, ""))?.[1]));
  if (grades.length <= 2 && grades.every((grade) => grade >= 1 && grade <= MAX_GRADE)) return Math.max(...grades);
  refuseDate(text);
  return refuse("notAGearGrade", { text });
}

/** A magnitude, µm. Tolerance tables print some as ±35. */
export function readMicrometres(cell: Cell, given?: Unit): number {
  const unsigned = typeof cell === "string" ? cell.replace(/^\s*(?:±|\+\/?-)/, "") : cell;
  return between(nonNegative(readNumber(unsigned, "um", given)), 0, MAX_SIZE);
}

/** A runout, or the primary runouts that cause it, as "6; 8; 10". */
export function readRunoutParts(cell: Cell, given?: Unit): number[] {
  const parts = typeof cell === "string" ? cell.split(";") : [cell];
  return parts.map((part) => readMicrometres(part, given)).filter((part) => part > 0);
}

export function isRunout(parameter: Parameter): parameter is Runout {
  return RUNOUTS.some((runout) => runout === parameter);
}

/** A parameter in the standard's unit. A blank is 0. */
export function readParameter(parameter: Parameter, cell: Cell, given?: Unit): number {
  if (isAbsent(cell)) return 0;
  if (isRunout(parameter)) return combinedRunout(readRunoutParts(cell, given));
  switch (PARAMETERS[parameter].quantity) {
    case "grade":
      return readGrade(cell);
    case "count":
      return readNumber(cell, "pieces", given) && readCount(cell, 1, MAX_TEETH);
    case "mm":
      return readTolerance(cell, given);
    case "um":
      return readMicrometres(cell, given);
    case "degree":
      // Only a pitch cone can open beyond a right angle.
      return between(nonNegative(readNumber(cell, "degree", given)), 0, parameter.startsWith("delta") ? 179 : 89);
    case "factor":
      return between(readNumber(cell, undefined, given), 0, 1);
  }
}

/** Other columns that hold a parameter, for tables that give every type the same ones. */
function standIns(type: StageType): Partial<Record<Parameter, StageColumn>> {
  const unindexed = Object.fromEntries(UNINDEXED.map((symbol) => [`${symbol}1`, symbol]));
  return { ...unindexed, z_rack: "z2", d: type === "rack" ? "d1" : "d2", Ess: "Ess1", Ts: "Ts1" };
}

function readStage(row: TableRow<StageColumn>, { columns }: Header<StageColumn>, groups?: readonly Group[]): Stage {
  const type = row.read("type", readStageType);
  const parameters = parametersOf(type, groups);
  for (const symbol of UNINDEXED) {
    if (parameters.includes(`${symbol}2`) && !isAbsent(row.cell(symbol))) {
      row.read(symbol, () => refuse("memberUnclear", { symbol }));
    }
  }
  const others = standIns(type);
  const values: Partial<Record<Parameter, number>> = {};
  const runoutParts: Partial<Record<Runout, number[]>> = {};
  for (const parameter of parameters) {
    const other = others[parameter];
    const column = other && columns[other] && isAbsent(row.cell(parameter)) ? other : parameter;
    if (!columns[column]) continue;
    values[parameter] = row.read(column, (cell, unit) => readParameter(parameter, cell, unit));
    if (!isRunout(parameter) || !values[parameter]) continue;
    const parts = row.read(column, readRunoutParts);
    if (parts.length > 1) runoutParts[parameter] = parts;
  }
  return { type, ...values, runoutParts };
}

/** A header and a row per stage, or the same on its side. Only the parameters of `groups` are read, if it is given. */
export function readStages(cells: Table, groups?: readonly Group[]): Stage[] {
  const upright = trimmed(cells);
  const found = findStageHeader(upright);
  const table = found ? upright : transposed(upright, null);
  const header = found ?? findStageHeader(table) ?? refuse("noHeader", { example: "type, z1, z2, m, Fi1, Fi2" });
  const rows = rowsUnder(table, header, !found);
  if (rows.length === 0) refuse("noStages", {});
  if (rows.length > MAX_STAGES) refuse("tooManyStages", { limit: MAX_STAGES });
  return rows.map((row, index) => within({ stage: index + 1 }, () => readStage(row, header, groups)));
}

/** A tabulated risk, as a share or as the standard's per cent. No value is both; with a % sign it is per cent only. */
export function readRisk(cell: Cell): Risk {
  const text = plainText(cell);
  const value = readNumber(cell, "percent");
  const readings = text.endsWith("%") ? [value] : [value, value * 100];
  const risk = RISKS.find((tabulated) => readings.some((reading) => Math.abs(reading - tabulated) < 1e-9));
  return risk ?? refuse("riskNotTabulated", { text });
}

export function readChainRisk(cell: Cell): ChainRisk {
  const risk = readRisk(cell);
  return risk === 32 ? refuseTableGap("riskNotForChain", {}) : risk;
}
