import { describe, expect, test } from "vitest";
import { invoke } from "../../src/functions/adapter";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { expectClose } from "../support/cells";

const asTable = (value) => (Array.isArray(value) ? value : [[value]]);

test("function names are unique", () => {
  expect(new Set(FUNCTIONS.map(({ id }) => id)).size).toBe(FUNCTIONS.length);
});

describe.each(FUNCTIONS)("$id", (definition) => {
  const args = Object.values(definition.args);

  test("its example gives the documented result", () => {
    const { example } = definition;
    expectClose(asTable(invoke(definition, example.args)), asTable(example.result), example.within);
  });

  test("its name and help are as Excel requires", () => {
    expect(definition.id).toMatch(/^[A-Z]{3,}$/);
    for (const language of ["en", "ru"]) {
      const names = args.map(({ help }) => help.name[language]);
      for (const name of names) expect(name).toMatch(/^\p{L}[\p{L}\d_]*$/u);
      expect(new Set(names).size).toBe(names.length);
      for (const { description } of [definition, ...args.map(({ help }) => help)]) {
        expect(description[language].length).toBeLessThanOrEqual(255);
      }
    }
    expect(definition.description.ru).toMatch(/[а-я]{4}/);
  });

  test("optional arguments come last", () => {
    const flags = args.map(({ isOptional }) => isOptional);
    expect(flags).toEqual(flags.toSorted());
  });
});
