import type { Output } from "../functions/definition";

/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** Whatever is left out takes the spreadsheet's default. Colours are #rrggbb. */
export interface CellStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Points. */
  readonly fontSize?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  /** A thin line of this colour on all four sides of each cell. */
  readonly border?: string;
  /** An invariant code such as 0.000. */
  readonly numberFormat?: string;
}

/** A formula in invariant notation, with its leading "=". It may spill. */
export interface Formula {
  readonly formula: string;
}

export interface PlannedCell {
  readonly row: number;
  readonly column: number;
  /** A string is always text, whatever it looks like; "" clears the cell; undefined leaves its content alone. */
  readonly content?: Output | Formula;
  /** Every planned cell is centred vertically. */
  readonly style?: CellStyle;
  /** The number of columns merged into this cell. */
  readonly span?: number;
}

/** The height of a row or the width of a column. */
export interface Extent {
  readonly index: number;
  /** Pixels at 96 dpi, or "hidden". */
  readonly size: number | "hidden";
}

export interface Picture {
  /** The cell under the picture's top left corner. */
  readonly row: number;
  readonly column: number;
  readonly width: number;
  readonly height: number;
  /** A PNG in base64, without a data: prefix. */
  readonly png: string;
  readonly description: string;
}

/** What a host is to write. */
export interface SheetContent {
  readonly cells: readonly PlannedCell[];
  readonly rows: readonly Extent[];
  readonly columns: readonly Extent[];
  /** Printed on A4, one page wide. */
  readonly printArea: Area;
}

/** A new sheet, without gridlines. */
export interface SheetPlan extends SheetContent {
  /** The name wished for. The host makes it legal and unique. */
  readonly name: string;
  readonly pictures?: readonly Picture[];
}

/** Whole rows or columns to insert before `index`, or to delete from it on. */
export interface Shift {
  readonly action: "insert" | "delete";
  readonly axis: "rows" | "columns";
  readonly index: number;
  readonly count: number;
}

/** A change to an existing sheet, in the order of its fields. No other cell is touched. */
export interface SheetUpdate extends SheetContent {
  /** Unmerged and cleared of content and format first. Positions are those before the shifts. */
  readonly clear: readonly Area[];
  /** Applied one after another. Inserted cells are visible and have no format. */
  readonly shifts: readonly Shift[];
}
