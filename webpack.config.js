import { fileURLToPath } from "node:url";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlWebpackPlugin from "html-webpack-plugin";
import MiniCssExtractPlugin from "mini-css-extract-plugin";
import { licenceNotices } from "./scripts/licence-notices.js";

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
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"], sideEffects: true },
      ],
    },
    performance: false,
    stats: "minimal",
    ...own,
    optimization: {
      minimizer: [new EsbuildPlugin({ target: TARGET, css: true, charset: "utf8", legalComments: "none" })],
      ...own.optimization,
    },
  };
}

export default [
  bundle("functions", {
    entry: "./src/functions/main.ts",
    output: { path: fromRoot("dist"), filename: "functions.js", chunkLoading: false },
  }),
  bundle("pages", {
    entry: { taskpane: "./src/taskpane/main.tsx", workbench: "./src/workbench/main.tsx" },
    output: {
      path: fromRoot("dist"),
      filename: "app/[name].[contenthash:8].js",
      // Everything outside app/ has a fixed name, and some of it is written by other steps of the build.
      clean: { keep: /^(?!app(\/|$))/ },
    },
    optimization: {
      // Libraries get chunks of their own, so that neither a rebuild nor a returning user handles them again.
      splitChunks: {
        chunks: "all",
        cacheGroups: { univer: { test: /[\\/]@univerjs[\\/]/, name: "univer", chunks: "initial" } },
      },
    },
    plugins: [
      new MiniCssExtractPlugin({ filename: "app/[name].[contenthash:8].css", ignoreOrder: true }),
      new HtmlWebpackPlugin({
        template: "src/taskpane/taskpane.html",
        filename: "taskpane.html",
        chunks: ["taskpane"],
      }),
      new HtmlWebpackPlugin({ template: "src/workbench/index.html", filename: "index.html", chunks: ["workbench"] }),
      licenceNotices("third-party-licences.txt"),
    ],
  }),
];
