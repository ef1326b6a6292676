import { times } from "../src/core/lists";

/** A line of the table. */
export interface Row {
  readonly what: string;
  readonly measured: string;
  readonly target: string;
  /** Undefined if the comparison had to be skipped. */
  readonly holds: boolean | undefined;
}

export const RUNS = 7;

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The quickest of several runs, which is the one least disturbed by the rest of the machine. */
export function quickest(work: () => unknown): number {
  return Math.min(...times(RUNS, () => milliseconds(work)));
}

/** A figure to three significant digits. */
export function figure(value: number, unit = ""): string {
  return Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 }) + unit;
}
