export type KinematicProblems = Record<never, never>;
