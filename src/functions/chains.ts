import type { Definition } from "./definition";

export const CHAINS_FUNCTIONS: readonly Definition[] = [];
