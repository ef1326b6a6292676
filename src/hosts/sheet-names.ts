const MAX_LENGTH = 31;
const FALLBACK = "Dopusk";
/** Excel keeps this name, in its interface's language, for tracked changes. */
const RESERVED = ["History", "Журнал"];

function cut(name: string, length: number): string {
  return name
    .slice(0, length)
    .replace(/[\ud800-\udbff]$/, "")
    .replace(/[\s']+$/, "");
}

/** The name nearest to `wished` that Excel allows and no other sheet has, in any letter case. */
export function freeSheetName(wished: string, taken: readonly string[]): string {
  const plain = wished.replace(/[\\/?:*[\]\p{Cc}\s]+/gu, " ").replace(/^[\s']+/, "");
  const legal = cut(plain, MAX_LENGTH) || FALLBACK;
  const used = new Set([...taken, ...RESERVED].map((name) => name.toLowerCase()));
  let name = legal;
  for (let copy = 2; used.has(name.toLowerCase()); copy++) {
    const suffix = ` (${copy})`;
    name = cut(legal, MAX_LENGTH - suffix.length) + suffix;
  }
  return name;
}
