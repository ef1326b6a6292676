import { NAMESPACE, type Definition } from "../../functions/definition";
import { asTable, isEmpty } from "../../functions/input/cells";
import { reference } from "../../locales/help";
import { both, type Language } from "../../locales/phrase";
import { exampleText } from "../../locales/sheets/examples";
import { call, type Expression } from "../expression";
import type { SheetPlan } from "../plan";
import { STYLES } from "../styles";
import { cellsAt, Ledger } from "./ledger";

/** Writes the arguments of a function's example into labelled cells, and returns those cells by argument. */
export function writeInputs(ledger: Ledger, { args, example }: Definition): Record<string, Expression> {
  const inputs = Object.entries(args).flatMap(([key, { help, isOptional }], index) => {
    const cells = asTable(example.args[index]);
    if (isOptional && cells.flat().every(isEmpty)) return [];
    return [[key, cellsAt(ledger.block([{ text: help.description, name: help.name }], cells, STYLES.input))] as const];
  });
  return Object.fromEntries(inputs);
}

/** A sheet on which a function works on its example. */
export function exampleSheet(definition: Definition, language: Language): SheetPlan {
  const { id, description, source, columns, keys, example } = definition;
  const ledger = new Ledger(language);
  ledger.line(`${NAMESPACE}.${id}`, STYLES.title);
  ledger.line(description, STYLES.remark);
  ledger.line(both`${reference.source}: ${source}`, STYLES.hint);
  ledger.line(exampleText.hint, STYLES.hint);
  const inputs = writeInputs(ledger, definition);
  const result = asTable(example.result);
  ledger.gap();
  const label = { text: columns ?? exampleText.result };
  if (!keys || inputs.item) ledger.spill([label], call(definition, inputs), result.length, result[0]?.length ?? 1);
  if (keys) {
    ledger.line(exampleText.allResults, STYLES.heading);
    const meanings = Object.values(keys).map((text) => ({ text }));
    ledger.spill(meanings, call(definition, { ...inputs, item: undefined }), meanings.length, 2);
  }
  return ledger.plan(exampleText.sheetName(id));
}
