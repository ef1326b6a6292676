import { expect } from "vitest";
import { CellError, invoke } from "../../src/functions/adapter";
import { FUNCTIONS } from "../../src/functions/catalogue";

function definitionOf(id) {
  const definition = FUNCTIONS.find((candidate) => candidate.id === id);
  if (!definition) throw new Error(`No function ${id}`);
  return definition;
}

/** Calls a cell function. One cell comes back as its value; a refusal fails the test. */
export function call(id, ...args) {
  const result = invoke(definitionOf(id), args);
  if (result instanceof CellError) throw new Error(`${id}: ${result.code} ${result.message.en}`);
  return Array.isArray(result) && result.length === 1 && result[0].length === 1 ? result[0][0] : result;
}

/** A summary's results by key. */
export function summary(id, ...args) {
  return Object.fromEntries(call(id, ...args));
}

/** The error of a call that must be refused: `{ code, en, ru }`, each message whole and short enough for a cell. */
export function refusal(id, ...args) {
  const result = invoke(definitionOf(id), args);
  expect(result).toBeInstanceOf(CellError);
  for (const message of Object.values(result.message)) expect(message).toMatch(/^.{10,248}[^…]$/);
  return { code: result.code, ...result.message };
}

/** Expects a value, or a matrix of them, to match, with numbers allowed to differ by `within`. */
export function expectClose(actual, expected, within = 1e-9) {
  if (Array.isArray(expected)) {
    expect(actual).toHaveLength(expected.length);
    expected.forEach((item, index) => expectClose(actual[index], item, within));
  } else if (typeof expected === "number") {
    expect(actual).toBeTypeOf("number");
    expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(within);
  } else expect(actual).toBe(expected);
}

export const column = (...values) => values.map((value) => [value]);
