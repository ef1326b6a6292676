import { readFile } from "node:fs/promises";
import excel from "exceljs";
import { describe, expect, it } from "vitest";
import { HOSTS, open } from "./support";

const NAMES = ["=1+1", "<b>x</b>", "@A1"];

/** The manual's reducer, with its seven decreasing links taken as one. */
const LINKS = [
  ["Редуктор", "", "", ""],
  ["Звено", "Размер, мм", "Направление", "Примечание"],
  [NAMES[0], "133,5-0,82", "ум", "детали вала"],
  [NAMES[1], "2+0,06", "ув", ""],
  [NAMES[2], "130+0,25", "ув", ""],
  ["K", 2, "ув", ""],
];

async function openReducer(host) {
  const app = await open(host, { width: 320 });
  const press = (name) => app.pane.getByRole("button", { name }).click();
  await press(/^Fitting a compensator/);
  await press(/^Reducer/);
  const previewed = async () => {
    const rows = app.pane.locator(".import tbody tr");
    return rows.evaluateAll((all) => all.map((row) => Array.from(row.cells, (cell) => cell.textContent)));
  };
  const chooseFile = async (name, buffer) => {
    const [chooser] = await Promise.all([app.page.waitForEvent("filechooser"), press("From file")]);
    await chooser.setFiles({ name, buffer, mimeType: "application/octet-stream" });
  };
  return { ...app, press, previewed, chooseFile };
}

async function downloadOf(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return readFile(await download.path());
}

describe.each(HOSTS)("importing in %s", (host) => {
  it("takes links from the selection, and names that look like code stay text everywhere", async () => {
    const app = await openReducer(host);
    const { pane, page, press } = app;
    await app.addData("Chain", LINKS);
    await app.setCell("B4", "03.10.2026");
    await app.select("A2:D6");
    await press("From selection");
    await pane.getByText(/^Cell B4, “Размер, мм”: “03.10.2026” is a date/).waitFor();

    await app.setCell("B4", LINKS[3][1]);
    await app.select("A1:D6");
    await press("From selection");
    await expect.poll(app.previewed).toContainEqual([NAMES[1], "2", "+0.06", "0", "+1"]);
    expect(await pane.getByLabel("Name, row 1", { exact: true }).inputValue()).toBe("A1");
    expect(await app.axe()).toEqual([]);
    await press("Use this data");
    expect(await pane.getByLabel("Name, row 1", { exact: true }).inputValue()).toBe(NAMES[0]);
    await pane.getByLabel("Compensator", { exact: true }).selectOption({ index: 4 });

    await press(/^Step 5/);
    for (const [button, done] of [
      ["Write a new sheet", /is ready/],
      ["Values-only sheet", /The report is on the sheet/],
    ]) {
      await press(button);
      await pane.getByText(done).waitFor();
      await expect.poll(async () => (await app.values()).flat()).toEqual(expect.arrayContaining(NAMES));
      expect((await app.formulas()).flat()).not.toContain(NAMES[0]);
      expect((await app.rowOf("Kmax")).cells).toContainEqual(expect.closeTo(1.774, 9));
    }
    expect(await pane.locator("b").count()).toBe(0);

    const html = String(await downloadOf(page, () => press("Save the page")));
    const report = await page.evaluate((html) => {
      const { body } = new DOMParser().parseFromString(html, "text/html");
      return {
        bold: body.querySelectorAll("b").length,
        cells: Array.from(body.querySelectorAll("td"), (cell) => cell.textContent),
      };
    }, html);
    expect(report).toEqual({ bold: 0, cells: expect.arrayContaining(NAMES) });

    if (host !== "workbench") return;
    const bytes = await downloadOf(page, () => page.getByRole("button", { name: "Save", exact: true }).click());
    const { worksheets } = await new excel.Workbook().xlsx.load(bytes);
    for (const sheet of worksheets.slice(-2))
      expect(sheet.getSheetValues().flat()).toEqual(expect.arrayContaining(NAMES));
  });

  it("takes measurements from pasted text and from files", async () => {
    const app = await openReducer(host);
    const { pane, press } = app;
    const taken = () => pane.getByLabel(/^Measurements/).inputValue();
    await press(/^Step 4/);

    await press("Paste text");
    const box = pane.getByLabel(/^Paste cells/);
    await box.fill("1,12\n2,13\n3,11");
    await pane.getByText(/^Row 1, column 1: “1,12” may be one number or two/).waitFor();
    await box.fill("AΣ, мм\n1,5\n\n0\n0,37");
    await expect.poll(app.previewed).toEqual([
      ["1", "1.5"],
      ["2", "—"],
      ["3", "0"],
      ["4", "0.37"],
    ]);
    expect(await taken()).toBe("");
    await press("Use this data");
    expect((await taken()).split("\n")).toEqual(["1.5", "", "0", "0.37"]);

    // «№;мкм» in Windows-1251.
    await app.chooseFile("batch.csv", Buffer.from("\xb9;\xec\xea\xec\r\n1;1160,5\r\n2;370\r\n", "latin1"));
    await expect.poll(app.previewed).toEqual([
      ["1", "1.1605"],
      ["2", "0.37"],
    ]);
    await press("Cancel");
    expect(await taken()).toMatch(/^1\.5/);

    const book = new excel.Workbook();
    book.addWorksheet("Notes").addRow(["Second shift"]);
    book.addWorksheet("Batch").addRows([
      ["No.", "Before", "After"],
      [1, 1.2, { formula: "B2-0.1", result: 1.1 }],
      [2, 0.9, 0.8],
    ]);
    await app.chooseFile("batch.xlsx", Buffer.from(await book.xlsx.writeBuffer()));
    await pane.getByText("several series of numbers").waitFor();
    expect(await pane.getByRole("button", { name: "Use this data" }).count()).toBe(0);
    await pane.getByLabel("AΣi", { exact: true }).selectOption({ label: "Column C: After" });
    expect(await app.axe()).toEqual([]);
    await press("Use this data");
    expect(await taken()).toBe("1.1\n0.8");
  });
});
