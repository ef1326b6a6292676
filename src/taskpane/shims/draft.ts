import { DEFAULT_SHIM_LAWS, type ShimLaws } from "../../core/shims/pack";
import { unlessRefused } from "../../core/refusal";
import type { Law } from "../../core/statistics/laws";
import { isBlank } from "../../functions/input/cells";
import { readCompensatorRatio } from "../../functions/input/numbers";
import { findWord } from "../../functions/input/words";
import type { Language } from "../../locales/phrase";
import { LAWS, type Direction } from "../../locales/words";
import type { SavedSheet } from "../../sheets/saved";
import { cellText, limitsText } from "../controls/typed";
import { unitsText } from "../controls/batch-text";
import { BLANK_LINKS, directionOf, draftLinks, restoreLinks, type LinkDraft } from "../links/draft";
import type { Handover } from "../wizard/wizard";

/** The fields that a sheet holds just as they are typed, under the same keys. */
const PLAIN_FIELDS = ["gaugeError", "settingError", "measuringError", "shimTol", "t", "ownSteps", "batchSize"] as const;

/** The same for a chain given by its tolerances. On the sheet of a chain of links these are results. */
const TOLERANCE_FIELDS = ["sumTol", "closingTol", "signedMean", "closingMid"] as const;

type TextKey = (typeof PLAIN_FIELDS | typeof TOLERANCE_FIELDS)[number];

export interface ShimDraft
  extends Readonly<Record<TextKey, string>>, Readonly<Record<`${keyof ShimLaws}Law`, Law | "">> {
  readonly source: "tolerances" | "chain";
  readonly links: readonly LinkDraft[];
  /** The id of the link that the shims replace, or "" if the chain is given without them. */
  readonly compensator: string;
  readonly closing: string;
  readonly direction: Direction | "";
  /** Per cent. */
  readonly confidence: string;
  /** A line for each unit. */
  readonly cavities: string;
}

function fields<Key extends TextKey>(keys: readonly Key[], textOf: (key: Key) => string): Record<Key, string> {
  return Object.fromEntries(keys.map((key) => [key, textOf(key)])) as Record<Key, string>;
}

export const BLANK_DRAFT: ShimDraft = {
  ...fields([...PLAIN_FIELDS, ...TOLERANCE_FIELDS], () => ""),
  source: "tolerances",
  links: BLANK_LINKS,
  compensator: "",
  closing: "",
  direction: "",
  stepLaw: DEFAULT_SHIM_LAWS.step,
  sizingLaw: DEFAULT_SHIM_LAWS.sizing,
  shimLaw: DEFAULT_SHIM_LAWS.shim,
  t: "3",
  confidence: "95",
  cavities: "",
};

export function draftFromHandover({ links, compensator, closing, batchSize }: Handover, language: Language): ShimDraft {
  const drafts = draftLinks(links, language);
  return {
    ...BLANK_DRAFT,
    source: "chain",
    links: drafts,
    compensator: drafts[compensator ?? -1]?.id ?? "",
    closing: limitsText(closing.min, closing.max, language),
    batchSize: cellText(batchSize, language),
  };
}

export function restoreDraft(saved: SavedSheet, language: Language): ShimDraft {
  const text = (key: string): string => cellText(saved.value(key), language);
  const law = (term: keyof ShimLaws): Law | "" => {
    const cell = saved.value(`${term}Law`);
    return isBlank(cell) ? DEFAULT_SHIM_LAWS[term] : (findWord(cell, LAWS) ?? "");
  };
  const ratio = unlessRefused(() => readCompensatorRatio(saved.value("ratio")));
  const confidence = saved.value("confidence");
  const chain: Partial<ShimDraft> = saved.has("links")
    ? {
        source: "chain",
        links: restoreLinks(saved.table("links"), language),
        closing: limitsText(saved.value("closingMin"), saved.value("closingMax"), language),
      }
    : fields(TOLERANCE_FIELDS, text);
  return {
    ...BLANK_DRAFT,
    ...chain,
    ...fields(PLAIN_FIELDS, text),
    direction: ratio ? directionOf(ratio) : "",
    stepLaw: law("step"),
    sizingLaw: law("sizing"),
    shimLaw: law("shim"),
    confidence: cellText(typeof confidence === "number" ? 100 * confidence : confidence, language),
    cavities: unitsText(
      saved.table("cavities").map(({ unit, cavity }) => ({ name: unit, values: [cavity] })),
      language,
    ),
  };
}
