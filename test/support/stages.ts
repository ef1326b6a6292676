import { call } from "./cells";

/** Stages as a user's table: a header of every key in use, and `blank` where a stage lacks one. */
export function stageTable(stages, blank = "") {
  const keys = [...new Set(stages.flatMap(Object.keys))];
  return [keys, ...stages.map((stage) => keys.map((key) => stage[key] ?? blank))];
}

/** The columns of KINCHAIN by key. */
export function working(stages, inputTurns) {
  const [keys, ...rows] = call("KINCHAIN", stageTable(stages), inputTurns);
  return Object.fromEntries(keys.map((key, column) => [key, rows.map((row) => row[column])]));
}
