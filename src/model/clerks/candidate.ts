import type { Clerk } from "./clerk";

/** A clerk as filters, scores and pickers see them. */
export interface Candidate {
  readonly id: string;
  readonly clerk: Clerk;
  /** The total cost of the clerk's open tasks. */
  readonly load: number;
  /** The id of the latest resolution that chose the clerk, or 0. Lower means idle for longer. */
  readonly lastResolution: number;
  /** The level in a skill, or 0. */
  skillLevel(name: string): number;
  /** The value of an attribute. */
  attribute(name: string): string | undefined;
  /** @internal The level in the skill that has this pool key, or 0. */
  levelIn(key: string): number;
  /** @internal The clerk's names in the form in which they compare. */
  readonly keys: NameKeys;
}

/** @internal */
export interface NameKeys {
  readonly departments: readonly string[];
  readonly languages: readonly string[];
  readonly attributes: ReadonlyMap<string, string>;
}
