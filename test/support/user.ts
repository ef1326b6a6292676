import { contentData } from "../../src/hosts/univer/cells";

const asData = (value) => contentData(value ?? "");

/**
 * What a user does to a workbook, and what they see in it. Sheets go by name; without one, the shown sheet is meant.
 * `run(action, argument)` calls `action(spreadsheet, argument)`, perhaps inside a page, so an action may use nothing else.
 */
export function userOf(run) {
  const settled = () => run((spreadsheet) => spreadsheet.settled());

  /** Calls `action(sheet, argument, spreadsheet)` between calculations. */
  async function onSheet(name, action, argument = undefined) {
    await settled();
    const body = `const { book } = spreadsheet;
      const sheet = name ? book.getSheetByName(name) : book.getActiveSheet();
      if (!sheet) throw new Error("No sheet named " + name);
      return (${action})(sheet, argument, spreadsheet);`;
    const result = await run(new Function("spreadsheet", "{ name, argument }", body), { name, argument });
    await settled();
    return result;
  }

  const grid = (sheet, reader, spreadsheet) => {
    const { row, column, rows, columns } = spreadsheet.usedArea(sheet);
    return Array.from({ length: row + rows }, (_, down) =>
      Array.from({ length: column + columns }, (_, across) => spreadsheet[reader](sheet, down, across)),
    );
  };

  const user = {
    onSheet,
    sheets: () => run(({ book }) => book.getSheets().map((sheet) => sheet.getSheetName())),
    shownSheet: () => run(({ book }) => book.getActiveSheet().getSheetName()),
    /** Computed values from A1, hidden cells included. A blank is "", an error its code. */
    values: (name = "") => onSheet(name, grid, "valueAt"),
    formulas: (name = "") => onSheet(name, grid, "formulaAt"),

    /** The first row with a cell that equals or matches `label`: its index from 0, and its values. */
    async rowOf(label, name = "") {
      const rows = await user.values(name);
      const matches = (cell) => (label instanceof RegExp ? label.test(String(cell)) : cell === label);
      const row = rows.findIndex((cells) => cells.some(matches));
      if (row < 0) throw new Error(`No cell holds ${label}`);
      return { row, cells: rows[row] };
    },

    /** `place` is "C5" or [row, column] from 0. A string is text; a formula is `{ formula: "=…" }`. */
    setCell: (place, content, name = "") =>
      onSheet(name, (sheet, [where, data]) => void sheet.getRange(...where).setValues([[data]]), [
        [place].flat(),
        asData(content),
      ]),

    /** Adds a sheet with `rows` from A1, shows it and selects them. */
    async addData(name, rows) {
      const columns = rows.reduce((most, row) => Math.max(most, row.length), 1);
      const sheet = { cellData: rows.map((row) => row.map(asData)), rowCount: rows.length + 1000 };
      await run(({ book }, [name, sheet]) => void book.insertSheet(name, { sheet }), [name, sheet]);
      await onSheet(name, (sheet, size) => void sheet.getRange(0, 0, ...size).activate(), [rows.length, columns]);
    },

    /** `addresses` is "A1:B5", or "A1:A3,C1:C3" for several ranges. */
    select: (addresses, name = "") =>
      onSheet(
        name,
        (sheet, addresses, { api, book }) => {
          const selections = addresses.split(",").map((address) => {
            const range = sheet.activate().getRange(address).getRange();
            const { startRow, startColumn } = range;
            const cell = { startRow, startColumn, endRow: startRow, endColumn: startColumn };
            return { range, primary: { ...cell, actualRow: startRow, actualColumn: startColumn }, style: null };
          });
          const target = { unitId: book.getId(), subUnitId: sheet.getSheetId() };
          api.syncExecuteCommand("sheet.operation.set-selections", { ...target, selections });
        },
        addresses,
      ),

    rename: (to, name = "") => onSheet(name, (sheet, to) => void sheet.setName(to), to),
    deleteSheet: (name = "") => onSheet(name, (sheet, _, { book }) => void book.deleteSheet(sheet)),
    insertRows: (before, count, name = "") =>
      onSheet(name, (sheet, where) => void sheet.insertRowsBefore(...where), [before, count]),
    insertColumns: (before, count, name = "") =>
      onSheet(name, (sheet, where) => void sheet.insertColumnsBefore(...where), [before, count]),
  };
  return user;
}
