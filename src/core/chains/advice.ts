// Which way of assembling to recommend. The order is the textbook one, from the least work at assembly to the most;
// the thresholds are this project's own rules of thumb, and the guide states them.
import { pricesOf, type Assembly, type AssemblyMethod, type Interchange, type Prices } from "./assembly";
import { toleranceOf } from "./link";

/** From this many units sizes scatter as their laws say, and fitting each unit no longer pays. */
export const SERIES_BATCH = 100;

/** Sorting pays where every group fills: a large batch, a short chain, few groups. */
export const SORTING = { batch: 1000, links: 4, groups: 5 };

/** The finest grade that a shop holds on lengths at ordinary cost, unless it says otherwise: finish milling. */
export const DEFAULT_SHOP_GRADE = 10;

export interface Production extends Assembly {
  /** Units to be made. */
  readonly batchSize: number;
  /** The finest grade that the shop holds at ordinary cost. */
  readonly shopGrade: number;
}

/** `lastResort` is a method that holds the closing link although it does not suit the batch or the shop. */
export type Reason = "asDrawn" | "shopGrade" | "smallBatch" | "shortChain" | "series" | "lastResort";

export interface Recommendation {
  readonly method: AssemblyMethod;
  readonly reason: Reason;
}

export interface Advice extends Prices {
  /** Undefined where no method holds the closing link. */
  readonly recommended: Recommendation | undefined;
}

function recommend({ links, batchSize, shopGrade }: Production, prices: Prices): Recommendation | undefined {
  const { full, partial, selective, fitting, shims } = prices;
  const isSeries = batchSize >= SERIES_BATCH;
  const shopHolds = ({ grade }: Interchange): boolean => grade !== undefined && grade >= shopGrade;
  const isShort = links.filter((link) => toleranceOf(link) > 0).length <= SORTING.links;
  const sorts = selective !== undefined && isShort && selective.groups <= SORTING.groups;
  const shimsServe = shims !== undefined && shims.kit > 0 && !shims.thin;
  const candidates: [AssemblyMethod, Reason, holds: boolean][] = [
    ["full", "asDrawn", full.asDrawn],
    ["full", "shopGrade", shopHolds(full)],
    ["partial", "asDrawn", isSeries && partial.asDrawn],
    ["partial", "shopGrade", isSeries && shopHolds(partial)],
    ["fitting", "smallBatch", !isSeries && fitting !== undefined],
    ["selective", "shortChain", sorts && batchSize >= SORTING.batch],
    ["shims", "series", isSeries && shimsServe],
    ["shims", "lastResort", shimsServe],
    ["partial", "lastResort", partial.asDrawn || shopHolds(partial)],
    ["selective", "lastResort", sorts && isSeries],
    ["fitting", "lastResort", fitting !== undefined],
    ["partial", "lastResort", isSeries && partial.grade !== undefined],
    ["full", "lastResort", full.grade !== undefined],
    ["partial", "lastResort", partial.grade !== undefined],
    ["selective", "lastResort", selective !== undefined],
    ["shims", "lastResort", shims !== undefined],
  ];
  const found = candidates.find(([, , holds]) => holds);
  return found && { method: found[0], reason: found[1] };
}

/** The price of each of the five methods, and the one to use. */
export function advise(production: Production): Advice {
  const prices = pricesOf(production);
  return { ...prices, recommended: recommend(production, prices) };
}
