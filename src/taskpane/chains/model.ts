import { advise, type Advice, type Production } from "../../core/chains/advice";
import { allocate, isUntoleranced, type AllocatedLink, type Requirement } from "../../core/chains/allocation";
import type { ChainJob } from "../../core/chains/job";
import { toleranceOf, type Link } from "../../core/chains/link";
import { limitsOf, type Limits } from "../../core/lengths";
import { at } from "../../core/lists";
import { DEFAULT_RISK_COEFFICIENT } from "../../core/statistics/normal";
import { readRiskCoefficient } from "../../functions/arguments";
import { readShopGrade } from "../../functions/chains";
import { isEmpty, plainText } from "../../functions/input/cells";
import { readLength, readTolerance } from "../../functions/input/numbers";
import { readBatchSize } from "../../functions/shims";
import { chainText as text } from "../../locales/pane/chains";
import { explain } from "../../locales/problems";
import { readLimits } from "../controls/typed";
import { readLinkDrafts, type EditedLink } from "../links/draft";
import { complete, type Form } from "../wizard/form";
import { USUAL_SHOP, type ChainDraft } from "./draft";

/** As much as the draft gives so far. */
export interface ChainModel {
  /** The links as typed, in the order of the job's. */
  readonly typed?: readonly EditedLink[];
  readonly t?: number;
  readonly shopGrade?: number;
  readonly job?: ChainJob;
  readonly advice?: Advice;
}

const ONE_LIMIT = /^(?:(?<least>≥|>=?|не менее|at least)|≤|<=?|не более|at most) ?(?<limit>.+)$/i;

/** Both limits, one or neither. An absent limit is infinite. */
function readOpenLimits(typed: string): Limits {
  if (isEmpty(typed)) return { min: -Infinity, max: Infinity };
  const { least, limit } = ONE_LIMIT.exec(plainText(typed))?.groups ?? {};
  if (limit === undefined) return readLimits(typed);
  return least ? { min: readLength(limit), max: Infinity } : { min: -Infinity, max: readLength(limit) };
}

export function hasLimit({ min, max }: Limits): boolean {
  return Number.isFinite(min) || Number.isFinite(max);
}

export function isBounded({ min, max }: Limits): boolean {
  return Number.isFinite(min) && Number.isFinite(max);
}

/** A link that had no size takes, to a micrometre, the nominal that places it as H if increasing and h if decreasing. */
function withNominal(link: Link, solved: Link): Link {
  const { min, max } = limitsOf(solved);
  const nominal = link.ratio > 0 && min > 0 ? min : max;
  return link.nominal === 0 && isUntoleranced(link) ? { ...link, nominal: Number(nominal.toFixed(3)) } : link;
}

type Chain = Pick<ChainJob, "given" | "links" | "adjusting">;

function checked(form: Form, given: readonly Link[]): Chain | undefined {
  if (given.every((link) => toleranceOf(link) === 0)) return form.fail("links", text.noTolerances);
  return { given, links: given.map((link) => ({ ...link, grade: undefined })) };
}

function allocated(
  { task }: ChainDraft,
  form: Form,
  typed: readonly Link[],
  adjusting: number,
  requirement: Requirement,
): Chain | undefined {
  const bare = typed.find((link, index) => index !== adjusting && isUntoleranced(link));
  if (task === "solve" && bare) return form.fail("links", text.needsDeviations(bare.name));
  const run = (links: readonly Link[]): AllocatedLink[] | undefined =>
    form.check("allocation", () => allocate(links, adjusting, requirement), explain);
  const first = run(typed);
  if (!first) return undefined;
  const solved = at(first, adjusting);
  if (limitsOf(solved).max <= 0) return form.fail("adjusting", text.linkNegative(limitsOf(solved)));
  const given = typed.map((link, index) =>
    index === adjusting && task === "solve" ? withNominal(link, solved) : link,
  );
  const links = run(given);
  return links && { given, links, adjusting };
}

type Shop = Pick<Production, keyof typeof USUAL_SHOP>;

function readShop(draft: ChainDraft, form: Form): Shop | undefined {
  const orUsual = (key: keyof Shop, read: (text: string) => number): number | undefined =>
    isEmpty(draft[key]) ? USUAL_SHOP[key] : form.check(key, () => read(draft[key]));
  return complete({
    shopGrade: orUsual("shopGrade", readShopGrade),
    sizingError: orUsual("sizingError", readTolerance),
    fittingError: orUsual("fittingError", readTolerance),
    shimTol: orUsual("shimTol", readTolerance),
  });
}

export function readChain(draft: ChainDraft, form: Form): ChainModel {
  const { task } = draft;
  form.step("chain");
  const typed = readLinkDrafts(form, draft.links, task === "solve" ? draft.adjusting : undefined);
  const marked = (): number | undefined => {
    const index = typed?.findIndex(({ id }) => id === draft.adjusting);
    return index === -1 ? form.fail("adjusting", text.chooseLink) : index;
  };
  const t = isEmpty(draft.t) ? DEFAULT_RISK_COEFFICIENT : form.check("t", () => readRiskCoefficient(draft.t));
  const requirement = complete({
    closing:
      task === "check"
        ? form.check("closing", () => readOpenLimits(draft.closing))
        : form.required("closing", draft.closing, readLimits),
    method: task === "check" ? "worst" : form.chosen("method", draft.method),
    t,
  } as const);
  const unknown = task === "check" ? undefined : marked();
  const chain =
    typed &&
    requirement &&
    (task === "check"
      ? checked(form, typed)
      : unknown === undefined
        ? undefined
        : allocated(draft, form, typed, unknown, requirement));
  const job = chain && requirement && { task, ...requirement, ...chain };

  form.step("assembly");
  const batchSize = form.optional("batchSize", draft.batchSize, readBatchSize);
  const shop = readShop(draft, form);
  const model = { typed, t, shopGrade: shop?.shopGrade, job };
  if (!typed || !job || batchSize === undefined) return model;
  if (!isBounded(job.closing)) form.fail("batchSize", text.needsBothLimits);
  const adjusting = marked();
  if (!shop || adjusting === undefined || !isBounded(job.closing)) return model;
  // In an allocation, the links that came with their deviations are the bought ones.
  const bought = typed.map((link, index) =>
    task === "allocate" ? index !== adjusting && !isUntoleranced(link) : draft.bought.includes(link.id),
  );
  const production = { ...shop, links: job.links, bought, adjusting, closing: job.closing, t: job.t, batchSize };
  return { ...model, job: { ...job, adjusting, production }, advice: advise(production) };
}
