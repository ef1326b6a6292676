import { keysOf } from "../../src/core/lists";
import { FUNCTIONS_BY_SUBJECT } from "../../src/functions/catalogue";
import type { Argument, Definition } from "../../src/functions/definition";
import { helpAnchor } from "../../src/functions/metadata";
import { reference } from "../../src/locales/help";
import type { Language } from "../../src/locales/phrase";
import { SUBJECTS } from "../../src/locales/subjects";
import { formula, renderExample } from "./example";
import { markup, type Html } from "./html";

function term(name: string, meaning: string, notes = ""): Html {
  return markup`<dt><code>${name}</code> ${notes && markup`<small>${notes}</small>`}</dt><dd>${meaning}</dd>`;
}

function renderArgument({ help, isOptional, isRange }: Argument, language: Language): Html {
  const notes = [...(isOptional ? [reference.optional] : []), ...(isRange ? [reference.range] : [])];
  return term(help.name[language], help.description[language], notes.map((note) => note[language]).join(", "));
}

function renderFunction(definition: Definition, language: Language): Html {
  const { id, description, keys, columns, source } = definition;
  const args = Object.values(definition.args);
  const names = args.map(({ help, isOptional }) => (isOptional ? `[${help.name[language]}]` : help.name[language]));
  const results = keys && Object.entries(keys).map(([key, meaning]) => term(key, meaning[language]));
  return markup`<article>
    <h3 id="${helpAnchor(definition)}">${id}</h3>
    <p>${description[language]}</p>
    <p class="formula"><code>${formula(id, names, language)}</code></p>
    <h4>${reference.arguments[language]}</h4>
    <dl>${args.map((argument) => renderArgument(argument, language))}</dl>
    ${results && markup`<h4>${reference.keys[language]}</h4><dl class="keys">${results}</dl>`}
    ${columns && markup`<h4>${reference.columns[language]}</h4><p>${columns[language]}</p>`}
    <h4>${reference.example[language]}</h4>
    ${renderExample(definition, language)}
    <p class="aside">${reference.source[language]}: ${source[language]}</p>
  </article>`;
}

/** Links to every function, by subject. */
export function functionIndex(language: Language): Html {
  const subjects = keysOf(SUBJECTS).map((subject) => {
    const links = FUNCTIONS_BY_SUBJECT[subject].map(
      (definition) => markup`<a href="#${helpAnchor(definition)}">${definition.id}</a> `,
    );
    return markup`<dt>${SUBJECTS[subject][language]}</dt><dd>${links}</dd>`;
  });
  return markup`<nav aria-label="${reference.allFunctions[language]}"><dl class="functions">${subjects}</dl></nav>`;
}

/** Every function in full. A subject links to its guide where `guides` names one. */
export function renderReference(language: Language, guides: readonly string[]): Html[] {
  return keysOf(SUBJECTS).map(
    (subject) =>
      markup`<h2 id="${subject}-functions">${SUBJECTS[subject][language]}</h2>
        ${guides.includes(subject) && markup`<p><a href="${subject}.html">${reference.guide[language]}</a></p>`}
        ${FUNCTIONS_BY_SUBJECT[subject].map((definition) => renderFunction(definition, language))}`,
  );
}
