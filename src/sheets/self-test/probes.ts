// What our sheets take for granted about a spreadsheet, and what Microsoft's documentation leaves open.
import { times } from "../../core/lists";
import { CHAINRISK } from "../../functions/chains";
import { FITTING, KTABLE, NOFITSHARE } from "../../functions/fitting";
import type { Table } from "../../functions/input/cells";
import { SHIMPICK } from "../../functions/shims";
import { INSTRUMENTERR, ITTOL, LAPLACE } from "../../functions/statistics";
import type { probeTitles } from "../../locales/sheets/self-test";
import { cellsAt } from "../examples/ledger";
import { builtIn, call, NO_VALUE, type Expression } from "../expression";
import { asMeasurements, columnOf, gathered, keepingBlank, when, worded } from "../logic";
import type { Area } from "../plan";

export interface Probe {
  readonly id: keyof typeof probeTitles;
  readonly data?: Table;
  /** The number format of each column of the data. */
  readonly formats?: readonly string[];
  /** Formulas side by side, or one that spills. Without any, the data itself is read back. */
  readonly formulas?: (data: Area) => Expression[];
  /** Omitted where the answer is only noted; `rows` is then its height. */
  readonly expected?: Table;
  readonly rows?: number;
}

/** Φ(1) and Φ(2), by mpmath. */
const [LAPLACE_1, LAPLACE_2] = [0.341344746069, 0.477249868052];

/** What the input of the `recalculation` probe is changed to, once the sheet has been calculated. */
export const EDITED_INPUT = 2;

/** The fitting manual's reducer. */
const REDUCER = { scheme: 2, closingMin: 0.25, closingMax: 0.75, blankError: 0.048 };

const TEXTS = [
  ["=1+1", "+1", "-1", "@A1"],
  ["7-8", "1.5", "1,5", "45e8"],
  ["<b>", "'a'", "TRUE", "5%"],
];

/** A link spread evenly over ±1, half of which lies below a limit of 0, and a blank cell beside it. */
const LINK_AND_BLANK = [[0, 1, -1, 1, "uniform", null]];

const linkOf = (data: Area): Expression => cellsAt({ ...data, columns: 5 });
const blankOf = (data: Area): Expression => cellsAt({ ...data, column: data.column + 5, columns: 1 });
const errorType = (value: Expression): Expression => builtIn("ERROR.TYPE", [value], () => NO_VALUE);

export const PROBES: readonly Probe[] = [
  { id: "text", data: TEXTS, expected: TEXTS },
  {
    id: "dates",
    data: [[46_298, 3.1]],
    formats: ["dd.mm.yyyy", "0.0"],
    expected: [["03.10.2026", 3.1]],
  },
  {
    id: "typedNumbers",
    data: [["1,0", "1.0", "\u00a0−1 "]],
    formulas: (data) => [call(LAPLACE, { t: cellsAt(data) })],
    expected: [[LAPLACE_1, LAPLACE_1, -LAPLACE_1]],
  },
  {
    id: "measurements",
    data: [[0.4], [null], [0]],
    formulas: (data) => [call(SHIMPICK, { cavities: asMeasurements(cellsAt(data)), step: 0.2 })],
    expected: [
      [2, 0],
      ["", ""],
      [0, 0],
    ],
  },
  {
    id: "partOfResult",
    data: [[0.43], [null], [0.61]],
    formulas: (data) => [columnOf(call(SHIMPICK, { cavities: cellsAt(data), step: 0.2 }), 2)],
    expected: [[0.03], [""], [0.01]],
  },
  {
    id: "wordedResult",
    data: [[1.5], [null], [0.37]],
    formulas: (data) => {
      const table = call(KTABLE, { ...REDUCER, measured: cellsAt(data), workErrors: 0.282 });
      return [when(true, worded(columnOf(table, 3), { fit: "A", "as-is": "B" }), "")];
    },
    expected: [["B"], [""], ["A"]],
  },
  {
    id: "nestedCalls",
    data: [[0.074, 0.06, 0.1, 0.048]],
    formulas: (data) => {
      const workErrors = gathered(
        ...times(4, (index) => cellsAt({ ...data, column: data.column + index, columns: 1 })),
      );
      const reserve = call(FITTING, { ...REDUCER, sumMin: 0.37, sumMax: 1.5, workErrors, item: "reserve" });
      return [call(NOFITSHARE, { sumTol: 0.67, reserve })];
    },
    // The reserve is 0.335, half of TAΣ.
    expected: [[0.5]],
  },
  {
    id: "blankLimit",
    data: LINK_AND_BLANK,
    formulas: (data) => [
      call(CHAINRISK, { links: linkOf(data), lower: keepingBlank(blankOf(data)), upper: 2, item: "below" }),
      call(CHAINRISK, { links: linkOf(data), upper: 2, item: "below" }),
    ],
    expected: [[0, 0]],
  },
  {
    id: "bareBlank",
    data: LINK_AND_BLANK,
    formulas: (data) => [call(CHAINRISK, { links: linkOf(data), lower: blankOf(data), upper: 2, item: "below" })],
  },
  {
    id: "errorCodes",
    formulas: () => [errorType(call(LAPLACE, { t: true })), errorType(call(ITTOL, { size: 4000, grade: 7 }))],
    expected: [[3, 7]],
  },
  {
    id: "errorInRange",
    data: [[40], [4000]],
    formulas: (data) => [call(ITTOL, { size: cellsAt(data), grade: 7 })],
    rows: 2,
  },
  { id: "message", formulas: () => [call(INSTRUMENTERR, { instrument: "caliper 0.05", size: 121 })] },
  {
    id: "recalculation",
    data: [[1]],
    formulas: (data) => [call(LAPLACE, { t: cellsAt(data) })],
    expected: [[LAPLACE_2]],
  },
];
