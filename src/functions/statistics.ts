import type { Definition } from "./definition";

export const STATISTICS_FUNCTIONS: readonly Definition[] = [];
