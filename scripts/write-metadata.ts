// Writes Excel's formula help, a file for each language that manifest.xml names.
import { mkdirSync, writeFileSync } from "node:fs";
import { DEVELOPMENT_ADDRESS, METADATA_FILES } from "../src/cli/site";
import { FUNCTIONS } from "../src/functions/catalogue";
import { metadataOf } from "../src/functions/metadata";
import { LANGUAGES } from "../src/locales/phrase";

mkdirSync("dist", { recursive: true });
for (const language of LANGUAGES) {
  const functions = FUNCTIONS.map((definition) => metadataOf(definition, language, DEVELOPMENT_ADDRESS));
  writeFileSync(`dist/${METADATA_FILES[language]}`, JSON.stringify({ functions }));
}
