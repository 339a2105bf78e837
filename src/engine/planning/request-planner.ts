import { GraphQLError } from "graphql";
import { pools } from "../../model/clerks/pool";
import { isDatabaseFailure } from "../../model/errors";
import { factsOf } from "../../model/tasks/facts";
import type { Task } from "../../model/tasks/task";
import { prepareToDecide } from "../../routing/decide/cost";
import { filterAhead } from "../../routing/decide/filtering";
import { Pacer } from "../../routing/pacer";
import type { ClerkTest, Plan } from "../../routing/plan/plan";
import type { FilterChoice, StrategyChoice } from "../../routing/plan/plan-context";
import type { Lookups, PlanRequest } from "../../routing/plan/plan-draft";
import { makePlan, prepareFilters, replan } from "../../routing/plan/planner";
import { allSteps, failuresIn } from "../../routing/plan/steps";
import type { PlanSubject } from "../../routing/plan/task-reads";
import { isPluginFailure } from "../../routing/plugin-guard";
import type { Db } from "../../store/schema/tables";
import type { EngineDependencies } from "../dependencies";
import type { Caller } from "../requests";
import { createLookups } from "./lookups";

/** A plan, or why there is none. A repeated request gets its stored answer all the same. */
export type Planned = PromiseSettledResult<Plan>;

/** Makes plans from committed data. It is never called with the write lock held. */
export class RequestPlanner {
  /** One function for all plans, since waiting tasks keep theirs. */
  private readonly reviews = this.reviewsUpTo(() => this.clock());

  constructor(
    private readonly db: Db,
    private readonly dependencies: EngineDependencies,
  ) {}

  clock(): number {
    return this.dependencies.clock();
  }

  newLookups(): Lookups {
    return this.dependencies.scratch?.lookups ?? createLookups(this.db);
  }

  requestFor(subject: PlanSubject, caller: Caller): PlanRequest {
    const { profile, lookups = this.newLookups(), pacer = new Pacer() } = caller;
    const { epoch } = this.dependencies.memory.topicLog;
    return { subject, profile, lookups, pacer, reviews: this.reviews, epoch };
  }

  /** As {@link requestFor}, for a decision at the subject's own instant. */
  previewRequestFor(subject: PlanSubject, caller: Caller): PlanRequest {
    return { ...this.requestFor(subject, caller), reviews: this.reviewsUpTo(() => subject.now) };
  }

  /** Plans a caller's input, for one decision. */
  plan(input: StrategyChoice, request: PlanRequest): Promise<Planned> {
    const planning = makePlan(this.dependencies.strategies, input, request);
    return settled(this.prepared(planning, request, request.subject.facts.cost));
  }

  /** Plans a caller's input, for decisions that between them may reach any of its searches. */
  planAll(input: StrategyChoice, request: PlanRequest): Promise<Plan> {
    return this.prepared(makePlan(this.dependencies.strategies, input, request), request);
  }

  /** Plans a stored task by its own strategy. A failure is logged, and makes a plan that waits. */
  async planStored(task: Task, request: PlanRequest): Promise<Plan> {
    const profile = task.profile ?? undefined;
    const planning = replan(this.dependencies.strategies, task.input, { ...request, profile });
    const plan = await this.prepared(planning, request);
    this.logFailures(plan);
    // Its time counts from now, or a slow plug-in's plan could have expired before it is used.
    const took = Math.max(0, this.clock() - request.subject.now);
    return { ...plan, expiresAt: plan.expiresAt + took };
  }

  /** Prepares filters outside any strategy, to find clerks by. */
  async prepareFilters(
    where: readonly FilterChoice[] | null | undefined,
    caller: Caller,
  ): Promise<ClerkTest[]> {
    if (!where) return [];
    const { strategies, memory } = this.dependencies;
    const now = this.clock();
    const request = this.requestFor({ id: null, facts: factsOf({}), createdAt: now, now }, caller);
    const tests = await prepareFilters(strategies, where, request);
    await filterAhead([pools.everyone()], tests, { roster: memory.roster, now }, request.pacer);
    return tests;
  }

  /** Logs the failures in a plan that no caller is told of. */
  logFailures({ searches }: Plan): void {
    for (const failure of failuresIn(allSteps(searches))) {
      if (isPluginFailure(failure) || !(failure instanceof GraphQLError))
        this.dependencies.onError(failure);
    }
  }

  private async prepared(
    planning: Promise<Plan>,
    { subject, pacer }: PlanRequest,
    cost?: number,
  ): Promise<Plan> {
    const plan = await planning;
    const { roster } = this.dependencies.memory;
    const preparing = prepareToDecide(plan, { roster, now: subject.now }, pacer, cost);
    if (preparing) await preparing;
    return plan;
  }

  private reviewsUpTo(now: () => number): PlanRequest["reviews"] {
    return (clerkId, span) => this.dependencies.memory.reviews.since(clerkId, now() - span);
  }
}

/** Keeps a refusal for later. A failure of the database is thrown at once. */
export async function settled(plan: Promise<Plan>): Promise<Planned> {
  try {
    return { status: "fulfilled", value: await plan };
  } catch (reason) {
    if (isDatabaseFailure(reason)) throw reason;
    return { status: "rejected", reason };
  }
}

export function planOf(planned: Planned): Plan {
  if (planned.status === "rejected") throw planned.reason;
  return planned.value;
}

export function subjectOf({ id, facts, createdAt }: Task, now: number): PlanSubject {
  return { id, facts, createdAt, now };
}
