import excel from "exceljs";
import fc from "fast-check";
import JSZip from "jszip";
import { describe, expect, test } from "vitest";
import { attempt, Refusal } from "../../src/core/refusal";
import { readFile } from "../../src/intake/file";
import { findBatch } from "../../src/intake/measurements";
import { call, expectClose } from "../support/cells";

const read = (bytes) => readFile(new File([bytes], "data"));

/** Encodes text in a one-byte code page, by inverting the platform's decoder. */
function encode(text, page) {
  const characters = new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

async function workbook(fill) {
  const book = new excel.Workbook();
  fill(book);
  return book.xlsx.writeBuffer();
}

describe("encodings", () => {
  const text =
    "Цепь редуктора;;\r\nЗвено;Размер, мм;Передаточное отношение\r\nКорпус;130+0,25;ув\r\nВал;12-0,11;ум\r\n";
  const littleEndian = (written) => Buffer.from(written, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", littleEndian(`\ufeff${text}`)],
    ["UTF-16 without a mark", littleEndian(text)],
    ["big-endian UTF-16", littleEndian(`\ufeff${text}`).swap16()],
    ["big-endian UTF-16 without a mark", littleEndian(text).swap16()],
    ...["windows-1251", "ibm866", "x-mac-cyrillic"].map((page) => [page, encode(text, page)]),
    ["UTF-8 with a stray byte", Buffer.concat([Uint8Array.of(0x20, 0xe9, 0x20), Buffer.from(text)])],
    ["a DOS end mark", encode(`${text}\x1a`, "ibm866")],
  ])("%s", async (_, bytes) => {
    const [{ table }] = await read(bytes);
    expect(table.slice(1).map(([name]) => name)).toEqual(["Звено", "Корпус", "Вал"]);
    // 130.25 − 11.89
    expectClose(call("CHAIN", table, "max"), 118.36);
  });

  test.each([
    ["Gehäuse;Ø45 H7;25 µm", "windows-1252"],
    ["bore;Ø45 H7;1", "windows-1252"],
    ["А1;45Н7;0,5±0,25", "windows-1251"],
    ["ЗВЕНО;НОМИНАЛ;1", "windows-1251"],
    ["№;мкм;1", "windows-1251"],
  ])("%s in %s", async (line, page) => {
    expect((await read(encode(line, page)))[0].table).toEqual([line.split(";")]);
  });
});

describe("xlsx", () => {
  test("gives saved values, on every visible sheet that has any", async () => {
    const bytes = await workbook((book) => {
      book.addWorksheet("Empty");
      book.addWorksheet("Hidden", { state: "hidden" }).addRow([1]);
      const sheet = book.addWorksheet("Цепь");
      sheet.addRow(["Title"]);
      sheet.mergeCells("A1:C1");
      sheet.addRow([
        { formula: "1-1", result: 0 },
        { formula: "1/4", result: 0.25 },
        { formula: 'IF(1,"",2)', result: "" },
      ]);
      sheet.addRow([{ richText: [{ text: "A" }, { text: "1" }] }, { error: "#N/A" }, 0.05]).getCell(3).numFmt = "0%";
      book.addWorksheet("Offset").getCell("B2").value = true;
    });
    expect(await read(bytes)).toMatchObject([
      {
        name: "Цепь",
        table: [
          ["Title", "", ""],
          [0, 0.25, ""],
          ["A1", "#N/A", 0.05],
        ],
      },
      {
        name: "Offset",
        table: [
          ["", ""],
          ["", true],
        ],
      },
    ]);
  });

  test.each([
    [new Date("2026-10-03"), "looksLikeDate"],
    [{ formula: "A1*2" }, "formulaWithoutValue"],
  ])("%j among measurements is refused at its cell", async (value, code) => {
    const [{ table }] = await read(await workbook((book) => book.addWorksheet("S").addRows([[3.2], [value]])));
    expect(attempt(() => findBatch(table, 1).read([0]))).toMatchObject({ code, place: { row: 1, column: 0 } });
  });

  test("a per cent cell under a per cent header is not divided twice", async () => {
    const bytes = await workbook((book) => {
      const sheet = book.addWorksheet("S");
      sheet.addRow(["size", "ratio", "shift, %"]);
      sheet.addRow(["10±1", 1, 0.07]).getCell(3).numFmt = "0%";
    });
    expectClose(call("CHAIN", (await read(bytes))[0].table, "mean"), 10.07);
  });

  test("a drawing that ExcelJS cannot parse is passed over", async () => {
    const zip = await JSZip.loadAsync(await workbook((book) => book.addWorksheet("S").addRow([2.5])));
    // As openpyxl writes it, without the xdr prefix.
    zip.file("xl/drawings/drawing1.xml", "<wsDr><oneCellAnchor/></wsDr>");
    zip.file(
      "xl/drawings/_rels/drawing1.xml.rels",
      '<Relationships><Relationship Id="rId1" Target="/xl/charts/chart1.xml"/></Relationships>',
    );
    const bytes = await zip.generateAsync({ type: "uint8array" });
    await expect(new excel.Workbook().xlsx.load(bytes)).rejects.toThrow();
    expect((await read(bytes))[0].table).toEqual([[2.5]]);
  });

  test("a stray cell in the far corner does not fill the memory", async () => {
    const bytes = await workbook((book) => (book.addWorksheet("S").getCell("XFD9000").value = 1));
    await expect(read(bytes)).rejects.toMatchObject({ code: "tooManyCells" });
  });
});

test("what is not a table says what it is", async () => {
  const whole = await workbook((book) => book.addWorksheet("S").addRow([1]));
  const cases = [
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), "oldOrLockedWorkbook"],
    [whole.subarray(0, 500), "unreadableFile"],
    [await new JSZip().file("content.xml", "<a/>").generateAsync({ type: "uint8array" }), "unreadableFile"],
    [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13), "unreadableFile"],
    [new Uint8Array(0), "noValues"],
    [new Uint8Array(31 * 2 ** 20), "fileTooLarge"],
  ];
  for (const [bytes, code] of cases) await expect(read(bytes)).rejects.toMatchObject({ code });
});

test("any bytes give sheets or a refusal", async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 40 }), async (bytes) => {
      const outcome = await read(bytes).catch((error) => error);
      expect(outcome instanceof Refusal || outcome.length === 1).toBe(true);
    }),
    { numRuns: 300 },
  );
});
