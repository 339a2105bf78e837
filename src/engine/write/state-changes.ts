import type { Outcome } from "../../model/tasks/resolution";
import type { StateUpdate } from "../../model/tasks/state-update";
import { topics } from "../../model/topics";
import type { Turn } from "../../routing/decide/pick";
import type { StateKeys } from "../../routing/plan/steps";
import { storedKey } from "../../routing/strategy-state";
import { sharedValueKey, statesByKey } from "../../store/queries/strategy-state";
import { toJson } from "../../store/schema/json";
import type { Db, Tables } from "../../store/schema/tables";
import type { EngineDependencies } from "../dependencies";
import { BufferedTable } from "./buffered-table";
import type { UndoLog } from "./undo-log";

/** What strategies and pickers have stored, as one transaction sees and changes it. */
export class StateChanges {
  private readonly states: BufferedTable<string, unknown>;
  private readonly shared = new Map<string, Map<string, unknown>>();
  private readonly changedShared = new Map<string, unknown>();

  constructor(
    private readonly db: Db,
    private readonly undoLog: UndoLog,
    private readonly dependencies: EngineDependencies,
    private readonly announce: (topic: string) => void,
  ) {
    this.states = new BufferedTable(
      undoLog,
      dependencies.scratch?.statesByKey ?? ((keys) => statesByKey(db, keys)),
    );
  }

  /** These two give what has been loaded. */
  readonly state = (key: string): unknown => this.states.get(key);
  readonly sharedState = (key: string): ReadonlyMap<string, unknown> | undefined =>
    this.shared.get(key);

  get changedSharedKeys(): string[] {
    return [...this.changedShared.keys()];
  }

  async load({ states = [], sharedStates = [] }: Partial<StateKeys>): Promise<void> {
    if (states.length > 0) await this.states.load(states);
    if (sharedStates.length === 0) return;
    const { memory, scratch } = this.dependencies;
    if (scratch) for (const key of sharedStates) this.shared.set(key, scratch.sharedState(key));
    else await memory.sharedStates.load(this.db, sharedStates, this.shared);
  }

  /** Loads the keys that {@link update} will change. */
  loadFor(updates: readonly StateUpdate[]): Promise<void> {
    return this.load({ states: updates.map(({ branch, key }) => storedKey(branch, key)) });
  }

  /** Keeps what the winner's picker wants remembered. */
  advanceRotation({ rotation, rotationState, sharedChanges }: Turn): void {
    if (!rotation) return;
    if (rotationState !== undefined) this.states.set(rotation.stateKey, rotationState);
    const values = this.shared.get(rotation.sharedKey);
    for (const [name, value] of sharedChanges ?? []) {
      if (values) this.undoLog.set(values, name, value);
      this.undoLog.set(this.changedShared, sharedValueKey(rotation.sharedKey, name), value);
    }
  }

  /** Tells strategies that a clerk was assigned or, with `outcome`, how that went. */
  update(updates: readonly StateUpdate[], clerkId: string, outcome?: Outcome): void {
    const { strategies, onError } = this.dependencies;
    for (const update of updates) {
      const key = storedKey(update.branch, update.key);
      const event = { state: this.state(key), note: update.note, clerkId };
      try {
        const after = strategies.stateAfter(update, outcome ? { ...event, outcome } : event);
        if (after !== undefined) this.set(key, after);
      } catch (error) {
        // The assignment or outcome stands, whatever a plug-in makes of it.
        onError(error);
      }
    }
  }

  rows(): Tables["memos"][] {
    if (this.states.changed.size + this.changedShared.size === 0) return [];
    const changed = [...this.states.changed, ...this.changedShared];
    return changed.map(([key, value]) => ({ key, value: toJson(value) }));
  }

  private set(key: string, value: unknown): void {
    if (JSON.stringify(value) === JSON.stringify(this.state(key))) return;
    const { lines } = this.dependencies.memory.queue;
    this.states.set(key, value);
    this.announce(topics.state(key));
    this.undoLog.onUndo(() => lines.noteChangedState(key));
    lines.noteChangedState(key);
  }
}
