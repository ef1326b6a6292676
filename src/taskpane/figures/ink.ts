/** The colours of figures. Each follows the pane's theme, and is its light self anywhere else. */
export const INK = {
  text: "var(--ink-text, #1b1b1b)",
  muted: "var(--ink-muted, #595959)",
  grid: "var(--ink-grid, #d4d4d4)",
  paper: "var(--ink-paper, #fff)",
  blue: "var(--ink-blue, #0f5ba0)",
  blueFill: "var(--ink-blue-fill, #d6e7f8)",
  green: "var(--ink-green, #17692c)",
  greenFill: "var(--ink-green-fill, #bfe6c7)",
  orange: "var(--ink-orange, #94500a)",
  orangeFill: "var(--ink-orange-fill, #fbe1bd)",
  red: "var(--ink-red, #b3261e)",
  redFill: "var(--ink-red-fill, #f6c6c3)",
};

export type Colour = "blue" | "green" | "orange" | "red";
