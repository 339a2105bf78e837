// What strategies store between decisions.
import { LIMITS } from "../model/limits";
import type { Outcome } from "../model/tasks/resolution";
import { faultInText } from "../model/text/names";

/**
 * What a strategy's `onAssigned` method is told when a clerk is assigned a task that was planned
 * with a `stateKey`. It returns the key's new state, or `undefined` to keep it.
 */
export interface Assignment<Note = unknown> {
  /** What is stored under the key, if anything. */
  readonly state: unknown;
  /** The `stateNote` that came with the key. */
  readonly note: Note;
  readonly clerkId: string;
}

/** As {@link Assignment}, for the method `onOutcome`, when the assignment's outcome is reported. */
export interface OutcomeFeedback<Note = unknown> extends Assignment<Note> {
  readonly outcome: Outcome;
}

/** Where a strategy's key is stored. No branch name has a colon, so no two strategies can clash. */
export function storedKey(branch: string, key: string): string {
  if (typeof key !== "string" || key.length > LIMITS.nameLength || faultInText(key)) {
    throw new Error(`A state's key must be text of at most ${LIMITS.nameLength} characters.`);
  }
  return `strategy:${branch}:${key}`;
}

/** A copy of a value as it will be stored. What is not JSON fails here, and not in a shared commit. */
export function asStored(value: unknown): unknown {
  return value === undefined ? undefined : JSON.parse(JSON.stringify(value));
}

/** Reads a state that was stored as `[...map]`: pairs of a name and a number. */
export function readScores(state: unknown): Map<string, number> {
  return new Map(Array.isArray(state) ? state.filter(isPair) : []);
}

function isPair(value: unknown): value is [string, number] {
  return Array.isArray(value) && typeof value[0] === "string" && typeof value[1] === "number";
}
