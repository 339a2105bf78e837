/** Reads a memo that was stored as `[...map]`: pairs of a name and a number. */
export function readTally(memo: unknown): Map<string, number> {
  return new Map(Array.isArray(memo) ? memo.filter(isPair) : []);
}

function isPair(value: unknown): value is [string, number] {
  return Array.isArray(value) && typeof value[0] === "string" && typeof value[1] === "number";
}
