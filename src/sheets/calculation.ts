import type { Output } from "../functions/definition";
import type { Phrase, Wordable } from "../locales/phrase";
import type { WizardKind } from "../locales/subjects";
import { VALUE_COLUMN, type Block, type Input, type Note, type Result, type Table, type TableCells } from "./blocks";
import { expression, valueOf, type Expression, type Operand } from "./expression";
import { tableCells } from "./table-cells";
import type { Term } from "./working";

/** A cell of the sheet: an operand of formulas and a term of workings. */
export interface Quantity extends Expression, Term {
  readonly key: string;
}

export interface Heading {
  readonly kind: WizardKind;
  readonly title: Phrase;
  /** A short name for the sheet's tab. */
  readonly sheetName: Phrase;
  /** The publication that the formula numbers belong to. */
  readonly source: Phrase;
}

/**
 * A calculation, block by block from the top. Keys are how a saved sheet is reopened, so a released key keeps
 * its meaning for good.
 */
export class Calculation {
  readonly blocks: Block[] = [];

  constructor(readonly head: Heading) {}

  heading(key: string, text: Wordable): void {
    this.add({ type: "heading", key, text });
  }

  /** A sentence across the sheet. Make it a formula wherever it depends on an input. */
  note(key: string, text: Operand, tone: Note["tone"] = "remark"): void {
    this.add({ type: "note", key, text, tone });
  }

  input(key: string, input: Input): Quantity {
    this.add({ type: "input", key, ...input });
    return quantity(key, input.symbol ?? input.label, input.value);
  }

  result(key: string, result: Result): Quantity {
    this.add({ type: "result", key, ...result });
    return quantity(key, result.symbol ?? result.label, result.formula);
  }

  /** A heading over `step`s, which the live sheet leaves out with them. */
  stepHeading(key: string, text: Wordable): void {
    this.add({ type: "heading", key, text, reportOnly: true });
  }

  /** A line of working that reports show and the live sheet does not. Formulas cannot refer to it. */
  step(key: string, result: Result): Term {
    this.add({ type: "result", key, ...result, reportOnly: true });
    return quantity(key, result.symbol ?? result.label, result.formula);
  }

  table<Key extends string>(key: string, table: Table<Key>): TableCells<Key> {
    const cells = tableCells(key, table as Table);
    this.add({ type: "table", key, ...(table as Table), cells });
    return cells;
  }

  /** A choice that the wizard needs in order to reopen the sheet, kept in a hidden row. */
  setting(key: string, value: Output): void {
    this.add({ type: "setting", key, value });
  }

  private add(block: Block): void {
    if (!/^[a-z]\w*$/i.test(block.key)) throw new Error(`The key ${block.key} is not a word`);
    if (this.blocks.some(({ key }) => key === block.key)) throw new Error(`The key ${block.key} is used twice`);
    this.blocks.push(block);
  }
}

function quantity(key: string, symbol: Wordable, content: Operand): Quantity {
  const cell = expression(
    (notation) => notation.address({ block: key, rows: [0, 0], columns: [VALUE_COLUMN, VALUE_COLUMN] }),
    (language) => valueOf(content, language),
  );
  return { ...cell, key, symbol };
}
