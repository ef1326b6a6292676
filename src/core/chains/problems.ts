export type ChainProblems = Record<never, never>;
