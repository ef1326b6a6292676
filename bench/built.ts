import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import type { Passed } from "../src/functions/adapter";

type CellFunction = (...args: Passed[]) => unknown;

/** What a built function throws in place of a cell's error. */
class Refused extends Error {
  constructor(_code: string, message: string) {
    super(message);
  }
}

const bodies = new Map<string, CellFunction>();
Object.assign(globalThis, { CustomFunctions: { associate: bodies.set.bind(bodies), Error: Refused, ErrorCode: {} } });
runInThisContext(readFileSync("dist/functions.js", "utf8"), { filename: "functions.js" });

/** A function of dist/functions.js, as it is handed to Excel. */
export function built(id: string): CellFunction {
  const body = bodies.get(id);
  if (!body) throw new Error(`dist/functions.js has no ${id}`);
  return body;
}
