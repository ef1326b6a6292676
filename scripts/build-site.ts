// Adds to webpack's bundles all else that dist holds: metadata, the manifest, icons, help and the `dopusk` command.
import { copyFileSync, cpSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { COMMAND_FOLDER, MANIFEST } from "../src/cli/site";
import { writeHelp } from "./help/site";
import { noticesFor } from "./licence-notices.js";
import "./write-metadata";

copyFileSync(MANIFEST, `dist/${MANIFEST}`);
cpSync("assets", "dist/assets", { recursive: true });
writeHelp("dist/help");

// With its libraries inside, the package has no dependencies and installs without a network.
const { metafile } = await build({
  entryPoints: ["src/cli/main.ts"],
  outfile: `dist/${COMMAND_FOLDER}/dopusk.js`,
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  charset: "utf8",
  metafile: true,
});
writeFileSync(`dist/${COMMAND_FOLDER}/third-party-licences.txt`, noticesFor(Object.keys(metafile.inputs)));
