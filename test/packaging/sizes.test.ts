import { expect, test } from "vitest";
import { sizeRows } from "../../bench/sizes";

test.each(sizeRows())("$what is $target", ({ holds, measured }) => {
  expect(holds, measured).toBe(true);
});
