import { expect, test } from "vitest";
import { formatDeviation, formatEditable, formatFixed, formatNumber, formatPercent } from "../../src/locales/numbers";

const plain = (text) => text.replaceAll("\u00a0", " ");

test.each([
  [0.1 + 0.2, "0.3", "0,3"],
  [-0.11, "−0.11", "−0,11"],
  [-0, "0", "0"],
  [-1e-15, "0", "0"],
  [1250.5, "1250.5", "1250,5"],
  [-200_000.12345, "−200 000.12345", "−200 000,12345"],
  [1.234e-8, "0.0000000123", "0,0000000123"],
  [1e308, "1.00E+308", "1,00E+308"],
  [-Infinity, "−∞", "−∞"],
])("the number %d", (value, en, ru) => {
  expect([formatNumber(value, "en"), formatNumber(value, "ru")].map(plain)).toEqual([en, ru]);
});

test("halves round away from zero, as in a spreadsheet, and a rounded zero has no sign", () => {
  const values = [2.6875, 1.0005, -1.0005, -0.0004, 100];
  expect(values.map((value) => formatFixed(value, "ru", 3))).toEqual(["2,688", "1,001", "−1,001", "0,000", "100,000"]);
});

test("spare zeros go, but not the number's own", () => {
  expect([formatFixed(1.5, "en", 2, 4), formatFixed(100, "en", 0, 3), formatFixed(100, "en", 0)]).toEqual([
    "1.50",
    "100",
    "100",
  ]);
});

test("a share reads as none or all only if it is", () => {
  const shares = [0, 1e-12, 0.0027, 0.11034, 0.99999, 1];
  expect(shares.map((share) => plain(formatPercent(share, "ru")))).toEqual([
    "0 %",
    "< 0,0000001 %",
    "0,27 %",
    "11 %",
    "> 99,9 %",
    "100 %",
  ]);
});

test("a deviation has its sign and every digit", () => {
  expect([0.048, -0.0125, 1e-17].map((value) => formatDeviation(value, "ru"))).toEqual(["+0,048", "−0,0125", "0"]);
});

test("a field shows what a spreadsheet keeps", () => {
  expect([0.1 + 0.2, -1 / 3].map((value) => formatEditable(value, "ru"))).toEqual(["0,3", "-0,333333333333333"]);
});
