/** Planned cells from a matrix whose first cell is at `row` and `column`; undefined leaves a hole. */
export function cellsOf(matrix, { row = 0, column = 0, style = undefined } = {}) {
  return matrix.flatMap((line, down) =>
    line.flatMap((content, across) =>
      content === undefined ? [] : [{ row: row + down, column: column + across, content, style }],
    ),
  );
}

const BARE = { rows: [], columns: [], printArea: { row: 0, column: 0, rows: 10, columns: 5 } };

export const planOf = (matrix, changes = {}) => ({ ...BARE, name: "Plan", cells: cellsOf(matrix), ...changes });
export const updateOf = (changes) => ({ ...BARE, cells: [], clear: [], shifts: [], ...changes });
export const formula = (text) => ({ formula: text });

/** One blue pixel. */
export const PICTURE = {
  row: 3,
  column: 2,
  width: 200,
  height: 100,
  png: "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPj/HwADBwIAMCbHYQAAAABJRU5ErkJggg==",
  description: 'Fields of "A" & <B>',
};
