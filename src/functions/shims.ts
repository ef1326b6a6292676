import type { Definition } from "./definition";

export const SHIMS_FUNCTIONS: readonly Definition[] = [];
