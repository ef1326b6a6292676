import { at, times } from "../core/lists";
import { CellError, invoke } from "../functions/adapter";
import { NAMESPACE, type Arguments, type Definition, type Output, type OutputTable } from "../functions/definition";
import { sheetText } from "../locales/sheets/common";
import { say, type Language, type Phrase } from "../locales/phrase";

export type Value = Output | OutputTable | CellError;

/** Cells of a calculation, by the key of their block. Rows count from the block's first; columns from 1. */
export interface Reference {
  readonly block: string;
  readonly rows: readonly [first: number, last: number];
  readonly columns: readonly [first: number, last: number];
}

export interface Notation {
  readonly language: Language;
  address(reference: Reference): string;
}

/** A formula that we can both write into a live sheet and work out ourselves for a report. */
export interface Expression {
  /** In invariant notation, without the leading "=". */
  write(notation: Notation): string;
  value(language: Language): Value;
  /** True for an operation that needs brackets inside another. */
  readonly isOperation?: boolean;
}

export type Operand = Expression | Output | Phrase;

/** What a spreadsheet gives for arithmetic on text, a division by zero and the like. */
export const NO_VALUE = new CellError("#VALUE!", sheetText.noValue);

/** Excel refuses a formula with a longer text in it. */
const MAX_LITERAL = 255;

export function isExpression(operand: Operand): operand is Expression {
  return typeof operand === "object" && "write" in operand;
}

export function isTable(value: Value): value is OutputTable {
  return Array.isArray(value);
}

function writeText(text: string): string {
  const parts = times(Math.ceil(text.length / MAX_LITERAL) || 1, (part) =>
    text.slice(part * MAX_LITERAL, (part + 1) * MAX_LITERAL),
  );
  const written = parts.map((part) => `"${part.replaceAll('"', '""')}"`).join("&");
  return parts.length > 1 ? `(${written})` : written;
}

export function write(operand: Operand, notation: Notation): string {
  if (isExpression(operand)) return operand.write(notation);
  if (typeof operand === "number" || typeof operand === "boolean") return String(operand).toUpperCase();
  return writeText(say(operand, notation.language));
}

export function valueOf(operand: Operand, language: Language): Value {
  if (isExpression(operand)) return operand.value(language);
  return typeof operand === "object" ? operand[language] : operand;
}

/** An expression whose value is worked out once for each language. A table of one cell counts as that cell. */
export function expression(write: Expression["write"], compute: Expression["value"], isOperation = false): Expression {
  const known: Partial<Record<Language, Value>> = {};
  const single = (value: Value): Value =>
    isTable(value) && value.length === 1 && value[0]?.length === 1 ? at(value[0], 0) : value;
  return { write, value: (language) => (known[language] ??= single(compute(language))), isOperation };
}

/** One of the spreadsheet's own functions. `compute` must give what the spreadsheet would. */
export function builtIn(name: string, operands: readonly Operand[], compute: (values: Value[]) => Value): Expression {
  return expression(
    (notation) => `${name}(${operands.map((operand) => write(operand, notation)).join(",")})`,
    (language) => compute(operands.map((operand) => valueOf(operand, language))),
  );
}

/** Applies `compute` cell by cell where any value is a table. An error in any cell is the whole result. */
export function eachCell(
  values: readonly Value[],
  compute: (cells: (Output | CellError)[]) => Output | CellError,
): Value {
  const shape = values.find(isTable);
  const cellsAt = (row: number, column: number): (Output | CellError)[] =>
    values.map((value) => (isTable(value) ? (value[row]?.[column] ?? "") : value));
  if (!shape) return compute(cellsAt(0, 0));
  const results = shape.map((cells, row) => cells.map((_, column) => compute(cellsAt(row, column))));
  return results.flat().find((result) => result instanceof CellError) ?? (results as OutputTable);
}

type Passed<A extends Arguments, Key> = { readonly [Name in keyof A]?: Name extends "item" ? Key : Operand };

/** A call of one of our functions, with arguments by name. Those left out are omitted in the formula. */
export function call<A extends Arguments, Key extends string>(
  definition: Definition<A, Key>,
  passed: NoInfer<Passed<A, Key>>,
): Expression {
  const operands = Object.entries(definition.args).map(([name, { isOptional }]) => {
    const operand = passed[name] as Operand | undefined;
    if (operand === undefined && !isOptional) throw new Error(`${definition.id} needs ${name}`);
    return operand;
  });
  while (operands.length > 0 && operands.at(-1) === undefined) operands.pop();
  return expression(
    (notation) => {
      const written = operands.map((operand) => (operand === undefined ? "" : write(operand, notation)));
      return `${NAMESPACE}.${definition.id}(${written.join(",")})`;
    },
    (language) => {
      const values = operands.map((operand) => (operand === undefined ? null : valueOf(operand, language)));
      const error = values.find((value) => value instanceof CellError);
      return error ?? invoke(definition as Definition, values as Exclude<Value, CellError>[]);
    },
  );
}
