import type { Account } from "../model/account";
import type { Clerk, ClerkSnapshot } from "../model/clerk";
import { isUnavailable } from "../model/errors";
import type { Patch } from "../model/patch";
import type { Policy } from "../model/policy";
import type { Decision, Outcome, Resolution } from "../model/resolution";
import { factsOf, type Task, type TaskDraft } from "../model/task";
import type { StrategyChoice } from "../routing/families";
import { makePlan, prepareFilters } from "../routing/planner";
import type { PlanRequest } from "../routing/planning";
import { guarded } from "../routing/plugin-guard";
import { StrategySet } from "../routing/strategy-set";
import { tasksById } from "../store/records";
import { storedClerks } from "../store/revisions";
import { Store } from "../store/store";
import { removeAccount, upsertAccounts } from "./commands/accounts";
import { resolveBatch } from "./commands/batch";
import { removeClerk, upsertClerks } from "./commands/clerks";
import * as lifeCycle from "./commands/life-cycle";
import { reportOutcome } from "./commands/outcomes";
import { removePolicy, savePolicy } from "./commands/policies";
import { type Arrival, type Planned, resolve } from "./commands/resolve";
import { createLookups } from "./lookups";
import { Memory } from "./memory";
import { newSubject } from "./placing";
import { Replanner } from "./replanner";
import type * as requests from "./requests";
import type { Answer, Caller, Change, EngineOptions, UpsertOptions } from "./requests";
import type { DatedPlan } from "./topic-log";
import type { Workbench } from "./turn";
import { pageOfClerks, preparePreview } from "./views";
import { Watcher } from "./watcher";
import { type Command, WriteLoop } from "./write-loop";

/** Allot without its API: plans each request, then hands it to the write loop. Inputs come checked. */
export class Engine {
  readonly clock: () => number;
  private readonly memory: Memory;
  private readonly bench: Workbench;
  private readonly loop: WriteLoop;
  private readonly watcher: Watcher;
  private closing: Promise<void> | undefined;

  private constructor(
    readonly store: Store,
    readonly strategies: StrategySet,
    options: EngineOptions,
  ) {
    const { clock = Date.now, random = Math.random, onError = () => {}, onResolution } = options;
    this.clock = clock;
    const memory = (this.memory = new Memory(options.upkeep !== "off"));
    const replanner = new Replanner(strategies, store.db, memory, onError);
    this.bench = { memory, replanner, random, onError };
    this.loop = new WriteLoop(store, this.bench, clock, (turn) => {
      this.watcher.announceEvents();
      for (const resolution of turn.resolutions.changed.values()) onResolution?.(resolution);
    });
    this.watcher = new Watcher(store, memory, this.loop, clock, onError);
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
    const arrival = await this.arrivalOf(input, task ?? {}, caller);
    return this.loop.submit(resolve(arrival, task !== null, idempotencyKey));
  }

  async resolveBatch(request: requests.BatchRequest, caller: Caller = {}): Promise<Answer[]> {
    const sharing = { ...caller, lookups: caller.lookups ?? createLookups(this.store.db) };
    const now = this.clock();
    const arrivals = request.tasks.map((task) => this.arrivalOf(request.input, task, sharing, now));
    return this.loop.submit(resolveBatch(await Promise.all(arrivals), request.mode));
  }

  async reassignTask(id: string, input: StrategyChoice, caller: Caller = {}): Promise<Answer> {
    const task = (await tasksById(this.store.db, [id])).get(id);
    if (!task) throw lifeCycle.noSuchTask(id);
    const request = { ...this.planRequest(task.facts, caller), createdAt: task.createdAt };
    const plan = await this.plan(input, request);
    return this.loop.submit(
      lifeCycle.reassignTask(id, input.toJSON(), caller.profile ?? null, plan),
    );
  }

  async preview(request: requests.PreviewRequest, caller: Caller = {}): Promise<requests.Preview> {
    const planRequest = this.planRequest(request.task ?? {}, caller, request.at ?? undefined);
    const plan = await this.plan(request.input, planRequest);
    const setting = { ...planRequest, random: this.bench.random };
    const preview = await preparePreview(plan, newSubject(planRequest.task), setting);
    return this.watcher.read(() => preview(this.memory.roster));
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
  async clerksById(ids: readonly string[]): Promise<Map<string, ClerkSnapshot>> {
    const onRoster = await this.watcher.read(() =>
      ids.flatMap((id) => this.memory.roster.get(id)?.snapshot() ?? []),
    );
    const found = new Map(onRoster.map((clerk) => [clerk.id, clerk]));
    const others = await storedClerks(
      this.store.db,
      ids.filter((id) => !found.has(id)),
    );
    for (const { clerk, removed } of others) found.set(clerk.id, { ...clerk, load: 0, removed });
    return found;
  }

  async listClerks(query: requests.ClerkQuery, caller: Caller = {}): Promise<requests.ClerkPage> {
    const request = this.planRequest({}, caller);
    const { tests, plugins } = await prepareFilters(this.strategies, query.where ?? [], request);
    return this.watcher.read(() =>
      guarded(plugins, () => pageOfClerks(this.memory.roster, tests, query, request.now)),
    );
  }

  /** Why each of these tasks is still queued. Retries store nothing, so this is worked out anew. */
  async explainWaiting(taskIds: readonly string[]): Promise<Map<string, Decision>> {
    const { memory, bench, watcher } = this;
    const setting = { now: this.clock(), lookups: createLookups(this.store.db), random: () => 0 };
    const waiting = await watcher.read(() => taskIds.flatMap((id) => memory.backlog.get(id) ?? []));
    const explained = waiting.map(async ({ task, plan }) => {
      const current = plan ?? (await bench.replanner.plan(task, setting.now, setting.lookups));
      const preview = await preparePreview(current, task, setting);
      return [task.id, (await watcher.read(() => preview(memory.roster))).decision] as const;
    });
    // A task that could be served now is about to be, and one whose plug-in fails has nothing new.
    const results = await Promise.allSettled(explained);
    return new Map(
      results.flatMap((it) => ("value" in it && !it.value[1].clerkId ? [it.value] : [])),
    );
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

  /** When time alone will next give the engine something to do, or `Infinity`. */
  nextDueTime(): number {
    return this.memory.nextDueTime;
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
    if (this.memory.backlog.hasWork)
      await this.loop.submit({ run: () => undefined }).catch(() => {});
    return result;
  }

  private async arrivalOf(
    input: StrategyChoice,
    task: TaskDraft,
    caller: Caller,
    now?: number,
  ): Promise<Arrival> {
    const request = this.planRequest(task, caller, now);
    let planned: Planned;
    try {
      planned = { status: "fulfilled", value: await this.plan(input, request) };
    } catch (reason) {
      if (isUnavailable(reason)) throw reason;
      planned = { status: "rejected", reason };
    }
    const [taskId, profile] = [task.id ?? null, caller.profile ?? null];
    return { input: input.toJSON(), profile, taskId, facts: request.task, planned };
  }

  private planRequest(task: TaskDraft, caller: Caller, now: number = this.clock()): PlanRequest {
    const { profile, lookups = createLookups(this.store.db) } = caller;
    return { task: factsOf(task), createdAt: now, now, profile, lookups };
  }

  private async plan(input: StrategyChoice, request: PlanRequest): Promise<DatedPlan> {
    const { epoch } = this.memory.topicLog;
    return { ...(await makePlan(this.strategies, input, request)), epoch };
  }
}
