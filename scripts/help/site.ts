import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { help } from "../../src/locales/help";
import { LANGUAGES, type Language } from "../../src/locales/phrase";
import { SUBJECTS } from "../../src/locales/subjects";
import { renderGuide, type Guide } from "./guide";
import { markup, page, type Html } from "./html";
import { functionIndex, renderReference } from "./reference";

/** The guide that holds the input rules, to which the generated reference is added. */
const REFERENCE = "functions";

/** The order of the index. A guide that is not named here comes last. */
const ORDER = [...Object.keys(SUBJECTS), "install", "workbench", "data", "sheets", REFERENCE, "self-test"];

function rank(name: string): number {
  return ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length;
}

function readGuides(language: Language): Map<string, Guide> {
  const names = readdirSync(`docs/${language}`)
    .filter((file) => file.endsWith(".md"))
    .map((file) => file.slice(0, -".md".length))
    .sort((one, other) => rank(one) - rank(other));
  return new Map(
    names.map((name) => [name, renderGuide(readFileSync(`docs/${language}/${name}.md`, "utf8"), language)]),
  );
}

function contents({ headings }: Guide, language: Language): Html | false {
  const items = headings.map(({ anchor, text }) => markup`<li><a href="#${anchor}">${text}</a></li>`);
  return items.length > 2 && markup`<nav aria-label="${help.onThisPage[language]}"><ul>${items}</ul></nav>`;
}

function index(guides: Map<string, Guide>, language: Language): Html {
  const cards = (ofMethods: boolean): Html[] =>
    [...guides]
      .filter(([name]) => name in SUBJECTS === ofMethods)
      .map(([name, { title, summary }]) => markup`<li><a href="${name}.html">${title}</a><p>${summary}</p></li>`);
  return markup`<h1>${help.title[language]}</h1>
    <p>${help.summary[language]}</p>
    <h2>${help.methods[language]}</h2>
    <ul class="cards">${cards(true)}</ul>
    <h2>${help.using[language]}</h2>
    <ul class="cards">${cards(false)}</ul>`;
}

/** Writes the help site: for each language an index, the guides and the function reference. */
export function writeHelp(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  for (const language of LANGUAGES) {
    const write = (name: string, title: string, body: Html): void =>
      writeFileSync(`${folder}/${language}/${name}.html`, page(name, language, title, body));
    const guides = readGuides(language);
    mkdirSync(`${folder}/${language}`, { recursive: true });
    write("index", help.title[language], index(guides, language));
    for (const [name, guide] of guides) {
      const navigation = name === REFERENCE ? functionIndex(language) : contents(guide, language);
      const functions = name === REFERENCE && renderReference(language, [...guides.keys()]);
      write(name, `${guide.title} · Dopusk`, markup`${guide.opening}${navigation}${guide.sections}${functions}`);
    }
  }
}
