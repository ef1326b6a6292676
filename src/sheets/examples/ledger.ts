import { times } from "../../core/lists";
import type { Output } from "../../functions/definition";
import type { Table } from "../../functions/input/cells";
import { say, type Language, type Wordable } from "../../locales/phrase";
import { areaAddress } from "../address";
import { expression, NO_VALUE, write, type Expression } from "../expression";
import { decimals } from "../formats";
import { rowHeight } from "../heights";
import type { Area, CellStyle, Extent, Formula, PlannedCell, SheetPlan } from "../plan";
import { STYLES } from "../styles";

const LABEL_WIDTHS = [330, 175];
const VALUE_WIDTH = 105;
/** A title runs over the labels and this many columns of values. */
const TITLE_VALUES = 3;

export type Contents = readonly (readonly (Output | Formula | null)[])[];

export interface Label {
  readonly text: Wordable;
  /** A name in the second column, such as an argument's. */
  readonly name?: Wordable;
}

type Styling = (row: number, column: number) => CellStyle;

const FRACTION = decimals(1, 6).code;

/** Left to the general format, a long fraction may show as 3.3333333E-01. */
export function suiting(sample: Table, style: CellStyle): Styling {
  return (row, column) => {
    const cell = sample[row]?.[column];
    return typeof cell === "number" && !Number.isInteger(cell) ? { ...style, numberFormat: FRACTION } : style;
  };
}

/** Cells to use in a formula. They are only written, never worked out: the spreadsheet does that. */
export function cellsAt(area: Area): Expression {
  return expression(
    () => areaAddress(area),
    () => NO_VALUE,
  );
}

/** A sheet written from top to bottom: two columns of labels, with values or a spill to their right. */
export class Ledger {
  private readonly cells: PlannedCell[] = [];
  private readonly rows: Extent[] = [];
  private width = LABEL_WIDTHS.length + TITLE_VALUES;

  constructor(readonly language: Language) {}

  /** A line of text across the sheet. Returns its row. */
  line(text: Wordable, style: CellStyle, height?: Extent["size"]): number {
    const span = LABEL_WIDTHS.length + TITLE_VALUES;
    return this.addRow([{ column: 0, span, content: say(text, this.language), style }], height);
  }

  gap(): void {
    this.addRow([], 12);
  }

  /** A block of cells. Row n takes label n, if there is one. */
  block(labels: readonly Label[], contents: Contents, style: CellStyle | Styling): Area {
    const column = LABEL_WIDTHS.length;
    const area = { row: this.rows.length, column, rows: contents.length, columns: contents[0]?.length ?? 1 };
    this.width = Math.max(this.width, column + area.columns);
    contents.forEach((values, index) => {
      const label = labels[index];
      const texts = label ? [label.text, label.name ?? ""] : [];
      this.addRow([
        ...texts.map((text, at) => ({ column: at, content: say(text, this.language), style: STYLES.label })),
        ...values.map((value, at) => ({
          column: column + at,
          content: value ?? undefined,
          style: typeof style === "function" ? style(index, at) : style,
        })),
      ]);
    });
    return area;
  }

  /** A formula, with room and number formats for a spill such as `sample`. */
  spill(labels: readonly Label[], formula: Expression, sample: Table): Area {
    const first = this.formula(formula);
    const contents = sample.map((cells, row) => cells.map((_, column) => (row + column === 0 ? first : null)));
    return this.block(labels, contents, suiting(sample, STYLES.main));
  }

  formula(formula: Expression): Formula {
    return { formula: `=${write(formula, { language: this.language, address: () => "" })}` };
  }

  plan(name: Wordable): SheetPlan {
    return {
      name: say(name, this.language),
      cells: this.cells,
      rows: this.rows,
      columns: this.widths().map((size, index) => ({ index, size })),
      printArea: { row: 0, column: 0, rows: this.rows.length, columns: this.width },
    };
  }

  private widths(): number[] {
    return times(this.width, (column) => LABEL_WIDTHS[column] ?? VALUE_WIDTH);
  }

  private addRow(cells: readonly (Omit<PlannedCell, "row"> & { style: CellStyle })[], height?: Extent["size"]): number {
    const row = this.rows.length;
    const laid = cells.map(({ column, span, style, content }) => ({
      column: column + 1,
      span,
      style,
      content: typeof content === "string" ? content : "",
    }));
    this.rows.push({
      index: row,
      size: rowHeight({ block: "", cells: laid, height }, this.widths(), (cell) => String(cell.content)),
    });
    this.cells.push(...cells.map((cell) => ({ ...cell, row })));
    return row;
  }
}
