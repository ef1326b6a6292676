import { CellError, invoke } from "../../functions/adapter";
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
  const { id, args, description, source, columns, keys, example } = definition;
  const ledger = new Ledger(language);
  ledger.line(`${NAMESPACE}.${id}`, STYLES.title);
  ledger.line(description, STYLES.remark);
  ledger.line(both`${reference.source}: ${source}`, STYLES.hint);
  ledger.line(exampleText.hint, STYLES.hint);
  const inputs = writeInputs(ledger, definition);
  ledger.gap();
  const label = { text: columns ?? exampleText.result };
  if (!keys || inputs.item) ledger.spill([label], call(definition, inputs), asTable(example.result));
  if (keys) {
    ledger.line(exampleText.allResults, STYLES.heading);
    const whole = invoke(
      definition,
      Object.keys(args).map((key, index) => (key === "item" ? null : example.args[index])),
    );
    const meanings = Object.values(keys).map((text) => ({ text }));
    ledger.spill(
      meanings,
      call(definition, { ...inputs, item: undefined }),
      asTable(whole instanceof CellError ? null : whole),
    );
  }
  return ledger.plan(exampleText.sheetName(id));
}
