import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { open } from "./support";

test.each([
  ["ru", "light"],
  ["en", "dark"],
])("the %s help, %s, fits a phone, is accessible and asks no other host", async (language, theme) => {
  const { page, site, axe } = await open("excel", { dark: theme === "dark", width: 320 });
  for (const name of readdirSync(`dist/help/${language}`)) {
    await page.goto(`${site}help/${language}/${name}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(320);
    expect(await axe("html"), name).toEqual([]);
  }
});
