import type { Area, Extent, PlannedCell, Shift } from "../sheets/plan";

/** The most cells that one reading returns: the stated limit of 200,000 rows, five columns wide. */
export const MAX_READ_CELLS = 1_000_000;

export const POINTS_PER_PIXEL = 0.75;

export interface Patch<T> extends Area {
  readonly value: T;
}

/** Joins patches that hold the same value and together form a rectangle, so that a host needs few operations. */
function joinAlong<T>(patches: readonly Patch<T>[], axis: Shift["axis"]): Patch<T>[] {
  const [along, across, breadth] =
    axis === "rows" ? (["row", "column", "columns"] as const) : (["column", "row", "rows"] as const);
  const joined: Patch<T>[] = [];
  for (const patch of [...patches].sort((a, b) => a[across] - b[across] || a[along] - b[along])) {
    const last = joined.at(-1);
    const continues =
      last !== undefined &&
      last.value === patch.value &&
      last[across] === patch[across] &&
      last[breadth] === patch[breadth] &&
      last[along] + last[axis] === patch[along];
    if (continues) joined[joined.length - 1] = { ...last, [axis]: last[axis] + patch[axis] };
    else joined.push(patch);
  }
  return joined;
}

function patchesOf<T>(cells: readonly PlannedCell[], pick: (cell: PlannedCell) => T | undefined): Patch<T>[] {
  return cells.flatMap((cell) => {
    const value = pick(cell);
    return value === undefined ? [] : [{ row: cell.row, column: cell.column, rows: 1, columns: cell.span ?? 1, value }];
  });
}

/** Rectangles that cover exactly the cells, spans included, for which `pick` gives a value. */
export function rectangles<T>(cells: readonly PlannedCell[], pick: (cell: PlannedCell) => T | undefined): Patch<T>[] {
  return joinAlong(joinAlong(patchesOf(cells, pick), "columns"), "rows");
}

/** Rectangles each of whose rows is one merged cell. */
export function mergedAcross(cells: readonly PlannedCell[]): Area[] {
  return joinAlong(
    patchesOf(cells, ({ span = 1 }) => span > 1 || undefined),
    "rows",
  );
}

/** Runs of neighbouring rows or columns of one size. */
export function runs(extents: readonly Extent[]): (Extent & { readonly count: number })[] {
  const patches = extents.map(({ index, size }) => ({ row: index, column: 0, rows: 1, columns: 1, value: size }));
  return joinAlong(patches, "rows").map(({ row, rows, value }) => ({ index: row, count: rows, size: value }));
}

/** What `read` gives for each cell of an area, row by row. */
export function gridOf<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => read(area.row + down, area.column + across)),
  );
}

/** The common part of two areas, if any. */
export function overlap(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : undefined;
}
