import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import webpack from "webpack";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return { title: `${name} ${version} (${license ?? "see below"})`, text: texts.join("\n\n") };
}

/**
 * The licence of every package that one of these files belongs to. Packages with one text share it.
 * @param {string[]} files
 */
export function noticesFor(files) {
  const folders = files.flatMap((file) => PACKAGE_FOLDER.exec(resolve(file)) ?? []);
  /** @type {Map<string, string[]>} */
  const titlesByText = new Map();
  for (const { title, text } of [...new Set(folders)].sort().map(noticeOf)) {
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const sections = [...titlesByText].map(([text, titles]) => `${titles.join("\n")}\n\n${text}\n`);
  return sections.join(`\n${"=".repeat(80)}\n\n`);
}

/**
 * A webpack plugin that writes the licences of the packages in the bundle.
 * @param {string} filename
 * @returns {import("webpack").WebpackPluginFunction}
 */
export function licenceNotices(filename) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("licenceNotices", (compilation) =>
      compilation.hooks.processAssets.tap("licenceNotices", () => {
        const files = [...compilation.modules].flatMap((module) => module.nameForCondition() ?? []);
        compilation.emitAsset(filename, new webpack.sources.RawSource(noticesFor(files)));
      }),
    );
}
