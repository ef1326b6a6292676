import type { Size } from "../lengths";
import { standardDeviation, type Law } from "../statistics/laws";

export const MAX_LINKS = 1000;

/** A component link of a dimensional chain. */
export interface Link extends Size {
  /** "" for a link that has none. */
  readonly name: string;
  /** ξ: +1 increasing, −1 decreasing, any other non-zero number for an inclined link. */
  readonly ratio: number;
  readonly law: Law;
  /** Process capability: the tolerance over 6σ. It applies to the normal law only. */
  readonly cp: number;
  /** How far the mean lies above the middle of the field, in half-tolerances. */
  readonly shift: number;
}

/** A link that, unless `process` says otherwise, is normal, centred, and fills its tolerance with ±3σ. */
export function linkOf(size: Size, ratio: number, process: Partial<Omit<Link, keyof Size | "ratio">> = {}): Link {
  const { nominal, upper, lower } = size;
  return { name: "", law: "normal", cp: 1, shift: 0, ...process, nominal, upper, lower, ratio };
}

export function toleranceOf({ upper, lower }: Size): number {
  return Math.max(0, upper - lower);
}

export function middleOf({ nominal, upper, lower }: Size): number {
  return nominal + (upper + lower) / 2;
}

export function meanOf(link: Link): number {
  return middleOf(link) + (link.shift * toleranceOf(link)) / 2;
}

/** What the link adds to the closing link's worst-case tolerance: |ξ|·T. */
export function spanOf(link: Link): number {
  return Math.abs(link.ratio) * toleranceOf(link);
}

/** The standard deviation that the link passes to the closing link: |ξ|·σ. */
export function sigmaOf(link: Link): number {
  return standardDeviation(link.law, spanOf(link)) / (link.law === "normal" ? link.cp : 1);
}

/** A triangular law is the sum of two uniform ones of half its width. */
const UNIFORM_PARTS: Readonly<Record<Law, number>> = { normal: 0, uniform: 1, triangular: 2 };

/** The half-widths of the uniform quantities that a bounded link passes to the closing link; none for a normal one. */
export function uniformHalfWidths(link: Link): number[] {
  const parts = UNIFORM_PARTS[link.law];
  return Array<number>(parts).fill(spanOf(link) / (2 * parts));
}
