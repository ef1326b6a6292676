export type ShimProblems = Record<never, never>;
