import { linkOf, type Link } from "../../core/chains/link";
import { size, type Limits, type Size } from "../../core/lengths";
import { fittingText as text } from "../../locales/pane/fitting";
import { cellText, sizeText } from "../controls/typed";
import type { WizardExample } from "../wizard/wizard";
import { BLANK, draftFromHandover, type FittingDraft } from "./draft";

/** The manual's reducer: the chain of a bearing's axial clearance, without its gasket. */
export const REDUCER_LINKS: readonly Link[] = [
  ...[12, 18, 14, 13, 18, 13.5].map((nominal) => linkOf(size(nominal, 0, -0.11), -1)),
  linkOf(size(45, 0, -0.16), -1),
  linkOf(size(2, 0.06, 0), 1),
  linkOf(size(130, 0.25, 0), 1),
].map((link, index) => ({ ...link, name: `A${index + 1}` }));

/** The gasket's nominal is what closes the chain: 0.5 + 1.5. */
export const REDUCER_GASKET: Link = linkOf(size(2, 0, 0), 1, { name: "K" });
export const REDUCER_CLOSING: Limits = { min: 0.25, max: 0.75 };

/** Synthetic: the manual prints neither its measurements nor the limits of AΔ. */
const BATCH_CLOSING: Size = { nominal: 1, upper: 0.1, lower: -0.1 };
const BATCH = [
  4.02, 3.91, 4.11, 3.97, 3.78, 4.05, 4.22, 3.99, 3.88, 4.01, 4.14, 3.95, 4.03, 3.84, 4.07, 3.98, 3.93, 4.09, 4.0, 3.9,
  4.04, 3.96, 4.06, 3.94, 4.01,
];

export const EXAMPLES: readonly WizardExample<FittingDraft>[] = [
  {
    title: text.reducerExample,
    draft: (language) => ({
      ...draftFromHandover(
        { links: [...REDUCER_LINKS, REDUCER_GASKET], compensator: REDUCER_LINKS.length, closing: REDUCER_CLOSING },
        language,
      ),
      closing: sizeText(size(0.5, 0.25, -0.25), language),
      blankProcess: "typed",
      blankError: cellText(0.048, language),
      fittingProcess: "typed",
      fittingError: cellText(0.048, language),
      instrument: "typed",
      measuringError: cellText(0.1, language),
      gaugeError: cellText(0.074, language),
      settingError: cellText(0.06, language),
    }),
  },
  {
    title: text.batchExample,
    note: text.batchNote,
    draft: (language) => ({
      ...BLANK,
      source: "batch",
      sumDirection: "increasing",
      compensatorDirection: "decreasing",
      closing: sizeText(BATCH_CLOSING, language),
      blankProcess: "finish milling",
      fittingProcess: "finish milling",
      passDepth: cellText(0.2, language),
      instrument: "dial indicator",
      batch: BATCH.map((value) => cellText(value, language)).join("\n"),
      isSynthetic: true,
    }),
  },
];
