import type { Language } from "../locales/phrase";
import type { Definition } from "./definition";

type Dimensionality = "scalar" | "matrix";

/** An entry of functions.json. Types are all `any`, since Excel would convert a declared type before we see it. */
export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly helpUrl: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly description: string;
    readonly type: "any";
    readonly dimensionality: Dimensionality;
    readonly optional: boolean;
  }[];
  readonly result: { readonly dimensionality: Dimensionality };
}

export function helpAnchor(definition: Definition): string {
  return definition.id.toLowerCase();
}

/** Where a function is described, relative to the site's root. */
export function helpPath(definition: Definition, language: Language): string {
  return `help/${language}/functions.html#${helpAnchor(definition)}`;
}

/** A function's formula help. `site` is the site's address, ending in a slash. */
export function metadataOf(definition: Definition, language: Language, site: string): FunctionMetadata {
  return {
    id: definition.id,
    name: definition.id,
    description: definition.description[language],
    helpUrl: site + helpPath(definition, language),
    parameters: Object.values(definition.args).map(({ help, isRange, isOptional }) => ({
      name: help.name[language],
      description: help.description[language],
      type: "any",
      dimensionality: isRange ? "matrix" : "scalar",
      optional: isOptional,
    })),
    result: { dimensionality: definition.shape === "value" ? "scalar" : "matrix" },
  };
}
