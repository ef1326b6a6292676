import { existsSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { onPath } from "./programs";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const ON_MAC = ["Google Chrome", "Chromium", "Microsoft Edge"].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

/** The browser for tests: the one in CHROME_PATH, else the system's Chromium, Chrome or Edge, else Playwright's. */
export function findChromium(): string | undefined {
  const { CHROME_PATH, PROGRAMFILES, "PROGRAMFILES(X86)": programFiles32, LOCALAPPDATA } = process.env;
  const onWindows = [PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) =>
    folder ? ON_WINDOWS.map((path) => join(folder, path)) : [],
  );
  const candidates = [CHROME_PATH ?? "", ...COMMANDS.flatMap(onPath), ...ON_MAC, ...onWindows];
  return [...candidates, chromium.executablePath()].find((path) => existsSync(path));
}
