/** A column's width is counted in digits of the default font, Calibri 11. */
export const PIXELS_PER_DIGIT = 7;
/** Pictures are placed in English Metric Units. */
export const EMU_PER_PIXEL = 9525;
