import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** Webpack leaves an unchanged file alone, so the time of the last build is kept apart. */
const STAMP = ".cache/e2e-build";

const modified = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

/** Brings the pages and functions.js in dist up to date. */
export function setup() {
  const sources = readdirSync("src", { recursive: true }).map((path) => join("src", path));
  const newest = Math.max(...[...sources, "webpack.config.js", "package-lock.json"].map(modified));
  if (existsSync("dist/index.html") && modified(STAMP) > newest) return;
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve("webpack/bin/webpack.js")], {
    stdio: "inherit",
  });
  mkdirSync(".cache", { recursive: true });
  writeFileSync(STAMP, "");
}
