import { describe, expect, test } from "vitest";
import { Refusal } from "../../src/core/refusal";
import { both, counted, languageOf, quoted } from "../../src/locales/phrase";
import { explain } from "../../src/locales/problems";

function phrasesIn(value, path) {
  if (typeof value !== "object" || value === null) return [];
  if (typeof value.en === "string") return [{ path, ...value }];
  return Object.entries(value).flatMap(([key, item]) => phrasesIn(item, `${path}.${key}`));
}

describe("every fixed phrase", () => {
  const phrases = phrasesIn(import.meta.glob("../../src/locales/**/*.ts", { eager: true }), "");
  const failing = (isWrong) => phrases.filter(isWrong).map(({ path, ru }) => `${path}: ${ru}`);

  test("is found", () => expect(phrases.length).toBeGreaterThan(200));

  test("that is a sentence in English is translated", () => {
    expect(failing(({ en, ru }) => /[a-z]{3,} [a-z]{3,} [a-z]{3,}/.test(en) && !/[а-я]{3}/.test(ru))).toEqual([]);
  });

  test("has no Russian word with a Latin letter in it", () => {
    expect(failing(({ ru }) => /[а-я][a-z][а-я]|[а-я]{3}[a-z]|\b[a-z][а-я]{4}/.test(ru))).toEqual([]);
  });

  test("has decimal commas in Russian", () => {
    expect(failing(({ ru }) => /(?<![\d.])0\.\d+(?![\d.]*\.\d)/.test(ru))).toEqual([]);
  });
});

test.each([
  [{}, {}, "“x” is not", "«x» — не число"],
  [{ row: 2, column: 1 }, {}, "Row 3, column 2: “x”", "Строка 3, столбец 2: «x»"],
  [{ row: 2, column: 1, header: "ES" }, { address: "C7" }, "Cell C7, “ES”: “x”", "Ячейка C7, «ES»: «x»"],
  [{ link: 4 }, { argumentName: { en: "links", ru: "звенья" } }, "links, link 4: “x”", "звенья, звено 4: «x»"],
])("a message starts with its place, %j", (place, whereabouts, en, ru) => {
  const message = explain(Object.assign(new Refusal("notANumber", { text: "x" }), { place }), whereabouts);
  expect([message.en.slice(0, en.length), message.ru.slice(0, ru.length)]).toEqual([en, ru]);
});

test("a Russian noun agrees with its count", () => {
  const forms = [1, 2, 5, 11, 21, 1.5].map(
    (count) => counted(count, ["row", "rows"], ["строка", "строки", "строк"]).ru,
  );
  expect(forms).toEqual(["1 строка", "2 строки", "5 строк", "11 строк", "21 строка", "1,5 строки"]);
});

test("the user's text is kept as typed, and cut short", () => {
  expect(both`${"1.5 $& \\n"} ${1.5}`).toEqual({ en: "1.5 $& \\n 1.5", ru: "1.5 $& \\n 1,5" });
  expect(quoted("я".repeat(300)).ru).toBe(`«${"я".repeat(23)}…»`);
});

test("Russian is chosen for the locales whose users read it", () => {
  expect(["ru-RU", "be", "kk-KZ", "en-US", "rup", undefined].map(languageOf)).toEqual([
    "ru",
    "ru",
    "ru",
    "en",
    "en",
    "en",
  ]);
});
