import type { Account } from "../model/account";
import type { Clerk, ClerkSnapshot } from "../model/clerks/clerk";
import { ignore } from "../model/errors";
import type { Patch } from "../model/patch";
import type { Policy } from "../model/policy";
import type { Decision, Outcome, Resolution } from "../model/tasks/resolution";
import type { Task } from "../model/tasks/task";
import type { StrategyChoice } from "../routing/families";
import { StrategySet } from "../routing/strategy-set";
import { tasksById } from "../store/queries/records";
import { Store } from "../store/store";
import { removeAccount, upsertAccounts } from "./commands/accounts";
import { resolveBatch } from "./commands/batch";
import { removeClerk, upsertClerks } from "./commands/clerks";
import * as lifeCycle from "./commands/life-cycle";
import { reportOutcome } from "./commands/outcomes";
import { removePolicy, savePolicy } from "./commands/policies";
import { resolve } from "./commands/resolve";
import { Memory } from "./state/memory";
import { Reception } from "./planning/request-planner";
import { Replanner } from "./planning/queue-planner";
import type * as requests from "./requests";
import type { Answer, Caller, Change, EngineOptions, UpsertOptions } from "./requests";
import { Views } from "./queries/live";
import { History } from "./services/history";
import { Keys } from "./services/keys";
import { Webhooks } from "./services/webhooks";
import { Watcher } from "./state/watcher";
import { type Command, WriteLoop } from "./write/write-loop";

/** Allot without its API: plans each request, then hands it to the write loop. Inputs come checked. */
export class Engine {
  readonly clock: () => number;
  readonly keys: Keys;
  readonly webhooks: Webhooks;
  readonly history: History;
  private readonly memory: Memory;
  private readonly reception: Reception;
  private readonly views: Views;
  private readonly loop: WriteLoop;
  private readonly watcher: Watcher;
  private closing: Promise<void> | undefined;

  private constructor(
    readonly store: Store,
    readonly strategies: StrategySet,
    options: EngineOptions,
  ) {
    const { clock = Date.now, random = Math.random, onError = ignore, onResolution } = options;
    this.clock = clock;
    this.keys = new Keys(store, clock);
    this.webhooks = new Webhooks(store, clock);
    this.history = new History(store, this);
    const memory = (this.memory = new Memory(options.upkeep !== "off"));
    const replanner = new Replanner(strategies, store.db, memory, onError);
    const bench = { memory, replanner, random, onError };
    this.loop = new WriteLoop(store, bench, clock, (turn) => {
      this.watcher.announceEvents();
      for (const resolution of turn.resolutions.changed.values()) onResolution?.(resolution);
    });
    this.watcher = new Watcher(store, memory, this.loop, clock, onError);
    this.reception = new Reception(strategies, store.db, memory.topicLog, clock);
    this.views = new Views(bench, this.reception, this.watcher);
  }

  /** Opens the database, and does whatever fell due while no server ran. */
  static async open(options: EngineOptions): Promise<Engine> {
    const strategies = new StrategySet(options.plugins);
    const engine = new Engine(await Store.open(options.db, options), strategies, options);
    try {
      await engine.memory.reload(engine.store.db, engine.clock());
      if (engine.watcher.hasWork) await engine.settle();
    } catch (error) {
      await engine.close();
      throw error;
    }
    if ((options.upkeep ?? "auto") === "auto") engine.watcher.start();
    return engine;
  }

  async resolve(request: requests.ResolveRequest, caller: Caller = {}): Promise<Answer> {
    const { input, task = null, idempotencyKey = null } = request;
    const arrival = await this.reception.receive(input, task ?? {}, caller);
    return this.loop.submit(resolve(arrival, task !== null, idempotencyKey));
  }

  async resolveBatch(request: requests.BatchRequest, caller: Caller = {}): Promise<Answer[]> {
    const arrivals = await this.reception.receiveAll(request.input, request.tasks, caller);
    return this.loop.submit(resolveBatch(arrivals, request.mode));
  }

  async reassignTask(id: string, input: StrategyChoice, caller: Caller = {}): Promise<Answer> {
    const task = (await tasksById(this.store.db, [id])).get(id);
    if (!task) throw lifeCycle.noSuchTask(id);
    const request = { ...this.reception.requestFor(task.facts, caller), createdAt: task.createdAt };
    const plan = await this.reception.plan(input, request);
    return this.loop.submit(
      lifeCycle.reassignTask(id, input.toJSON(), caller.profile ?? null, plan),
    );
  }

  preview(request: requests.PreviewRequest, caller: Caller = {}): Promise<requests.Preview> {
    return this.views.preview(request, caller);
  }

  acceptTask(id: string, clerkId: string): Promise<Task> {
    return this.loop.submit(lifeCycle.acceptTask(id, clerkId));
  }

  declineTask(id: string, clerkId: string): Promise<Task> {
    return this.loop.submit(lifeCycle.declineTask(id, clerkId));
  }

  completeTask(id: string, outcome: Outcome | null = null): Promise<Task> {
    return this.submitAndFollowUp(lifeCycle.completeTask(id, outcome));
  }

  cancelTask(id: string): Promise<Task> {
    return this.loop.submit(lifeCycle.cancelTask(id));
  }

  reportOutcome(resolutionId: number, outcome: Outcome): Promise<Resolution> {
    return this.submitAndFollowUp(reportOutcome(resolutionId, outcome));
  }

  upsertClerks(
    patches: readonly Patch<Clerk>[],
    options: UpsertOptions = {},
  ): Promise<Change<ClerkSnapshot>[]> {
    return this.loop.submit(upsertClerks(patches, options));
  }

  upsertAccounts(
    patches: readonly Patch<Account>[],
    options: UpsertOptions = {},
  ): Promise<Change<Account>[]> {
    return this.submitAndFollowUp(upsertAccounts(patches, options));
  }

  removeClerk(id: string): Promise<boolean> {
    return this.submitAndFollowUp(removeClerk(id));
  }

  removeAccount(id: string): Promise<boolean> {
    return this.submitAndFollowUp(removeAccount(id));
  }

  savePolicy(name: string, strategy: StrategyChoice): Promise<Policy> {
    return this.submitAndFollowUp(savePolicy(name, strategy));
  }

  removePolicy(name: string): Promise<boolean> {
    return this.submitAndFollowUp(removePolicy(name));
  }

  /** Finds removed clerks too, since history refers to them. */
  clerksById(ids: readonly string[]): Promise<Map<string, ClerkSnapshot>> {
    return this.views.clerksById(ids);
  }

  listClerks(query: requests.ClerkQuery, caller: Caller = {}): Promise<requests.ClerkPage> {
    return this.views.listClerks(query, caller);
  }

  /** Why each of these tasks is still queued. Retries store nothing, so this is worked out anew. */
  explainWaiting(taskIds: readonly string[]): Promise<Map<string, Decision>> {
    return this.views.explainWaiting(taskIds);
  }

  queueStats(): { depth: number; oldestCreatedAt: number | undefined } {
    const { backlog } = this.memory;
    let oldest = Infinity;
    for (const { task } of backlog.all()) oldest = Math.min(oldest, task.createdAt);
    return { depth: backlog.size, oldestCreatedAt: backlog.size > 0 ? oldest : undefined };
  }

  lastEventId(): Promise<number> {
    return this.watcher.read(() => this.memory.position.lastEvent);
  }

  /** Resolves once any server has committed a later event, or on abort or close. */
  untilEventAfter(id: number, signal: AbortSignal): Promise<void> {
    return this.watcher.untilEventAfter(id, signal);
  }

  /** When the engine next has something to do unasked, or `Infinity`. */
  nextDueTime(): number {
    return this.memory.backlog.hasWork ? this.clock() : this.memory.nextDueTime;
  }

  /** Does whatever is due by the clock, or has been made possible by other processes. */
  async settle(): Promise<void> {
    do await this.loop.submit({ run: () => undefined });
    while (this.memory.backlog.hasWork);
  }

  /** Finishes the writes that were accepted, then closes the database. */
  close(): Promise<void> {
    this.closing ??= Promise.all([this.watcher.close(), this.loop.close()]).then(() =>
      this.store.close(),
    );
    return this.closing;
  }

  /** A change that outdates plans helps waiting tasks only in the next turn, so wait for that too. */
  private async submitAndFollowUp<T>(command: Command<T>): Promise<T> {
    const result = await this.loop.submit(command);
    // The command itself is stored, so a failure here is not its caller's.
    if (this.memory.backlog.hasWork) await this.loop.submit({ run: () => undefined }).catch(ignore);
    return result;
  }
}
