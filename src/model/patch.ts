/** A change to a record: a field left out is kept, and a field set to null is cleared. */
export type Patch<T extends { id: string }> = { readonly id: string } & {
  readonly [Key in Exclude<keyof T, "id">]?: T[Key] | null;
};

/** One field after a patch. `tidy` puts a given value in the form in which it is stored. */
export function patched<Given, Stored>(
  given: Given | null | undefined,
  present: Stored | undefined,
  cleared: Stored,
  tidy: (value: Given) => Stored,
): Stored {
  if (given === undefined) return present ?? cleared;
  return given === null ? cleared : tidy(given);
}

/** The `tidy` of a value that is stored as given. */
export function asGiven<T>(value: T): T {
  return value;
}

/** The `tidy` of a name. */
export function trimmed(text: string): string {
  return text.trim();
}
