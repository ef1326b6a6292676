// The table of links, and the tables of results that have a row for each link.
import type { ChainJob } from "../../core/chains/job";
import type { Link } from "../../core/chains/link";
import { CellError } from "../../functions/adapter";
import { ALLOCATE, CHAINSHARES } from "../../functions/chains";
import type { Output } from "../../functions/definition";
import { both, type Phrase } from "../../locales/phrase";
import { chainSheet as text } from "../../locales/sheets/chains";
import { UNITS } from "../../locales/units";
import { ANSWERS, BOUGHT_HEADER, LINK_HEADERS as HEADERS } from "../../locales/words/links";
import { atMost, operation, total } from "../arithmetic";
import type { TableCells, TableColumn } from "../blocks";
import type { Calculation } from "../calculation";
import { builtIn, call, isTable, NO_VALUE, type Expression, type Operand, type Value } from "../expression";
import { FORMATS } from "../formats";
import { addLinks } from "../links";
import { columnOf, equals, isBlank, when } from "../logic";
import { FOUND_DEVIATION } from "./captions";

/** Rows in a table of results beyond those of the links, for links that the user adds. */
const SPARE_ROWS = 3;

const cellsOf = (value: Value): Output[] => (isTable(value) ? value.flat() : [value as Output]);

function overColumns(name: string, operands: Operand[], compute: (columns: Output[][]) => Value): Expression {
  return builtIn(
    name,
    operands,
    (values) => values.find((value) => value instanceof CellError) ?? compute(values.map(cellsOf)),
  );
}

function hasLaws(links: readonly Link[]): boolean {
  return links.some(({ law, cp, shift }) => law !== "normal" || cp !== 1 || shift !== 0);
}

/** The links as the user gave them. */
export class GivenLinks {
  private readonly cells: TableCells;
  private readonly capacity: number;
  /** The keys of the columns after the deviations that our functions read. */
  private readonly rest: ("ratio" | "law" | "cp" | "shift" | "bought")[] = ["ratio"];
  /** With their header. */
  readonly range: Expression;

  constructor(
    private readonly sheet: Calculation,
    private readonly job: ChainJob,
  ) {
    const { given, adjusting, production } = job;
    const marks = (header: Phrase, isMarked: (index: number) => boolean): TableColumn => ({
      header,
      input: given.map((_, index) => (isMarked(index) ? ANSWERS.yes : "")),
    });
    if (hasLaws(given)) this.rest.push("law", "cp", "shift");
    if (production) this.rest.push("bought");
    this.cells = addLinks(sheet, given, hasLaws(given), () => ({
      ...(production && { bought: marks(BOUGHT_HEADER, (index) => production.bought[index] === true) }),
      ...(adjusting !== undefined && { adjusting: marks(text.adjustingHeader, (index) => index === adjusting) }),
    })).cells;
    this.range = this.withHeaders(this.cells);
    this.capacity = given.length + SPARE_ROWS;
  }

  /** The number of the link that is marked as adjusting. A mark stays with its link when rows are inserted. */
  adjustingRow(): Expression {
    const marks = this.ofLinks(when(equals(this.cells.column("adjusting"), ANSWERS.yes), 1, 0));
    return overColumns("MATCH", [1, marks, 0], ([, column = []]) => column.indexOf(1) + 1 || NO_VALUE);
  }

  /** Adds the chain with the tolerances that ALLOCATE finds. */
  addAllocated(passed: Record<"closingMin" | "closingMax" | "adjustingRow" | "method" | "t", Operand>): {
    cells: TableCells;
    range: Expression;
  } {
    const allocated = call(ALLOCATE, { links: this.range, ...passed });
    const found = (header: Phrase, column: number): TableColumn => ({
      header,
      spill: () => this.ifRoom(columnOf(allocated, column)),
    });
    const inMm = (header: Phrase): Phrase => both`${header}, ${UNITS.mm}`;
    const cells = this.addPerLink("allocated", {
      nominal: found(inMm(HEADERS.nominal), 1),
      upper: { ...found(inMm(HEADERS.upper), 2), format: FOUND_DEVIATION },
      lower: { ...found(inMm(HEADERS.lower), 3), format: FOUND_DEVIATION },
      ...Object.fromEntries(
        this.rest.map((key) => [key, this.copied(key, key === "bought" ? BOUGHT_HEADER : HEADERS[key])]),
      ),
      grade: found(text.grade, 4),
    });
    return { cells, range: this.withHeaders(cells) };
  }

  addContributions(links: Expression): void {
    const shares = (header: Phrase, column: number): TableColumn => ({
      header,
      format: FORMATS.share,
      spill: () => this.ifRoom(columnOf(call(CHAINSHARES, { links }), column)),
    });
    this.addPerLink("shares", { tolerance: shares(text.toleranceShare, 1), variance: shares(text.varianceShare, 2) });
  }

  private withHeaders(cells: TableCells): Expression {
    return cells.withHeaders("name", this.rest.at(-1) ?? "ratio");
  }

  private addPerLink(key: string, columns: Record<string, TableColumn>): TableCells {
    return this.sheet.table<string>(key, {
      rows: this.job.given.length,
      spare: SPARE_ROWS,
      columns: { name: { ...this.copied("name", HEADERS.name), align: "left" }, ...columns },
    });
  }

  private get isLink(): Expression {
    return operation("<>", [this.cells.column("ratio"), ""], (ratio, blank) => ratio !== blank);
  }

  /** A column without its empty rows, which our functions skip too, so that it lines up with their results. */
  private ofLinks(column: Expression): Expression {
    return overColumns("FILTER", [column, this.isLink], ([cells = [], keep = []]) =>
      cells.filter((_, row) => keep[row]).map((cell) => [cell]),
    );
  }

  private copied(key: string, header: Phrase): TableColumn {
    const column = this.cells.column(key);
    return { header, spill: () => this.ifRoom(this.ofLinks(when(isBlank(column), "", column))) };
  }

  /** A spill just longer than its table would run into the gap below, and its last link would go uncounted. */
  private ifRoom(spill: Expression): Expression {
    return when(atMost(total(when(this.isLink, 1, 0)), this.capacity), spill, text.outgrown);
  }
}
