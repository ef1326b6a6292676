import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { gridOf, mergedAcross, rectangles, runs } from "../../src/hosts/areas";
import { numberOrDate } from "../../src/hosts/dates";
import { freeSheetName } from "../../src/hosts/sheet-names";
import { browserStore } from "../../src/hosts/store";
import { cellsOf } from "../support/plans";

describe("rectangles", () => {
  it("cover each picked cell once, with its own value, and no other cell", () => {
    const line = fc.array(fc.constantFrom("a", "b", undefined), { maxLength: 6 });
    fc.assert(
      fc.property(fc.array(line, { maxLength: 6 }), (matrix) => {
        const cells = cellsOf(matrix);
        const patches = rectangles(cells, ({ content }) => content);
        const covered = patches.flatMap((patch) =>
          gridOf(patch, (row, column) => `${row},${column},${patch.value}`).flat(),
        );
        expect(covered.sort()).toEqual(cells.map(({ row, column, content }) => `${row},${column},${content}`).sort());
      }),
    );
  });

  it("make one of a long table", () => {
    const cells = cellsOf(Array.from({ length: 10_000 }, () => [1, 2, 3]));
    expect(rectangles(cells, () => true)).toEqual([{ row: 0, column: 0, rows: 10_000, columns: 3, value: true }]);
  });

  it("keep merged cells that stand side by side apart", () => {
    const cells = [0, 1].flatMap((row) => [0, 2].map((column) => ({ row, column, span: 2 })));
    expect(mergedAcross(cells)).toMatchObject([0, 2].map((column) => ({ row: 0, column, rows: 2, columns: 2 })));
  });

  it("join only neighbouring rows of one height", () => {
    expect(runs([1, 2, 4].map((index) => ({ index, size: 20 })))).toEqual([
      { index: 1, count: 2, size: 20 },
      { index: 4, count: 1, size: 20 },
    ]);
  });
});

describe("a sheet's name", () => {
  it.each([
    ["Ø45 H7/k6", [], "Ø45 H7 k6"],
    ["Пригонка", ["пригонка", "ПРИГОНКА (2)"], "Пригонка (3)"],
    ["'[?]'", [], "Dopusk"],
    ["history", [], "history (2)"],
    ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
  ])("%s among %j is %s", (wished, taken, name) => expect(freeSheetName(wished, taken)).toBe(name));

  it("is always legal and free", () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."a' /\\[*:😀\n"), maxLength: 50, size: "max" }), (wished) => {
        const first = freeSheetName(wished, []);
        const second = freeSheetName(wished, [first]);
        for (const name of [first, second]) expect(encodeURI(name) && name).toMatch(/^(?!')[^\\/?:*[\]]{1,31}(?<!')$/);
        expect(second).not.toBe(first);
      }),
    );
  });
});

// Excel's serial number of 1 January 2026 is 46023: 126 years of 365 days, 31 leap days, its 29 February 1900, and 1.
it.each([
  [46_023, "dd.mm.yyyy", "01.01.2026"],
  [46_023, "[$-419]d\\ mmm;@", "01.01.2026"],
  [0.0625, "h:mm", "01:30"],
  [46_023, "General", 46_023],
  [1.5, '0.000 "mm"', 1.5],
  [1.5, "[Red]0.00E+00", 1.5],
])("%d formatted as %s is read as %s", (value, format, read) => expect(numberOrDate(value, format)).toBe(read));

describe("the store", () => {
  afterEach(() => vi.unstubAllGlobals());
  const refuse = () => {
    throw new Error("Denied");
  };

  it("keeps values in memory where storage is blocked", () => {
    vi.stubGlobal("localStorage", { getItem: refuse, setItem: refuse });
    const store = browserStore("test");
    expect(store.get("draft")).toBeUndefined();
    store.set("draft", "1");
    expect(store.get("draft")).toBe("1");
  });

  it("gives the newer value, not the stored one, once storage is full", () => {
    vi.stubGlobal("localStorage", { getItem: () => "old", setItem: refuse });
    const store = browserStore("test");
    store.set("draft", "new");
    expect(store.get("draft")).toBe("new");
  });
});
