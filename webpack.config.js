import { fileURLToPath } from "node:url";
import { EsbuildPlugin } from "esbuild-loader";

/** @param {string} path */
const fromRoot = (path) => fileURLToPath(new URL(path, import.meta.url));

const TARGET = "es2020";

/**
 * @param {string} name
 * @param {import("webpack").Configuration} own
 * @returns {import("webpack").Configuration}
 */
function bundle(name, own) {
  return {
    name,
    mode: "production",
    context: fromRoot("."),
    cache: {
      type: "filesystem",
      cacheDirectory: fromRoot(".cache/webpack"),
      buildDependencies: { config: [fromRoot("webpack.config.js")] },
    },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } }] },
    optimization: { minimizer: [new EsbuildPlugin({ target: TARGET, css: true })] },
    performance: false,
    ...own,
  };
}

export default [
  bundle("functions", {
    entry: "./src/functions/main.ts",
    output: { path: fromRoot("dist"), filename: "functions.js", chunkLoading: false },
  }),
];
