import { linkOf } from "../../core/chains/link";
import { size } from "../../core/lengths";
import { mapValues } from "../../core/lists";
import { shimPane } from "../../locales/pane/shims";
import type { Language, Phrase } from "../../locales/phrase";
import { cellText } from "../controls/typed";
import type { WizardExample } from "../wizard/wizard";
import { BLANK_DRAFT, draftFromHandover, type ShimDraft } from "./draft";

const text = shimPane.examples;

function typed<Key extends keyof ShimDraft>(values: Record<Key, number>, language: Language): Record<Key, string> {
  return mapValues(values, (value) => cellText(value, language));
}

function byTolerances(language: Language): ShimDraft {
  return {
    ...BLANK_DRAFT,
    ...typed({ sumTol: 1.2, closingTol: 0.25, signedMean: 1.4, closingMid: 0.5, batchSize: 100 }, language),
    ...typed({ gaugeError: 0.02, settingError: 0.01, measuringError: 0.03, shimTol: 0.01 }, language),
    direction: "decreasing",
    cavities: [0.43, 0.3, 0.68, 0.07, 0.52, 0.94].map((cavity) => cellText(cavity, language)).join("\n"),
  };
}

/** A shaft on two bearings between two covers. Shims under a cover's flange open the end play. */
function byChain(language: Language): ShimDraft {
  const { housing, cover, bearing, shaft } = text.links;
  const link = (
    name: Phrase,
    number: string,
    ratio: number,
    ...drawn: Parameters<typeof size>
  ): ReturnType<typeof linkOf> => linkOf(size(...drawn), ratio, { name: name[language] + number });
  const links = [
    link(housing, "", 1, 180, 0, -0.4),
    link(cover, " 1", -1, 12, 0.09, -0.09),
    link(bearing, " 1", -1, 23, 0.25, -0.25),
    link(shaft, "", -1, 110, 0.175, -0.175),
    link(bearing, " 2", -1, 23, 0.25, -0.25),
    link(cover, " 2", -1, 12, 0.09, -0.09),
  ];
  return {
    ...draftFromHandover({ links, closing: { min: 0.05, max: 0.25 }, batchSize: 500 }, language),
    ...typed({ gaugeError: 0.005, settingError: 0.005, measuringError: 0.02, shimTol: 0.01 }, language),
    direction: "increasing",
  };
}

export const EXAMPLES: readonly WizardExample<ShimDraft>[] = [
  { title: text.tolerances, note: text.note, draft: byTolerances },
  { title: text.chain, note: text.note, draft: byChain },
];
