import type { Part } from "../../core/fits/classes";
import type { Limits, Size } from "../../core/lengths";
import { times } from "../../core/lists";
import type { Law } from "../../core/statistics/laws";
import { isBlank, isEmpty } from "../../functions/input/cells";
import { findWord } from "../../functions/input/words";
import type { Language } from "../../locales/phrase";
import type { Measure } from "../../locales/sheets/fits";
import { LAWS } from "../../locales/words";
import { BASES } from "../../locales/words/fits";
import { tableSizeKey } from "../../sheets/fits/share-table";
import { MAX_TABLE_SIZES, type Given } from "../../sheets/fits/task";
import type { SavedSheet } from "../../sheets/saved";
import { cellText, limitsText, sizeText } from "../controls/typed";

export interface FitDraft {
  readonly given: Given;
  readonly size: string;
  readonly fit: string;
  readonly holeUpper: string;
  readonly holeLower: string;
  readonly shaftUpper: string;
  readonly shaftLower: string;
  /** A size as drawn, or limits. */
  readonly hole: string;
  readonly shaft: string;
  readonly law: Law | "";
  /** Shifts toward the go side, in half-tolerances. */
  readonly holeLean: string;
  readonly shaftLean: string;
  readonly t: string;
  readonly wantsTable: boolean;
  readonly tableFits: string;
  readonly tableSizes: string;
  readonly measure: Measure;
  readonly requiredMin: string;
  readonly requiredMax: string;
  readonly basis: Part | "";
  readonly sorting: "none" | "count" | "fewest";
  readonly groups: string;
}

export const BLANK: FitDraft = {
  given: "fit",
  size: "",
  fit: "",
  holeUpper: "",
  holeLower: "",
  shaftUpper: "",
  shaftLower: "",
  hole: "",
  shaft: "",
  law: "normal",
  holeLean: "",
  shaftLean: "",
  t: "",
  wantsTable: false,
  tableFits: "H7/js6; H7/k6; H7/m6; H7/n6",
  tableSizes: "8; 40; 150",
  measure: "clearance",
  requiredMin: "",
  requiredMax: "",
  basis: "hole",
  sorting: "none",
  groups: "",
};

/** A selective assembly of two parts, whose nominals may differ, to a required clearance. */
export function draftOfParts(hole: Size, shaft: Size, required: Limits, language: Language): FitDraft {
  const text = (length: number): string => cellText(Number(length.toFixed(10)), language);
  const isTight = required.max <= 0;
  return {
    ...BLANK,
    given: "limits",
    hole: sizeText(hole, language),
    shaft: sizeText(shaft, language),
    measure: isTight ? "interference" : "clearance",
    requiredMin: text(isTight ? -required.max : required.min),
    requiredMax: text(isTight ? -required.min : required.max),
    sorting: "fewest",
  };
}

function restoreParts(saved: SavedSheet, language: Language): Partial<FitDraft> {
  const text = (key: string): string => cellText(saved.value(key), language);
  // The sheet's formulas take an emptied deviation for 0.
  const deviation = (key: string): string => text(key) || "0";
  const part = (name: Part): string => limitsText(saved.value(`${name}Min`), saved.value(`${name}Max`), language);
  switch (saved.value("given")) {
    case "deviations":
      return {
        given: "deviations",
        holeUpper: deviation("holeUpper"),
        holeLower: deviation("holeLower"),
        shaftUpper: deviation("shaftUpper"),
        shaftLower: deviation("shaftLower"),
      };
    case "limits":
      return { given: "limits", hole: part("hole"), shaft: part("shaft") };
    default:
      return { given: "fit", fit: text("fit") };
  }
}

export function restore(saved: SavedSheet, language: Language): FitDraft {
  const text = (key: string): string => cellText(saved.value(key), language);
  const unlessBlank = (key: string): string => (isBlank(saved.value(key)) ? "" : text(key));
  const listed = (texts: string[]): string => texts.filter((each) => !isEmpty(each)).join("; ");
  const measure = saved.has("interference_min") || saved.has("interference_max") ? "interference" : "clearance";
  const isFewest = saved.has("groups") && isEmpty(saved.value("groupsGiven"));
  return {
    ...BLANK,
    ...restoreParts(saved, language),
    size: text("size"),
    law: findWord(unlessBlank("law") || BLANK.law, LAWS) ?? "",
    holeLean: unlessBlank("holeLean"),
    shaftLean: unlessBlank("shaftLean"),
    t: unlessBlank("t"),
    measure,
    requiredMin: text(`${measure}_min`),
    requiredMax: text(`${measure}_max`),
    basis: findWord(unlessBlank("basis") || BLANK.basis, BASES) ?? "",
    sorting: isFewest ? "fewest" : saved.has("groupsGiven") ? "count" : "none",
    groups: text("groupsGiven"),
    ...(saved.has("shares") && {
      wantsTable: true,
      tableFits: listed(saved.table("shares").map(({ fit }) => cellText(fit, language))),
      tableSizes: listed(times(MAX_TABLE_SIZES, (index) => text(tableSizeKey(index)))),
    }),
  };
}
