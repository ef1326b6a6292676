import { readFileSync } from "node:fs";
import { join } from "node:path";
import { commandProblems as problems } from "../locales/cli";
import type { Language } from "../locales/phrase";
import { Failure } from "./terminal";

export const DEVELOPMENT_PORT = 3000;

/** The address written in manifest.xml and the built metadata, for which the real one is substituted. */
export const DEVELOPMENT_ADDRESS = `https://localhost:${DEVELOPMENT_PORT}/`;

export const MANIFEST = "manifest.xml";
export const METADATA_FILES: Readonly<Record<Language, string>> = { en: "functions.json", ru: "functions.ru.json" };

/** The folder of the build that holds this command, and so is no part of the site. */
export const COMMAND_FOLDER = "cli";

/** Excel demands absolute addresses in these files. Every other file of the site uses relative ones. */
export function holdsAddress(file: string): boolean {
  return file === MANIFEST || Object.values(METADATA_FILES).includes(file);
}

/** Such a file's text for a site at `address`. */
export function addressed(site: string, file: string, address: string): string {
  const written = file === MANIFEST ? address.replaceAll("&", "&amp;") : address;
  return readFileSync(join(site, file), "utf8").split(DEVELOPMENT_ADDRESS).join(written);
}

/** A site's public address as typed, made plain and ending in a slash. */
export function readAddress(text: string): string {
  if (!/^https:\/\//i.test(text) || !URL.canParse(text)) throw new Failure(problems.notHttps(text));
  const { href, origin, pathname } = new URL(text);
  const isFolder = href === origin + pathname && !/\.(html?|xml)$/i.test(pathname);
  if (!isFolder || href.includes('"')) throw new Failure(problems.notFolderAddress(text));
  return href.replace(/\/*$/, "/");
}
