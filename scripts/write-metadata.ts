import { mkdirSync, writeFileSync } from "node:fs";
import { FUNCTIONS } from "../src/functions/catalogue";
import { metadataOf } from "../src/functions/metadata";

const SITE = "https://localhost:3000/";

mkdirSync("dist", { recursive: true });
for (const [language, file] of [
  ["en", "functions.json"],
  ["ru", "functions.ru.json"],
] as const) {
  const functions = FUNCTIONS.map((definition) => metadataOf(definition, language, SITE));
  writeFileSync(`dist/${file}`, JSON.stringify({ functions }));
}
