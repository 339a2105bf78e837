import { isDeepStrictEqual } from "node:util";
import type { BatchEntry } from "../../../routing/batch/problem-builder";
import type { DecisionContext } from "../../../routing/decide/context";
import { decide, type Decision } from "../../../routing/decide/decide";
import { type StateKeys, stateKeysOf } from "../../../routing/plan/steps";
import type { StrategySet } from "../../../routing/strategy-set";
import { storedKey } from "../../../routing/strategy-state";

type StateReader = Pick<DecisionContext, "state" | "sharedState">;

interface States {
  readonly states: Map<string, unknown>;
  readonly shared: Map<string, Map<string, unknown>>;
}

/** A copy of the rotations and strategies' state that a batch reads, for a rehearsal to move on. */
export class RehearsedStates {
  private readonly keys: StateKeys;
  private readonly before: States;
  private readonly now: States;

  constructor(
    entries: readonly BatchEntry[],
    stored: StateReader,
    private readonly strategies: StrategySet,
  ) {
    this.keys = stateKeysOf(new Set(entries.map(({ plan }) => plan)));
    this.before = this.copyOf(stored);
    this.now = this.copyOf(stored);
  }

  /** Whether no other request has changed them since, so that the rehearsal's choices stand. */
  areStill(stored: StateReader): boolean {
    return isDeepStrictEqual(this.copyOf(stored), this.before);
  }

  /** Decides a task, and changes the copy as its commit would change what is stored. */
  decide({ plan, context, isOffer }: BatchEntry): Decision {
    const { states, shared } = this.now;
    const decision = decide(plan, {
      ...context,
      state: (key) => states.get(key),
      sharedState: (key) => shared.get(key),
    });
    if (!decision.winner) return decision;

    const { clerk, eligibility, rotation, rotationState, sharedChanges = [] } = decision.winner;
    if (rotation) {
      if (rotationState !== undefined) states.set(rotation.stateKey, rotationState);
      for (const [name, value] of sharedChanges) shared.get(rotation.sharedKey)?.set(name, value);
    }
    for (const update of isOffer ? [] : eligibility.search.stateUpdates) {
      const key = storedKey(update.branch, update.key);
      const event = { state: states.get(key), note: update.note, clerkId: clerk.id };
      try {
        const after = this.strategies.stateAfter(update, event);
        if (after !== undefined) states.set(key, after);
      } catch {
        // The plug-in is asked again in the commit, which logs its failure.
      }
    }
    return decision;
  }

  private copyOf({ state, sharedState }: StateReader): States {
    const { states, sharedStates } = this.keys;
    return {
      states: new Map(states.map((key) => [key, state(key)])),
      shared: new Map([...new Set(sharedStates)].map((key) => [key, new Map(sharedState(key))])),
    };
  }
}
