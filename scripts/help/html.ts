import { help } from "../../src/locales/help";
import { LANGUAGES, type Language } from "../../src/locales/phrase";

/** Markup, as against text that has yet to be escaped. */
export class Html {
  constructor(readonly text: string) {}
}

type Content = Html | string | number | false | undefined | readonly Content[];

function escaped(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Html) return content.text;
  if (typeof content === "object") return content.map(escaped).join("");
  return String(content).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A template tag that escapes all that is put into it, except other markup. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(String.raw({ raw: parts }, ...values.map(escaped)));
}

/** A table in a frame that scrolls sideways on a narrow screen, by keyboard too. */
export function scrolling(table: Html, label: string): Html {
  return markup`<div class="scrolling" tabindex="0" role="group" aria-label="${label}">${table}</div>`;
}

/** The whole page that goes in the file `name`.html. */
export function page(name: string, language: Language, title: string, body: Html): string {
  const translations = LANGUAGES.filter((other) => other !== language).map(
    (other) => markup`<a href="../${other}/${name}.html" lang="${other}">${help.languageName[other]}</a>`,
  );
  return markup`<!doctype html>
    <html lang="${language}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <link rel="icon" href="../../assets/icon.svg" />
        <link rel="stylesheet" href="../../assets/help.css" />
      </head>
      <body>
        <header>
          <a class="home" href="index.html"><img src="../../assets/icon.svg" alt="" />${help.title[language]}</a>
          ${translations}
        </header>
        <main>${body}</main>
      </body>
    </html>`.text;
}
