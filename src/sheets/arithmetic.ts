// Arithmetic and comparisons for formulas.
import { LENGTH_EPSILON } from "../core/lengths";
import { sum } from "../core/lists";
import { CellError } from "../functions/adapter";
import type { Output } from "../functions/definition";
import {
  builtIn,
  eachCell,
  expression,
  isExpression,
  isTable,
  NO_VALUE,
  valueOf,
  write,
  type Expression,
  type Operand,
  type Value,
} from "./expression";

/** Operands joined by a sign, from left to right. */
export function operation(
  sign: string,
  operands: readonly Operand[],
  compute: (left: Output, right: Output) => Output | CellError,
): Expression {
  const needsBrackets = (operand: Operand, index: number): boolean =>
    isExpression(operand) ? operand.isOperation === true : index > 0 && typeof operand === "number" && operand < 0;
  return expression(
    (notation) =>
      operands
        .map((operand, index) =>
          needsBrackets(operand, index) ? `(${write(operand, notation)})` : write(operand, notation),
        )
        .join(sign),
    (language) =>
      eachCell(
        operands.map((operand) => valueOf(operand, language)),
        (cells) =>
          cells.reduce((left, right) =>
            left instanceof CellError ? left : right instanceof CellError ? right : compute(left, right),
          ),
      ),
    true,
  );
}

/** Arithmetic on "" is an error in a formula's result, so guard a value that may be missing with `when`. */
function numeric(sign: string, compute: (left: number, right: number) => Output) {
  return (...operands: Operand[]): Expression =>
    operation(sign, operands, (left, right) => {
      if (typeof left !== "number" || typeof right !== "number") return NO_VALUE;
      const result = compute(left, right);
      return typeof result === "number" && !Number.isFinite(result) ? NO_VALUE : result;
    });
}

export const plus = numeric("+", (left, right) => left + right);
export const minus = numeric("-", (left, right) => left - right);
export const product = numeric("*", (left, right) => left * right);
export const quotient = numeric("/", (left, right) => left / right);

const notBelow = numeric(">=", (left, right) => left >= right);

/**
 * `value ≥ limit`, allowing for rounding. It subtracts first, because a spreadsheet ranks any text above any
 * number and would pass a mistyped measurement in silence.
 */
export function atLeast(value: Operand, limit: Operand): Expression {
  return notBelow(limit === 0 ? plus(value, 0) : minus(value, limit), -LENGTH_EPSILON);
}

export function atMost(value: Operand, limit: Operand): Expression {
  return atLeast(limit, value);
}

function ofNumbers(name: string, compute: (numbers: number[]) => number) {
  return (...operands: Operand[]): Expression =>
    builtIn(name, operands, (values): Value => {
      const cells = values.flatMap((value): (Output | CellError)[] => (isTable(value) ? value.flat() : [value]));
      return (
        cells.find((cell) => cell instanceof CellError) ?? compute(cells.filter((cell) => typeof cell === "number"))
      );
    });
}

// These three skip text in silence, as in a spreadsheet. Use them on results, not on what the user types.
export const total = ofNumbers("SUM", sum);
export const greatest = ofNumbers("MAX", (numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0));
export const least = ofNumbers("MIN", (numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0));

export function magnitude(operand: Operand): Expression {
  return builtIn("ABS", [operand], (values) =>
    eachCell(values, ([cell]) =>
      typeof cell === "number" ? Math.abs(cell) : cell instanceof CellError ? cell : NO_VALUE,
    ),
  );
}
