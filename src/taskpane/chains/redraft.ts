// The drafts that following the advice leads to, in this wizard or in another.
import type { Production } from "../../core/chains/advice";
import { atGrade, isUntoleranced } from "../../core/chains/allocation";
import { gradableLinks, type Sides } from "../../core/chains/assembly";
import { size, tolerance, type Size } from "../../core/lengths";
import type { Method } from "../../core/statistics/laws";
import type { Language } from "../../locales/phrase";
import { cellText, sizeText } from "../controls/typed";
import { draftOfParts, type FitDraft } from "../fits/draft";
import { draftFromHandover as fittingDraft, type FittingDraft } from "../fitting/draft";
import type { EditedLink } from "../links/draft";
import { draftFromHandover as shimDraft, type ShimDraft } from "../shims/draft";
import type { Handover } from "../wizard/wizard";
import type { ChainDraft } from "./draft";

/** The draft with new sizes for some of its `typed` links. The rest keep their text. */
function resized(
  draft: ChainDraft,
  typed: readonly EditedLink[],
  sizeAt: (index: number) => Size | undefined,
  language: Language,
): ChainDraft {
  const sizes = new Map(typed.map(({ id }, index) => [id, sizeAt(index)]));
  const links = draft.links.map((link) => {
    const changed = sizes.get(link.id);
    return changed ? { ...link, size: sizeText(changed, language) } : link;
  });
  return { ...draft, links };
}

/** A check of the chain with every link that awaits a tolerance at one grade. */
export function atOneGrade(
  draft: ChainDraft,
  typed: readonly EditedLink[],
  grade: number,
  language: Language,
): ChainDraft {
  const free = typed.map(isUntoleranced);
  const graded = atGrade(typed, free, grade);
  return {
    ...resized(draft, typed, (index) => (free[index] ? graded[index] : undefined), language),
    task: "check",
    bought: typed.filter(({ id }, index) => !free[index] && id !== draft.adjusting).map(({ id }) => id),
  };
}

/** An allocation for all the links that the shop makes. */
export function reallocated(
  draft: ChainDraft,
  typed: readonly EditedLink[],
  production: Production,
  method: Method,
  language: Language,
): ChainDraft {
  const free = gradableLinks(production);
  const bare = production.links.map(({ nominal }) => size(nominal, 0, 0));
  return {
    ...resized(draft, typed, (index) => (free[index] ? bare[index] : undefined), language),
    task: "allocate",
    method,
  };
}

/** The adjusting link's nominal moved by `shift`. */
export function corrected(
  draft: ChainDraft,
  typed: readonly EditedLink[],
  shift: number,
  language: Language,
): ChainDraft {
  const moved = typed.map((link) =>
    link.id === draft.adjusting ? { ...link, nominal: link.nominal + shift } : undefined,
  );
  return resized(draft, typed, (index) => moved[index], language);
}

function handover({ links, adjusting, closing, batchSize }: Production): Handover {
  return { links, compensator: adjusting, closing, batchSize };
}

export function toSorting({ hole, shaft }: Sides, { closing }: Production, language: Language): FitDraft {
  return draftOfParts(size(hole.min, tolerance(hole), 0), size(shaft.max, 0, -tolerance(shaft)), closing, language);
}

export function toFitting(production: Production, language: Language): FittingDraft {
  const machining = cellText(production.fittingError, language);
  return {
    ...fittingDraft(handover(production), language),
    blankProcess: "typed",
    blankError: machining,
    fittingProcess: "typed",
    fittingError: machining,
    instrument: "typed",
    measuringError: cellText(production.sizingError, language),
  };
}

export function toShims(production: Production, language: Language): ShimDraft {
  return {
    ...shimDraft(handover(production), language),
    // The advice takes the sizing error as one figure, with that of any gauge in it.
    gaugeError: "0",
    settingError: "0",
    measuringError: cellText(production.sizingError, language),
    shimTol: cellText(production.shimTol, language),
    t: cellText(production.t, language),
  };
}
