import type { Definition } from "./definition";

export const FITTING_FUNCTIONS: readonly Definition[] = [];
