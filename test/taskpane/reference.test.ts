import { expect, test } from "vitest";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { search } from "../../src/taskpane/reference/search";

const found = (query) => search(query).flatMap(({ functions }) => functions.map(({ id }) => id));

test("no query lists every function", () => expect(found(" ")).toHaveLength(FUNCTIONS.length));

test.each([
  ["=dopusk.kmax(", "KMAX"],
  ["KMIN", "KMIN"],
  ["fitting", "FITTING"],
  ["лаплас", "LAPLACE"],
])("%s puts %s first", (query, id) => expect(found(query)[0]).toBe(id));

test.each([
  ["прокладка", "SHIMSTEP"],
  ["мертвый ход", "LOSTMOTION"],
  ["натяга", "INTERFERENCE"],
  ["квалитеты", "ITTOL"],
  ["Lost motion", "LOSTMOTION"],
  ["instruments", "INSTRUMENTERR"],
  ["step", "SHIMSTEP"],
])("%s finds %s, and not everything", (query, id) => {
  expect(found(query)).toContain(id);
  expect(found(query)).not.toContain("LAPLACE");
});

test("every word must match", () => expect(found("лаплас прокладка")).toEqual([]));
