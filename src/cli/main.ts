#!/usr/bin/env node
// The entry point of the `dopusk` command, which is built into a folder of the site that it serves.
import { fileURLToPath } from "node:url";
import { runCommand } from "./commands";
import { reportingFailure } from "./terminal";

process.exitCode = await reportingFailure(async () => {
  await runCommand(fileURLToPath(new URL("..", import.meta.url)), process.argv.slice(2));
  return 0;
});
