import type { ClerkState } from "../../model/clerks/clerk-state";
import type { Rotation } from "../plan/plan";
import type { DecisionContext, Eligibility } from "./context";

/** What a picker wants stored with its decision: its state, and changes to its shared state. */
export interface Turn {
  readonly rotation?: Rotation;
  readonly rotationState?: unknown;
  readonly sharedChanges?: ReadonlyMap<string, unknown>;
}

/** The clerk whom a search chose. */
export interface Winner extends Turn {
  readonly clerk: ClerkState;
  readonly eligibility: Eligibility;
  /** How many had the best score, and so reached the picker. Undefined if a batch chose. */
  readonly finalists: number | undefined;
}

/** Lets a search's picker choose among its best-scoring eligible clerks. There must be one. */
export function pick(eligibility: Eligibility, context: DecisionContext): Winner {
  const { roster, random } = context;
  const { picker, rotation } = eligibility.search;
  const best = bestScoring(eligibility);
  const stored = rotation && context.sharedState(rotation.sharedKey);
  let rotationState: unknown;
  let sharedChanges: Map<string, unknown> | undefined;
  const picked = picker.pick(best, {
    state: rotation && context.state(rotation.stateKey),
    remember: (state) => void (rotationState = state),
    shared: {
      get: (name) => (sharedChanges?.has(name) ? sharedChanges : stored)?.get(name),
      set: (name, value) => void (sharedChanges ??= new Map()).set(name, value),
      entries: () =>
        sharedChanges ? new Map([...(stored ?? []), ...sharedChanges]) : (stored ?? []),
    },
    selection: rotation?.selection ?? "",
    random,
    isOnRoster: (id) => roster.get(id) !== undefined,
  });
  const clerk = picked && roster.get(picked.id);
  if (!clerk) throw new Error("A picker must return a candidate.");
  return { clerk, eligibility, finalists: best.length, rotation, rotationState, sharedChanges };
}

function bestScoring({ search, eligible }: Eligibility): readonly ClerkState[] {
  if (!search.score) return eligible;
  let best: ClerkState[] = [];
  let top = -Infinity;
  for (const clerk of eligible) {
    const score = search.score(clerk);
    if (score > top) [top, best] = [score, [clerk]];
    else if (score === top) best.push(clerk);
  }
  return best;
}
