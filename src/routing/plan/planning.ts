import type { Choice } from "../../kit";
import type { Account } from "../../model/account";
import type { Candidate } from "../../model/clerks/candidate";
import { type Pool, pools, storedClerkPool } from "../../model/clerks/pool";
import { DAY } from "../../model/clerks/time-zones";
import { Refusal } from "../../model/errors";
import { DEFAULT_POLICY, noSuchPolicy } from "../../model/policy";
import type { Reviews } from "../../model/tasks/resolution";
import type { TaskFacts } from "../../model/tasks/facts";
import { topics } from "../../model/topics";
import { isPluginFailure } from "../plugin-guard";
import { storedKey } from "../strategy-state";
import { NotApplicable, NotStored, whyNotApplicable } from "./not-applicable";
import { dispatch } from "./dispatch";
import { loadPolicy } from "../policies/load-policy";
import type { ClerkTest, Picker, Search, Searches } from "./plan";
import type * as api from "./plan-context";
import { including, type PlanDraft } from "./plan-draft";
import * as results from "./plugin-results";
import { rotationOf } from "./rotation";
import { branchOf, type Scope, testsWith, TOP, withSettings } from "./scope";
import { failedStep, PLUGIN_RETRY_MS } from "./steps";
import { type Fact, watched, watchedForPlugin } from "./task-reads";

const ANYONE = [pools.everyone()];

/** The context of one place in one plan. Each nested choice gets its own. */
export class Planning implements api.PlanContext {
  private watchedTask: TaskFacts | undefined = undefined;

  constructor(
    private readonly draft: PlanDraft,
    private readonly scope: Scope = TOP,
  ) {}

  get task(): TaskFacts {
    const watch = this.scope.plugin ? watchedForPlugin : watched;
    return (this.watchedTask ??= watch(this.draft.reads.subject.facts, (it) => this.read(it)));
  }

  get taskId(): string | null {
    this.read("id");
    return this.draft.reads.subject.id;
  }

  get now(): number {
    this.read("now");
    return this.draft.reads.subject.now;
  }

  async search(request: api.SearchRequest): Promise<Searches> {
    const { where, filter, rankedBy = "score", description, note, person } = request;
    const { path, reasons, stateUpdates, skipFailures, plugin } = this.scope;
    // A plug-in's pool that is not in a list must fail, and not pass for "everyone".
    const among = !request.among || request.among.length === 0 ? ANYONE : request.among;
    if (!Array.isArray(among)) throw new Error("`among` must be a list of pools.");

    let tests = testsWith(this.scope, request.tests);
    if (where) tests = [...tests, ...(await Promise.all(where.map((it) => this.filter(it))))];
    if (filter) tests = testsWith({ ...this.scope, tests }, [{ passes: filter, key: path.at(-1) }]);
    const score =
      plugin && request.score ? results.guardedScore(plugin.branch, request.score) : request.score;
    const pick = request.pick ?? this.scope.pick ?? this.draft.set.defaultPicker;
    const isPluginPicker = this.draft.set.isPlugin(pick);
    const picker = isPluginPicker ? await this.pluginPicker(pick) : pick.run(this);
    const search: Search = {
      kind: "search",
      path,
      among,
      description,
      tests,
      score,
      rankedBy,
      picker,
      rotation:
        picker.rotation && rotationOf(pick.name, picker.rotation.name, { among, tests, rankedBy }),
      note,
      person,
      reasons,
      stateUpdates,
      callsPlugin: isPluginPicker || score !== request.score || tests.some((it) => it.callsPlugin),
      skipFailures,
    };
    return [search];
  }

  skip(note: string): Searches {
    const { path, reasons } = this.scope;
    return [{ kind: "skip", path, note, reasons }];
  }

  leastLoadedOf(proposals: readonly Searches[]): Searches {
    return proposals.length > 1 ? [{ kind: "contest", proposals }] : proposals.flat();
  }

  with(settings: api.SearchSettings): Planning {
    return new Planning(this.draft, withSettings(this.scope, settings, this.draft.request.profile));
  }

  /** Plans a strategy, and lets it throw if it fails or does not apply. */
  enter(strategy: api.StrategyChoice): Promise<Searches> {
    return this.run(strategy, results.areSearches, { path: [...this.scope.path, strategy.name] });
  }

  async plan(strategy: api.StrategyChoice): Promise<Searches> {
    try {
      return await this.enter(strategy);
    } catch (error) {
      const skipped = this.within({ path: [...this.scope.path, strategy.name] });
      if (isPluginFailure(error)) {
        this.planAgainIn(PLUGIN_RETRY_MS / 1000);
        return [failedStep(skipped.scope, error)];
      }
      // A removed policy must not keep a waiting task from its other branches.
      const isGone =
        this.draft.request.isStored && error instanceof Refusal && error.code === "NOT_FOUND";
      return skipped.skip((isGone ? error : whyNotApplicable(error)).message);
    }
  }

  async filter(filter: api.FilterChoice): Promise<ClerkTest> {
    const { set } = this.draft;
    const test = await this.run(filter, results.isTest);
    const { within, outsiders, key = JSON.stringify(filter) } = test;
    const inner = set.isPlugin(filter) ? results.guardedTest(filter.name, test) : test;
    const passes = inner.passes.bind(inner);
    const callsPlugin = set.includesPlugin(filter);
    return { passes, within, outsiders, key, callsPlugin, readsRecordOnly: !callsPlugin };
  }

  async holds(condition: api.ConditionChoice): Promise<boolean> {
    const isBoolean = (it: unknown): boolean => typeof it === "boolean";
    try {
      const holds = await this.run(condition, isBoolean, { isInCondition: true });
      if (!this.scope.isInCondition) this.draft.reads.noteCondition(condition, holds);
      return holds;
    } catch (error) {
      // Tasks for which it fails now may differ when it is tried again.
      this.draft.conditionsArePure = false;
      throw error;
    }
  }

  applicable(facts: Partial<TaskFacts> = {}): api.StrategyChoice[] {
    const { set, reads, request } = this.draft;
    const watch = set.hasPluginStrategy ? watchedForPlugin : watched;
    const task = watch({ ...reads.subject.facts, ...facts }, (it) => this.read(it));
    return set.applicable(task, request.profile);
  }

  async planPolicy(policy: Parameters<api.PlanContext["planPolicy"]>[0]): Promise<Searches> {
    const { name, version = null, orDefault } = policy;
    const planned = await this.expand(name, version);
    if (planned) return planned;
    const refusal = noSuchPolicy(name, version);
    if (orDefault) return this.planDefault(refusal.message.replace(/\.$/, ""));
    throw refusal;
  }

  async planDefault(why: string): Promise<Searches> {
    const so = (result: string): Planning => this.with({ reason: `${why}, so ${result}.` });
    const anyone = (): Promise<Searches> => so("anyone may take it").search({});
    // The default policy may itself hold an `auto`, which must not come back to it.
    if (this.scope.policyChain.includes(DEFAULT_POLICY)) return anyone();
    try {
      return (await so("the default policy decides").expand(DEFAULT_POLICY, null)) ?? anyone();
    } catch (error) {
      if (!(error instanceof NotApplicable)) throw error;
      return [...this.skip(error.message), ...(await anyone())];
    }
  }

  async inherited(fact: "department" | "country"): Promise<string | undefined> {
    const { [fact]: own, accountId } = this.draft.reads.subject.facts;
    this.read(fact);
    if (own !== null) return own;
    this.read("accountId");
    return accountId === null ? undefined : ((await this.account(accountId))?.[fact] ?? undefined);
  }

  account(id: string): Promise<Account | undefined> {
    this.dependOn(topics.account(id));
    return this.draft.request.lookups.account(id);
  }

  state(key: string): Promise<unknown> {
    const stored = storedKey(branchOf(this.scope), key);
    this.dependOn(topics.state(stored));
    return this.draft.request.lookups.state(stored);
  }

  clerkInState(key: string): Pool {
    return storedClerkPool(storedKey(branchOf(this.scope), key));
  }

  reviews(withinDays: number): (candidate: Candidate) => Reviews {
    const { reviews } = this.draft.request;
    return ({ id }) => reviews(id, withinDays * DAY);
  }

  hasWaited(seconds: number): boolean {
    const { reads } = this.draft;
    reads.noteAge(seconds * 1000);
    return reads.subject.createdAt + seconds * 1000 <= reads.subject.now;
  }

  planAgainIn(seconds: number): void {
    const { draft } = this;
    const due = draft.reads.subject.now + (seconds > 1 ? seconds : 1) * 1000;
    draft.expiresAt = Math.min(draft.expiresAt, due);
    if (this.scope.isInCondition) draft.conditionsArePure = false;
  }

  private read(fact: Fact): void {
    this.draft.reads.noteFact(fact, this.scope.isInCondition);
  }

  private dependOn(topic: string): void {
    this.draft.dependsOn = including(this.draft.dependsOn, topic);
    if (this.scope.isInCondition) this.draft.conditionsArePure = false;
  }

  private within(changes: Partial<Scope>): Planning {
    return new Planning(this.draft, { ...this.scope, ...changes });
  }

  /** Plans a saved policy, or gives `undefined` if there is none such. */
  private async expand(name: string, version: number | null): Promise<Searches | undefined> {
    this.dependOn(topics.policy(name));
    const policy = await loadPolicy(this.draft, this.scope, name, version);
    if (!policy) return undefined;
    const { input, title, policyChain } = policy;
    try {
      return await this.within({ policyChain }).enter(input);
    } catch (error) {
      // The fault's path lies in the stored policy, which is not what the caller sent.
      const cause = whyNotApplicable(error);
      const Fault = cause instanceof NotStored ? NotStored : NotApplicable;
      throw new Fault("name", `${title} does not apply. ${cause.message}`);
    }
  }

  private async pluginPicker(pick: api.PickerChoice): Promise<Picker> {
    return results.guardedPicker(pick.name, await this.run(pick, results.isPicker));
  }

  /** Dispatches a choice to its class. */
  private run<T>(
    choice: Choice<api.MaybePromise<T>, api.PlanContext>,
    isSound: (result: unknown) => boolean,
    changes: Partial<Scope> = {},
  ): Promise<T> {
    const { draft } = this;
    const plugin = draft.set.isPlugin(choice) ? { branch: choice.name, nested: [] } : undefined;
    const running = dispatch(choice, this.within({ plugin, ...changes }), draft, plugin, isSound);
    this.scope.plugin?.nested.push(running);
    return running;
  }
}
