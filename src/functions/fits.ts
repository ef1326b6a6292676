import type { Definition } from "./definition";

export const FITS_FUNCTIONS: readonly Definition[] = [];
