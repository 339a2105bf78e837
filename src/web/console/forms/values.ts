/** What a number field holds: a number, or text while it is empty or unfinished. */
export type NumberValue = number | string;

export function numberOrNull(value: NumberValue): number | null {
  return value === "" ? null : Number(value);
}

export function textOrNull(value: string): string | null {
  return value.trim() || null;
}

/** The fields that differ. Sending only these keeps what others changed in the rest meanwhile. */
export function changedFields<Input extends object>(before: Input, after: Input): Partial<Input> {
  const changes: Partial<Input> = {};
  for (const name in after) {
    if (JSON.stringify(before[name]) !== JSON.stringify(after[name])) changes[name] = after[name];
  }
  return changes;
}

/** Whether two sets of changes to the same record touch the same field. */
export function overlap(mine: object, theirs: object): boolean {
  return Object.keys(mine).some((name) => name in theirs);
}

/** What to say when they do. */
export function changedMeanwhile(noun: string): string {
  return `Someone changed this ${noun} while you were editing. What you typed is still here. Save again to apply the fields that you changed.`;
}

/** A short random id. `crypto.randomUUID` is missing from pages served over plain HTTP. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
