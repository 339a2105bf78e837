import type { Account } from "../../model/account";
import { groupBy } from "../../model/group-by";
import { type Policy, versionInUse } from "../../model/policy";
import type { Resolution } from "../../model/tasks/resolution";
import { type Task, TaskStatus } from "../../model/tasks/task";
import type { Lookups } from "../../routing/plan/plan-draft";
import { readJson } from "../../store/schema/json";
import type { Tables } from "../../store/schema/tables";

/**
 * Takes the database's place in a simulation, and keeps only what later decisions read. An engine on
 * it can upsert clerks, and resolve, accept, complete and explain tasks. It has no history.
 */
export class Scratch {
  private readonly accounts: ReadonlyMap<string, Account>;
  private readonly policies: ReadonlyMap<string, readonly Policy[]>;
  private readonly openTasks = new Map<string, Task>();
  /** The resolutions that made offers, until those are answered. */
  private readonly offers = new Map<number, Resolution>();
  /** As text, so that a strategy gets back just what a database would give it. */
  private readonly states = new Map<string, Tables["memos"]["value"]>();
  private readonly sharedStates = new Map<string, Map<string, unknown>>();

  /** `policies` holds every version, the oldest first. */
  constructor(accounts: readonly Account[], policies: readonly Policy[]) {
    this.accounts = new Map(accounts.map((it) => [it.id, it]));
    this.policies = groupBy(policies, ({ name }) => name);
  }

  readonly lookups: Lookups = {
    account: (id) => Promise.resolve(this.accounts.get(id)),
    policy: (name, version) =>
      Promise.resolve(versionInUse(this.policies.get(name) ?? [], version)),
    state: (key) => Promise.resolve(this.state(key)),
  };

  /** These give at least the records that were asked for, if there are such. */
  readonly accountsById = (): Promise<ReadonlyMap<string, Account>> =>
    Promise.resolve(this.accounts);
  readonly tasksById = (): Promise<ReadonlyMap<string, Task>> => Promise.resolve(this.openTasks);
  readonly resolutionsById = (): Promise<ReadonlyMap<number, Resolution>> =>
    Promise.resolve(this.offers);
  readonly statesByKey = (keys: readonly string[]): Promise<ReadonlyMap<string, unknown>> =>
    Promise.resolve(new Map(keys.map((key) => [key, this.state(key)])));

  /** Not a copy: a transaction changes it in place. */
  sharedState(key: string): Map<string, unknown> {
    const values = this.sharedStates.get(key) ?? new Map<string, unknown>();
    this.sharedStates.set(key, values);
    return values;
  }

  /** Takes on what a transaction has changed. */
  commit(
    tasks: Iterable<Task>,
    resolutions: ReadonlyMap<number, Resolution>,
    states: readonly Tables["memos"][],
  ): void {
    for (const task of tasks) {
      const { id, status, lastResolution } = task;
      const offer = resolutions.get(lastResolution);
      if (status !== TaskStatus.OFFERED) this.offers.delete(lastResolution);
      else if (offer) this.offers.set(lastResolution, offer);
      if (status === TaskStatus.COMPLETED) this.openTasks.delete(id);
      else this.openTasks.set(id, task);
    }
    for (const { key, value } of states) this.states.set(key, value);
  }

  private state(key: string): unknown {
    const text = this.states.get(key);
    return text === undefined ? undefined : readJson.state(text);
  }
}
