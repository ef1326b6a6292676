import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { commandProblems as problems } from "../locales/cli";
import { addressed, COMMAND_FOLDER, holdsAddress } from "./site";
import { Failure } from "./terminal";

/** Lists what an export wrote, a path to a line, so that the next one replaces those files and no others. */
const RECORD = "dopusk-files.txt";

/** The files in a folder and its subfolders, as paths with forward slashes. Links are listed, not followed. */
function filesIn(root: string, folder = ""): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(root, `${folder}${entry.name}/`) : [folder + entry.name],
  );
}

/** The files of an earlier export. Without one, the folder may hold only hidden entries, such as .git. */
function earlierExport(folder: string): string[] {
  if (!existsSync(folder)) return [];
  if (!statSync(folder).isDirectory()) throw new Failure(problems.notFolder(folder));
  if (existsSync(join(folder, RECORD))) {
    const recorded = new Set(readFileSync(join(folder, RECORD), "utf8").split(/\r?\n/));
    return filesIn(folder).filter((file) => recorded.has(file));
  }
  const other = readdirSync(folder).find((name) => !name.startsWith("."));
  if (other !== undefined) throw new Failure(problems.folderInUse(folder, other));
  return [];
}

/** Writes the built site in `site` to `folder`, for a web server that will show it at `address`. */
export function exportSite(site: string, folder: string, address: string): void {
  if ((resolve(folder) + sep).startsWith(resolve(site) + sep)) throw new Failure(problems.insideSite(folder));
  const files = filesIn(site).filter((file) => !file.startsWith(`${COMMAND_FOLDER}/`));
  const earlier = earlierExport(folder);
  const inTheWay = files.find(
    (file) => !earlier.includes(file) && lstatSync(join(folder, file), { throwIfNoEntry: false }),
  );
  if (inTheWay !== undefined) throw new Failure(problems.fileInTheWay(join(folder, inTheWay)));

  mkdirSync(folder, { recursive: true });
  for (const file of earlier) rmSync(join(folder, file));
  // The record comes first, so that an export that was interrupted can be repeated.
  writeFileSync(join(folder, RECORD), `${files.join("\n")}\n`);
  for (const file of files) {
    const target = join(folder, file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, holdsAddress(file) ? addressed(site, file, address) : readFileSync(join(site, file)));
  }
}
