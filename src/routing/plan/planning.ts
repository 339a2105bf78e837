import type { Account } from "../../model/account";
import { Refusal } from "../../model/errors";
import { quote } from "../../model/text/names";
import { DEFAULT_POLICY } from "../../model/policy";
import { pools } from "../../model/clerks/pool";
import type { PolicyVersion } from "../../model/tasks/resolution";
import type { TaskFacts } from "../../model/tasks/task";
import { topics } from "../../model/topics";
import type { Choice } from "../../kit";
import type {
  ClerkTest,
  ConditionChoice,
  FilterChoice,
  MaybePromise,
  StrategyChoice,
} from "../families";
import { checkSize } from "./outline";
import { leastLoaded } from "../../strategies/pickers/least-loaded";
import type { Searches } from "./plan";
import {
  type Inheritance,
  type Lookups,
  NotApplicable,
  NotStored,
  type PlanContext,
  type SearchRequest,
  whyNotApplicable,
} from "./plan-context";
import { guardedAsync, hasMethod, isPlanned, pluginFailure, synchronous } from "../plugin-guard";
import { defaultRotation } from "./rotation";
import type { StrategySet } from "../strategy-set";

/** What a plan is made for. */
export interface PlanRequest {
  readonly task: TaskFacts;
  readonly createdAt: number;
  readonly now: number;
  readonly profile: string | undefined;
  readonly lookups: Lookups;
  /** Whether the task is stored already, so that there is no caller to refuse. */
  readonly isStored?: boolean;
  /** Hears that a plug-in is about to run, so that the plan may take long. */
  readonly onPlugin?: () => void;
}

/** What is noted while one plan is made, wherever in the input it happens. */
export class Notes {
  readonly policies: PolicyVersion[] = [];
  readonly dependsOn: string[] = [];
  readonly plugins: string[] = [];
  expiresAt = Infinity;

  constructor(public strategies: number) {}
}

/** Where in the input a strategy stands, and what those above it pass on. */
interface Scope extends Required<Inheritance> {
  readonly path: readonly string[];
  readonly policyChain: readonly string[];
}

const TOP: Scope = {
  path: [],
  policyChain: [],
  tests: [],
  stickyMemos: [],
  lessons: [],
  grounds: [],
};
const ANYONE = [pools.everyone()];
const DEFAULT_PICKER = leastLoaded(false);

/** The context of one place in one plan. Each nested strategy gets its own. */
export class Planning implements PlanContext {
  readonly task: TaskFacts;
  readonly now: number;
  readonly lookups: Lookups;

  constructor(
    private readonly set: StrategySet,
    private readonly request: PlanRequest,
    private readonly notes: Notes,
    private readonly scope: Scope = TOP,
  ) {
    ({ task: this.task, now: this.now, lookups: this.lookups } = request);
  }

  /** Plans a strategy, and lets it throw if it does not apply. */
  enter(strategy: StrategyChoice): Promise<Searches> {
    const inner = this.within({ path: this.scope.path.concat(strategy.name) });
    return inner.run(strategy, (searches) => Array.isArray(searches) && searches.every(isPlanned));
  }

  async plan(strategy: StrategyChoice): Promise<Searches> {
    try {
      return await this.enter(strategy);
    } catch (error) {
      // A removed policy must not keep a waiting task from its other branches.
      const isGone =
        this.request.isStored && error instanceof Refusal && error.code === "NOT_FOUND";
      const note = (isGone ? error : whyNotApplicable(error)).message;
      return this.within({ path: [...this.scope.path, strategy.name] }).skip(note);
    }
  }

  skip(note: string): Searches {
    const { path, grounds } = this.scope;
    return [{ kind: "skip", path, note, grounds }];
  }

  async search(request: SearchRequest): Promise<Searches> {
    const { where, filter, pick, score, rankedBy = "score", note, holderOf, person } = request;
    const { path, stickyMemos, lessons, grounds } = this.scope;
    // A plug-in's pool that is not in a list must fail, and not pass for "everyone".
    const among = !request.among || request.among.length === 0 ? ANYONE : request.among;
    const tests = [...this.scope.tests, ...(request.tests ?? [])];
    if (where) tests.push(...(await Promise.all(where.map((it) => this.filter(it)))));
    if (filter) tests.push({ passes: synchronous(filter), key: path.at(-1) });
    const picker = pick ? await this.run(pick, (it) => hasMethod(it, "pick")) : DEFAULT_PICKER;
    const rotation =
      picker.rotation &&
      `rotation:${pick?.name}:${picker.rotation.name ?? defaultRotation(among, tests, rankedBy)}`;
    const description = request.description ?? among.map((it) => it.description).join(" and ");
    return [
      {
        kind: "search",
        path,
        among,
        description,
        tests,
        score,
        rankedBy,
        person,
        holderOf,
        picker,
        rotation,
        note,
        grounds,
        stickyMemos,
        lessons,
      },
    ];
  }

  async filter(filter: FilterChoice): Promise<ClerkTest> {
    const test = await this.run(filter, (it) => hasMethod(it, "passes"));
    const bound = test.passes.bind(test);
    const passes = this.set.isPlugin(filter) ? synchronous(bound) : bound;
    const { within, outsiders, key = JSON.stringify(filter) } = test;
    return { passes, within, outsiders, key };
  }

  holds(condition: ConditionChoice): Promise<boolean> {
    return this.run(condition, (it) => typeof it === "boolean");
  }

  async inherited(fact: "department" | "country"): Promise<string | undefined> {
    const { [fact]: own, accountId } = this.task;
    if (own !== null || accountId === null) return own ?? undefined;
    return (await this.account(accountId))?.[fact] ?? undefined;
  }

  account(id: string): Promise<Account | undefined> {
    this.dependOn(topics.account(id));
    return this.lookups.account(id);
  }

  hasWaited(seconds: number): boolean {
    const due = this.request.createdAt + seconds * 1000;
    if (due > this.now) this.notes.expiresAt = Math.min(this.notes.expiresAt, due);
    return due <= this.now;
  }

  passingOn({
    tests = [],
    stickyMemos = [],
    lessons = [],
    grounds = [],
  }: Inheritance): PlanContext {
    return this.within({
      tests: [...this.scope.tests, ...tests],
      stickyMemos: [...this.scope.stickyMemos, ...stickyMemos],
      lessons: [...this.scope.lessons, ...lessons],
      grounds: [...this.scope.grounds, ...grounds],
    });
  }

  dependOn(topic: string): void {
    if (!this.notes.dependsOn.includes(topic)) this.notes.dependsOn.push(topic);
  }

  candidates(task: TaskFacts): StrategyChoice[] {
    return this.set.candidates(task, this.request.profile);
  }

  async planPolicy(name: string, version: number | null = null): Promise<Searches | undefined> {
    const { notes, scope } = this;
    this.dependOn(topics.policy(name));
    const policy = await this.lookups.policy(name, version);
    if (!policy) return undefined;

    const policyChain = [...scope.policyChain, name];
    notes.strategies += policy.outline.strategies;
    checkSize(scope.path.length + policy.outline.depth, notes.strategies, policyChain);
    if (!notes.policies.some((it) => it.name === name && it.version === policy.version)) {
      notes.policies.push({ name, version: policy.version });
    }
    const title = `Version ${policy.version} of the policy ${quote(name)}`;
    const strategy = this.set.revivePolicy(policy, this.request.profile, title);
    try {
      return await this.within({ policyChain }).enter(strategy);
    } catch (error) {
      // The fault's path lies in the stored policy, which is not what the caller sent.
      const cause = whyNotApplicable(error);
      const Fault = cause instanceof NotStored ? NotStored : NotApplicable;
      throw new Fault("name", `${title} does not apply. ${cause.message}`);
    }
  }

  async planDefault(why: string): Promise<Searches> {
    const so = (result: string): PlanContext =>
      this.passingOn({ grounds: [`${why}, so ${result}.`] });
    const anyone = (): Promise<Searches> => so("anyone may take it").search({});
    // The default policy may itself hold an `auto`, which must not come back to it.
    if (this.scope.policyChain.includes(DEFAULT_POLICY)) return anyone();
    try {
      return (await so("the default policy decides").planPolicy(DEFAULT_POLICY)) ?? anyone();
    } catch (error) {
      if (!(error instanceof NotApplicable)) throw error;
      return [...this.skip(error.message), ...(await anyone())];
    }
  }

  private within(changes: Partial<Scope>): Planning {
    return new Planning(this.set, this.request, this.notes, { ...this.scope, ...changes });
  }

  /** Dispatches a choice. A plug-in's result is checked, as JavaScript has no compiler to do it. */
  private async run<T>(
    choice: Choice<MaybePromise<T>, PlanContext>,
    isSound: (result: unknown) => boolean,
  ): Promise<T> {
    if (!this.set.isPlugin(choice)) return choice.run(this);
    if (!this.notes.plugins.includes(choice.name)) this.notes.plugins.push(choice.name);
    this.request.onPlugin?.();
    const result = await guardedAsync(choice.name, () => choice.run(this));
    if (isSound(result)) return result;
    throw pluginFailure([choice.name], "returned something that its family does not allow");
  }
}
