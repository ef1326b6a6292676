import { expect, it } from "vitest";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { areaAddress } from "../../src/sheets/address";
import { expectClose } from "../support/cells";
import { cellsOf, formula, planOf } from "../support/plans";
import { openWorkbook } from "../support/spreadsheet";

// Φ(1) and Φ(2), Abramowitz and Stegun, table 26.1, less 0.5.
const [PHI_1, PHI_2] = [0.341344746, 0.477249868];

/** The values of a formula in F1, beside `rows` from A1. */
async function evaluate(text, rows = []) {
  const { workbook, values } = openWorkbook();
  await workbook.addSheet(planOf([], { cells: [...cellsOf(rows), ...cellsOf([[formula(text)]], { column: 5 })] }));
  return (await values()).map((row) => row.slice(5));
}

it("gives every function's example in cells", async () => {
  const { workbook, values } = openWorkbook();
  for (const { id, example } of FUNCTIONS) {
    let column = 30;
    const cells = [];
    const references = example.args.map((argument) => {
      if (argument === null) return "";
      const table = Array.isArray(argument) ? argument : [[argument]];
      const area = { row: 0, column, rows: table.length, columns: table[0].length };
      cells.push(
        ...cellsOf(
          table.map((row) => row.map((cell) => cell ?? "")),
          area,
        ),
      );
      column += area.columns;
      return areaAddress(area);
    });
    await workbook.addSheet(planOf([], { cells: [...cellsOf([[formula(`=DOPUSK.${id}(${references})`)]]), ...cells] }));
    const expected = Array.isArray(example.result) ? example.result : [[example.result]];
    const shown = (await values()).slice(0, expected.length).map((row) => row.slice(0, expected[0].length));
    expectClose(shown, expected, example.within);
  }
});

it("calls a function for each cell of a range given for one value, as Excel does", async () => {
  // ISO 286-1, table 1: IT7 is 25 µm over 30 to 50 mm, and 35 µm over 80 to 120 mm.
  expectClose(await evaluate("=DOPUSK.ITTOL(A1:A2,7)", [[45], [100]]), [[0.025], [0.035]]);
});

it("passes an error on, and refuses a boolean", async () => {
  expect(await evaluate("=DOPUSK.LAPLACE(1/0)")).toEqual([["#DIV/0!"]]);
  expect(await evaluate("=DOPUSK.LAPLACE(A1)", [[true]])).toEqual([["#VALUE!"]]);
});

it.each([
  ["=IF(A1=1,A1:A3,0)", [1, 2, 3]],
  ["=IF(A1=1,A1:A3*2,0)", [2, 4, 6]],
  ["=SUM(IF(A1=1,A1:A3,0))", [6, "", ""]],
  ["=IF(A1=1,B1,5)", [0, "", ""]],
  ['=IF(IF(A1=1,A2,0)=2,"yes","no")', ["yes", "", ""]],
])("%s takes whole ranges, as in Excel", async (text, column) => {
  expect((await evaluate(text, [[1], [2], [3]])).flat()).toEqual(column);
});

it("spills across", async () => {
  expectClose((await evaluate("=TRANSPOSE(DOPUSK.LAPLACE(A1:A2))", [[1], ["2,0"]]))[0], [PHI_1, PHI_2]);
});

it("keeps a typed zero apart from a blank, and takes one column of a table", async () => {
  // In scheme 2 the unit with the greatest sum takes the blank as it is, and the others need it thinned.
  const table = 'DOPUSK.KTABLE(2,IF(A1:A4="","",IF(A1:A4=0,"0",A1:A4)),1,1.2,0.01,0.01)';
  const text = `=IF(COUNTA(A1:A4)=0,"",SWITCH(INDEX(${table},0,3),"fit","F","as-is","A",""))`;
  expect((await evaluate(text, [[1], [""], [0], [0.5]])).flat()).toEqual(["A", "", "F", "F"]);
});

it("remembers why a cell was refused until it is mended", async () => {
  const { workbook, spreadsheet, setCell, insertRows } = openWorkbook();
  await workbook.addSheet(
    planOf([["abc", formula("=DOPUSK.LAPLACE(DOPUSK.RISKCOEF(A1))"), formula('=DOPUSK.LAPLACE("x")')]]),
  );
  await insertRows(0, 2);
  const messageAt = (column) => spreadsheet.refusalAt(spreadsheet.book.getActiveSheet(), 2, column)?.en;
  expect([messageAt(1), messageAt(2)]).toEqual([expect.stringContaining("“abc”"), expect.stringContaining("“x”")]);
  await setCell("A3", 0.01);
  expect(messageAt(1)).toBeUndefined();
});
