export type FitProblems = Record<never, never>;
