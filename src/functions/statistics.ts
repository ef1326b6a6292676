import { standardTolerance } from "../core/fits/grades";
import { instrumentError } from "../core/fitting/instruments";
import { processError } from "../core/fitting/processes";
import { within } from "../core/refusal";
import { laplace, riskCoefficient } from "../core/statistics/normal";
import { statisticsArguments as help, statisticsFunctions as texts } from "../locales/functions/statistics";
import { INSTRUMENTS, PROCESSES } from "../locales/words/shop";
import { optional, range, single } from "./arguments";
import { defineTable, defineValue, type Definition } from "./definition";
import { MAX_ROWS, trimmed, type Table } from "./input/cells";
import { readNumber, readPositiveLength, readShare } from "./input/numbers";
import { readGrade, readNominal } from "./input/sizes";
import { readWord } from "./input/words";

/** A bare risk above this is taken for a mistyped per cent, as 0.27 is for 0.27 %. */
const LIKELY_PERCENT = 0.2;

/** The result keeps the range's shape, since a blank is t = 0. Only a whole-column reference loses its blank tail. */
function readGrid(cells: Table): number[][] {
  const rows = cells.length > MAX_ROWS ? cells.slice(0, Math.max(1, trimmed(cells).length)) : cells;
  const isOneCell = rows.length === 1 && rows[0]?.length === 1;
  return rows.map((line, row) =>
    line.map((cell, column) => within(isOneCell ? {} : { row, column }, () => readNumber(cell))),
  );
}

const size = single(help.size, readNominal);

export const LAPLACE = defineTable({
  id: "LAPLACE",
  ...texts.LAPLACE,
  args: { t: range(help.t, readGrid) },
  example: { args: [1.22], result: 0.3888, within: 5e-5 },
  compute: ({ t }) => t.map((row) => row.map(laplace)),
});

export const RISKCOEF = defineValue({
  id: "RISKCOEF",
  ...texts.RISKCOEF,
  args: { share: single(help.share, (cell) => readShare(cell, LIKELY_PERCENT)) },
  example: { args: [0.0027], result: 3, within: 5e-5 },
  compute: ({ share }) => riskCoefficient(share),
});

export const ITTOL = defineValue({
  id: "ITTOL",
  ...texts.ITTOL,
  args: { size, grade: single(help.grade, readGrade) },
  example: { args: [130, 11], result: 0.25 },
  compute: ({ size, grade }) => standardTolerance(size, grade),
});

export const PROCESSERR = defineValue({
  id: "PROCESSERR",
  ...texts.PROCESSERR,
  args: {
    process: single(help.process, (cell) => readWord(cell, PROCESSES)),
    size,
    grade: optional(single(help.processGrade, readGrade), undefined),
  },
  example: { args: ["finish milling", 3], result: 0.04 },
  compute: ({ process, size, grade }) => processError(process, size, grade),
});

export const INSTRUMENTERR = defineValue({
  id: "INSTRUMENTERR",
  ...texts.INSTRUMENTERR,
  args: {
    instrument: single(help.instrument, (cell) => readWord(cell, INSTRUMENTS)),
    size: single(help.measuredSize, readPositiveLength),
  },
  example: { args: ["dial indicator", 4], result: 0.015 },
  compute: ({ instrument, size }) => instrumentError(instrument, size),
});

export const STATISTICS_FUNCTIONS: readonly Definition[] = [LAPLACE, RISKCOEF, ITTOL, PROCESSERR, INSTRUMENTERR];
