import { COARSEST_GRADE, standardTolerance } from "../fits/grades";
import { atMost, denoise, middle, tolerance, type Limits, type Size } from "../lengths";
import { at } from "../lists";
import { refuse, unlessRefused, within } from "../refusal";
import type { Method } from "../statistics/laws";
import { toleranceOf, type Link } from "./link";
import { summarise } from "./summary";

/** The finest grade that allocation offers. Finer ones are for gauges. */
export const FINEST_GRADE = 5;

/** What a chain must achieve, and by which method its tolerances add. `t` matters to the probable method only. */
export interface Requirement {
  readonly closing: Limits;
  readonly method: Method;
  readonly t: number;
}

/** The width and the middle of the field that the links give by the method. */
function fieldOf(links: readonly Link[], { method, t }: Requirement): { width: number; centre: number } {
  const { tol, mid, probTol, mean } = summarise(links, t);
  return method === "worst" ? { width: tol, centre: mid } : { width: probTol, centre: mean };
}

/** The link with the deviations that, beside the `others`, make the chain's limits equal the required ones. */
export function solveLink(others: readonly Link[], link: Link, requirement: Requirement): Link {
  const { closing, method } = requirement;
  const wanted = tolerance(closing);
  const { width: used, centre } = fieldOf(others, requirement);
  if (!atMost(used, wanted)) refuse("noToleranceLeft", { used, closing: wanted, method });
  const spare = denoise(wanted - used);
  const left = method === "worst" ? spare : Math.sqrt(spare * (wanted + used));
  // What the link gives with a tolerance of 1 mm about a size of 0: both figures grow in proportion to its tolerance.
  const unit = fieldOf([{ ...link, nominal: 0, upper: 0.5, lower: -0.5 }], requirement);
  const own = left / unit.width;
  const offset = (middle(closing) - centre - own * unit.centre) / link.ratio - link.nominal;
  return { ...link, upper: denoise(offset + own / 2), lower: denoise(offset - own / 2) };
}

/** A link that waits for a tolerance. */
export function isUntoleranced({ upper, lower }: Size): boolean {
  return upper === 0 && lower === 0;
}

/** The chain with its `free` links at one grade, an increasing link placed as H and a decreasing one as h. */
export function atGrade(links: readonly Link[], free: readonly boolean[], grade: number): Link[] {
  return links.map((link, index) => {
    if (!free[index]) return link;
    const given = within({ link: index + 1 }, () => standardTolerance(link.nominal, grade));
    return link.ratio > 0 ? { ...link, upper: given, lower: 0 } : { ...link, upper: 0, lower: -given };
  });
}

/** The coarsest single grade for the `free` links at which the chain fits the closing tolerance. */
export function coarsestGrade(links: readonly Link[], free: readonly boolean[], requirement: Requirement): number {
  const closing = tolerance(requirement.closing);
  const widthAt = (grade: number): number => fieldOf(atGrade(links, free, grade), requirement).width;
  const needed = widthAt(FINEST_GRADE);
  if (!atMost(needed, closing)) {
    const fixed = links.filter((_, index) => !free[index]);
    const used = fieldOf(fixed, requirement).width;
    if (used > 0 && atMost(closing, used)) refuse("noToleranceLeft", { used, closing, method: requirement.method });
    refuse("noGradeFits", { needed, closing, grade: FINEST_GRADE });
  }
  // The standard has no grades above 13 for sizes up to 1 mm.
  const fits = (grade: number): boolean => atMost(unlessRefused(() => widthAt(grade)) ?? Infinity, closing);
  let grade = FINEST_GRADE;
  while (grade < COARSEST_GRADE && fits(grade + 1)) grade++;
  return grade;
}

export interface AllocatedLink extends Link {
  /** Undefined for a link that had its own tolerance, and for the adjusting link. */
  readonly grade: number | undefined;
}

/**
 * Allocation by one grade. Links that have deviations keep them, the others take the coarsest grade that fits, and
 * the link at the index `adjusting` takes what remains, whatever deviations it had.
 */
export function allocate(links: readonly Link[], adjusting: number, requirement: Requirement): AllocatedLink[] {
  const isGraded = links.map((link, index) => index !== adjusting && isUntoleranced(link));
  const free = isGraded.map((graded, index) => graded || index === adjusting);
  const grade = isGraded.includes(true) ? coarsestGrade(links, free, requirement) : undefined;
  const graded = grade === undefined ? links : atGrade(links, isGraded, grade);
  const others = graded.filter((_, index) => index !== adjusting);
  const solved = solveLink(others, at(links, adjusting), requirement);
  if (toleranceOf(solved) === 0) {
    const { closing, method } = requirement;
    refuse("noToleranceLeft", { used: fieldOf(others, requirement).width, closing: tolerance(closing), method });
  }
  return graded.map((link, index) => ({
    ...(index === adjusting ? solved : link),
    grade: isGraded[index] ? grade : undefined,
  }));
}
