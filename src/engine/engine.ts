import type { Account } from "../model/account";
import type { Absence } from "../model/clerks/calendar";
import type { Clerk, ClerkSnapshot } from "../model/clerks/clerk";
import { ignore } from "../model/errors";
import type { Patch } from "../model/patch";
import type { Policy } from "../model/policy";
import type { TaskChanges } from "../model/tasks/facts";
import type { ExplainedDecision, Outcome, Resolution } from "../model/tasks/resolution";
import type { Task } from "../model/tasks/task";
import type { FilterChoice, StrategyChoice } from "../routing/plan/plan-context";
import type { Lookups } from "../routing/plan/plan-draft";
import type { StrategySet } from "../routing/strategy-set";
import { Store } from "../store/store";
import { removeAccount, upsertAccounts } from "./commands/accounts";
import * as clerks from "./commands/clerks";
import { removePolicy, savePolicy } from "./commands/policies";
import { assignTask, reassignTask } from "./commands/tasks/assign";
import { cancelTask, completeTask } from "./commands/tasks/end";
import { bringBackTask, holdTask } from "./commands/tasks/hold";
import { acceptTask, declineTask } from "./commands/tasks/offers";
import { reportOutcome } from "./commands/tasks/outcomes";
import { updateTask } from "./commands/tasks/update";
import { type Queue, queuesOf } from "./queries/queues";
import { Records } from "./queries/records";
import type * as api from "./requests";
import type { Answer, Caller, Change, Preconditions } from "./requests";
import { resolve } from "./resolve";
import { resolveBatch } from "./resolve-batch";
import { Runtime } from "./runtime";
import { History } from "./services/history";
import { Keys } from "./services/keys";
import { Webhooks } from "./services/webhooks";
import { createStrategySet } from "./strategy-set";

const URGENT = { isUrgent: true };

/** Allot without its API: one method for each thing that it can be asked. Inputs come checked. */
export class Engine {
  readonly clock: () => number;
  readonly records: Records;
  readonly history: History;
  readonly keys: Keys;
  readonly webhooks: Webhooks;
  private readonly runtime: Runtime;
  private closing: Promise<void> | undefined;

  private constructor(
    private readonly store: Store,
    readonly strategies: StrategySet,
    options: api.EngineOptions,
  ) {
    this.runtime = new Runtime(store, strategies, options);
    this.clock = this.runtime.dependencies.clock;
    this.records = new Records(store);
    this.history = new History(store, this);
    this.keys = new Keys(store, this.clock);
    this.webhooks = new Webhooks(store, this.clock);
  }

  /** Opens the database, and does whatever fell due while no server ran. */
  static async open(options: api.EngineOptions): Promise<Engine> {
    const strategies = createStrategySet(options.plugins);
    const engine = new Engine(await Store.open(options.db, options), strategies, options);
    try {
      await engine.runtime.start(options.upkeep ?? "auto");
    } catch (error) {
      await engine.close().catch(ignore);
      throw error;
    }
    return engine;
  }

  resolve(request: api.ResolveRequest, caller: Caller = {}): Promise<Answer> {
    return resolve(this.runtime.planner, this.runtime.loop, request, caller);
  }

  resolveBatch(request: api.BatchRequest, caller: Caller = {}): Promise<Answer[]> {
    return resolveBatch(this.runtime, request, caller);
  }

  updateTask(
    id: string,
    changes: TaskChanges,
    only: Preconditions = {},
    caller: Caller = {},
  ): Promise<Task> {
    return this.runtime.commands.runWithPlans(
      (plans) => updateTask(id, changes, only, plans),
      caller,
    );
  }

  assignTask(
    id: string,
    clerkId: string,
    only: Preconditions = {},
    caller: Caller = {},
  ): Promise<Answer> {
    return this.runtime.commands.runWithPlans(
      (plans) => assignTask(id, clerkId, only, plans),
      caller,
    );
  }

  reassignTask(id: string, request: api.ReassignRequest, caller: Caller = {}): Promise<Answer> {
    const { commands } = this.runtime;
    return commands.runWithPlans((plans) => reassignTask(id, request, plans), caller, request);
  }

  acceptTask(id: string, clerkId: string, caller: Caller = {}): Promise<Task> {
    return this.runtime.commands.run(acceptTask(id, clerkId), caller);
  }

  declineTask(id: string, clerkId: string, caller: Caller = {}): Promise<Task> {
    return this.runtime.commands.runWithPlans((plans) => declineTask(id, clerkId, plans), caller);
  }

  holdTask(id: string, request: api.HoldRequest = {}, caller: Caller = {}): Promise<Task> {
    return this.runtime.commands.run(holdTask(id, request), caller);
  }

  resumeTask(id: string, only: Preconditions = {}, caller: Caller = {}): Promise<Task> {
    return this.runtime.commands.runWithPlans(
      (it) => bringBackTask(id, "resumed", only, it),
      caller,
    );
  }

  reopenTask(id: string, only: Preconditions = {}, caller: Caller = {}): Promise<Task> {
    return this.runtime.commands.runWithPlans(
      (it) => bringBackTask(id, "reopened", only, it),
      caller,
    );
  }

  completeTask(
    id: string,
    outcome: Outcome | null = null,
    request: api.CompleteRequest = {},
    caller: Caller = {},
  ): Promise<Task> {
    return this.runtime.commands.run(completeTask(id, outcome, request), caller);
  }

  cancelTask(id: string, only: Preconditions = {}, caller: Caller = {}): Promise<Task> {
    return this.runtime.commands.run(cancelTask(id, only), caller);
  }

  reportOutcome(resolutionId: number, outcome: Outcome, caller: Caller = {}): Promise<Resolution> {
    return this.runtime.commands.run(reportOutcome(resolutionId, outcome), caller);
  }

  upsertClerks(
    patches: readonly Patch<Clerk>[],
    options: api.ClerkUpsertOptions = {},
    caller: Caller = {},
  ): Promise<Change<ClerkSnapshot>[]> {
    return this.runtime.commands.runWithPlans(
      (it) => clerks.upsertClerks(patches, options, it),
      caller,
      URGENT,
    );
  }

  removeClerk(id: string, caller: Caller = {}): Promise<boolean> {
    return this.runtime.commands.runWithPlans(
      (plans) => clerks.removeClerk(id, plans),
      caller,
      URGENT,
    );
  }

  setAvailability(request: api.AvailabilityRequest, caller: Caller = {}): Promise<ClerkSnapshot> {
    return this.runtime.commands.runWithPlans(
      (it) => clerks.setAvailability(request, it),
      caller,
      URGENT,
    );
  }

  async addAbsence(
    absence: Absence,
    where?: readonly FilterChoice[] | null,
    caller: Caller = {},
  ): Promise<number> {
    const tests = await this.runtime.planner.prepareFilters(where, caller);
    return this.runtime.commands.run(clerks.addAbsence(absence, tests), caller);
  }

  upsertAccounts(
    patches: readonly Patch<Account>[],
    options: api.UpsertOptions = {},
    caller: Caller = {},
  ): Promise<Change<Account>[]> {
    return this.runtime.commands.run(upsertAccounts(patches, options), caller);
  }

  removeAccount(id: string, caller: Caller = {}): Promise<boolean> {
    return this.runtime.commands.run(removeAccount(id), caller);
  }

  savePolicy(name: string, input: StrategyChoice, caller: Caller = {}): Promise<Policy> {
    return this.runtime.commands.run(savePolicy(name, input), caller);
  }

  removePolicy(name: string, caller: Caller = {}): Promise<boolean> {
    return this.runtime.commands.run(removePolicy(name), caller);
  }

  preview(request: api.PreviewRequest, caller: Caller = {}): Promise<api.Preview> {
    return this.runtime.live.preview(request, caller);
  }

  /** Finds removed clerks too, since history refers to them. */
  clerksById(ids: readonly string[]): Promise<Map<string, ClerkSnapshot>> {
    return this.runtime.live.clerksById(ids);
  }

  listClerks(query: api.ClerkQuery, caller: Caller = {}): Promise<api.ClerkPage> {
    return this.runtime.live.listClerks(query, caller);
  }

  /** Why each of these tasks is still queued. Retries store nothing, so this is worked out anew. */
  explainWaiting(
    taskIds: readonly string[],
    caller: Caller = {},
  ): Promise<Map<string, ExplainedDecision>> {
    return this.runtime.live.explainWaiting(taskIds, caller);
  }

  queues(): Promise<Queue[]> {
    const { watcher, dependencies } = this.runtime;
    return watcher.read(() => queuesOf(dependencies.memory, this.clock()));
  }

  queueStats(): { depth: number; oldestCreatedAt: number | undefined } {
    const { queue } = this.runtime.dependencies.memory;
    return { depth: queue.size, oldestCreatedAt: queue.waiting.departments.oldestCreatedAt };
  }

  /** Cached look-ups that the queries of one request can share, as `Caller.lookups`. */
  newLookups(): Lookups {
    return this.runtime.planner.newLookups();
  }

  lastEventId(): Promise<number> {
    const { watcher, dependencies } = this.runtime;
    return watcher.read(() => dependencies.memory.position.lastEvent);
  }

  /** Resolves once any server has committed a later event, or on abort or close. */
  untilEventAfter(id: number, signal: AbortSignal): Promise<void> {
    return this.runtime.watcher.untilEventAfter(id, signal);
  }

  /** When the engine next has something to do unasked, or `Infinity`. */
  nextDueTime(): number {
    const { memory } = this.runtime.dependencies;
    return memory.queue.hasWork ? this.clock() : memory.nextDueTime;
  }

  /** Does whatever is due by the clock, or has been made possible by other processes. */
  settle(): Promise<void> {
    return this.runtime.settle();
  }

  /** Finishes the writes that were accepted, then closes the database. */
  close(): Promise<void> {
    return (this.closing ??= this.runtime.close().then(() => this.store.close()));
  }
}
