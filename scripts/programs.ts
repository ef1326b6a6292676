import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Every program of that name in the folders of PATH, in order. */
export function onPath(name: string): string[] {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .filter((path) => existsSync(path));
}

/** Runs a program in this terminal and gives its exit code. */
export async function run(program: string, args: readonly string[], env = process.env): Promise<number> {
  const [code] = (await once(spawn(program, args, { stdio: "inherit", env }), "exit")) as [number | null];
  return code ?? 1;
}

/** Runs the npm that started this script. It goes by its path, since on Windows `npm` needs a shell. */
export function npm(args: readonly string[]): Promise<number> {
  const script = process.env.npm_execpath;
  return script ? run(process.execPath, [script, ...args]) : run("npm", args);
}
