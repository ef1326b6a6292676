import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import papa from "papaparse";
import { onPath } from "../../scripts/programs";

const ON_MAC = "/Applications/LibreOffice.app/Contents/MacOS/soffice";
const ON_WINDOWS = "C:/Program Files/LibreOffice/program/soffice.exe";

export const SOFFICE = [...onPath("soffice"), ON_MAC, ON_WINDOWS].find(existsSync);

/** Commas, double quotes, UTF-8, US English, and values as they are rather than as they are shown. */
const AS_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,false,false";

/** The values that LibreOffice finds on the first sheet of an xlsx file. */
export function valuesInLibreOffice(bytes) {
  const folder = mkdtempSync(join(tmpdir(), "dopusk-"));
  try {
    writeFileSync(join(folder, "book.xlsx"), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync(SOFFICE, [profile, "--headless", "--convert-to", AS_CSV, "book.xlsx"], {
      cwd: folder,
      stdio: "ignore",
    });
    const { data } = papa.parse(readFileSync(join(folder, "book.csv"), "utf8"), { dynamicTyping: true });
    return data.map((row) => row.map((value) => value ?? ""));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
