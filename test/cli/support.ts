import { temporaryFolder } from "../support/folders";

/** A synthetic build, with one file of each kind that the command treats differently. */
export function smallSite(changes = {}) {
  return temporaryFolder({
    "index.html": "workbench",
    "functions.js": "functions",
    "functions.json": '{"helpUrl":"https://localhost:3000/help/en/functions.html#kmax"}',
    "functions.ru.json": '{"helpUrl":"https://localhost:3000/help/ru/functions.html#kmax"}',
    "manifest.xml": '<Url a="https://localhost:3000/taskpane.html" b="https://localhost:3000/functions.js"/>',
    "assets/icon-32.png": "icon",
    "help/ru/index.html": "справка",
    "cli/dopusk.js": "command",
    ...changes,
  });
}
