export type FittingProblems = Record<never, never>;
