import type { StateUpdate } from "../../model/tasks/state-update";
import { asStored, storedKey } from "../strategy-state";
import type { ClerkTest } from "./plan";
import type { PickerChoice, SearchSettings } from "./plan-context";
import { guardedTest } from "./plugin-results";

/** Where in the input a choice stands, and what the strategies above it pass on. */
export interface Scope {
  readonly path: readonly string[];
  readonly policyChain: readonly string[];
  /** The plug-in whose `run` has this context, and the nested choices that it has begun. */
  readonly plugin: { readonly branch: string; readonly nested: Promise<unknown>[] } | undefined;
  readonly isInCondition: boolean;
  readonly tests: readonly ClerkTest[];
  readonly pick: PickerChoice | undefined;
  readonly reasons: readonly string[];
  readonly stateUpdates: readonly StateUpdate[];
  readonly skipFailures: boolean;
}

export const TOP: Scope = {
  path: [],
  policyChain: [],
  plugin: undefined,
  isInCondition: false,
  tests: [],
  pick: undefined,
  reasons: [],
  stateUpdates: [],
  skipFailures: false,
};

/** The strategy that a scope is in, whose state it may use. */
export function branchOf({ path }: Scope): string {
  return path.at(-1) ?? "";
}

/** The scope's tests, and those that its own strategy adds. */
export function testsWith(
  { tests, plugin }: Scope,
  own: readonly ClerkTest[] = [],
): readonly ClerkTest[] {
  if (own.length === 0) return tests;
  return [...tests, ...(plugin ? own.map((it) => guardedTest(plugin.branch, it)) : own)];
}

export function withSettings(
  scope: Scope,
  { tests, pick, reason, skipFailures, stateKey: key, stateNote }: SearchSettings,
  profile: string | undefined,
): Scope {
  let { stateUpdates } = scope;
  if (key !== undefined) {
    const branch = branchOf(scope);
    storedKey(branch, key); // A key that cannot be stored fails now, and not in a commit.
    stateUpdates = [...stateUpdates, { branch, profile, key, note: asStored(stateNote) }];
  }
  return {
    ...scope,
    tests: testsWith(scope, tests),
    pick: pick ?? scope.pick,
    reasons: reason === undefined ? scope.reasons : [...scope.reasons, String(reason)],
    stateUpdates,
    skipFailures: skipFailures === true || scope.skipFailures,
  };
}
