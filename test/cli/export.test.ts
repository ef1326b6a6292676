import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportSite } from "../../src/cli/export";
import { readAddress } from "../../src/cli/site";
import { temporaryFolder } from "../support/folders";
import { smallSite } from "./support";

const ADDRESS = "https://works.example/tools/dopusk/";
const read = (...path) => readFileSync(join(...path), "utf8");

test.each([
  ["https://works.example", "https://works.example/"],
  ["HTTPS://Works.Example:443/tools/dopusk", ADDRESS],
  ["https://works.example:8443/a b//", "https://works.example:8443/a%20b/"],
  ["https://works.example/цех", "https://works.example/%D1%86%D0%B5%D1%85/"],
])("the address %s is read as %s", (typed, address) => {
  expect(readAddress(typed)).toBe(address);
});

test.each([
  ["http://works.example/", /not an https address/],
  ["works.example/dopusk", /not an https address/],
  ["https://", /not an https address/],
  ["https://works.example/?page=1", /address of a folder/],
  ["https://works.example/#", /address of a folder/],
  ["https://user:word@works.example/", /address of a folder/],
  ["https://works.example/dopusk/manifest.xml", /address of a folder/],
])("the address %s is refused", (typed, message) => {
  expect(() => readAddress(typed)).toThrow(message);
});

test("an export has the whole site, addressed to its subpath, and not the command", () => {
  const folder = join(temporaryFolder(), "new", "сайт");
  exportSite(smallSite(), folder, ADDRESS);
  expect(read(folder, "manifest.xml")).toBe(`<Url a="${ADDRESS}taskpane.html" b="${ADDRESS}functions.js"/>`);
  expect(JSON.parse(read(folder, "functions.json")).helpUrl).toBe(`${ADDRESS}help/en/functions.html#kmax`);
  expect(JSON.parse(read(folder, "functions.ru.json")).helpUrl).toBe(`${ADDRESS}help/ru/functions.html#kmax`);
  expect(read(folder, "help/ru/index.html")).toBe("справка");
  expect(existsSync(join(folder, "cli"))).toBe(false);
});

test("an ampersand in the address is escaped in the manifest only", () => {
  const folder = temporaryFolder();
  exportSite(smallSite(), folder, readAddress("https://works.example/r$&d"));
  expect(read(folder, "manifest.xml")).toContain("https://works.example/r$&amp;d/taskpane.html");
  expect(read(folder, "functions.json")).toContain("https://works.example/r$&d/help");
});

test("a folder with other files is left untouched", () => {
  const folder = temporaryFolder({ "index.html": "theirs" });
  expect(() => exportSite(smallSite(), folder, ADDRESS)).toThrow(/holds other files, such as “index.html”/);
  expect(readdirSync(folder)).toEqual(["index.html"]);
  expect(read(folder, "index.html")).toBe("theirs");
});

test("a second export replaces the first one's files and keeps the user's", () => {
  const folder = temporaryFolder({ ".git/HEAD": "theirs" });
  exportSite(smallSite({ "old-chunk.js": "" }), folder, "https://old.example/");
  writeFileSync(join(folder, "help/notes.txt"), "theirs");
  exportSite(smallSite({ "index.html": "newer" }), folder, ADDRESS);
  expect(read(folder, "index.html")).toBe("newer");
  expect(read(folder, "manifest.xml")).toContain(ADDRESS);
  expect(existsSync(join(folder, "old-chunk.js"))).toBe(false);
  expect([read(folder, "help/notes.txt"), read(folder, ".git/HEAD")]).toEqual(["theirs", "theirs"]);
});

test("a second export stops before it would overwrite a file of the user's", () => {
  const folder = temporaryFolder();
  exportSite(smallSite(), folder, ADDRESS);
  writeFileSync(join(folder, "extra.js"), "theirs");
  const newer = smallSite({ "index.html": "newer", "extra.js": "ours" });
  expect(() => exportSite(newer, folder, ADDRESS)).toThrow(/extra\.js is not Dopusk's/);
  expect([read(folder, "index.html"), read(folder, "extra.js")]).toEqual(["workbench", "theirs"]);
});

test("a record that names a file outside the folder deletes nothing there", () => {
  const parent = temporaryFolder({ "theirs.txt": "theirs", "site/dopusk-files.txt": "../theirs.txt\n" });
  exportSite(smallSite(), join(parent, "site"), ADDRESS);
  expect(read(parent, "theirs.txt")).toBe("theirs");
});

test("a file, and a folder inside the build, are refused", () => {
  const site = smallSite();
  expect(() => exportSite(site, join(temporaryFolder({ a: "" }), "a"), ADDRESS)).toThrow(/is a file/);
  expect(() => exportSite(site, join(site, "copy"), ADDRESS)).toThrow(/inside Dopusk's own files/);
});
