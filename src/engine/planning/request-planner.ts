import { isDatabaseFailure } from "../../model/errors";
import { factsOf, type TaskDraft } from "../../model/tasks/task";
import type { StrategyChoice } from "../../routing/families";
import { makePlan } from "../../routing/plan/planner";
import type { PlanRequest } from "../../routing/plan/planning";
import type { StrategySet } from "../../routing/strategy-set";
import type { Db } from "../../store/schema/tables";
import type { Arrival, Planned } from "../commands/resolve";
import { createLookups } from "./lookups";
import type { Caller } from "../requests";
import type { DatedPlan, TopicLog } from "../state/topic-log";

/** Plans callers' requests before they reach the write loop, so with no lock held. */
export class Reception {
  constructor(
    readonly strategies: StrategySet,
    readonly db: Db,
    private readonly topicLog: TopicLog,
    private readonly clock: () => number,
  ) {}

  requestFor(task: TaskDraft, caller: Caller, now: number = this.clock()): PlanRequest {
    const { profile, lookups = createLookups(this.db) } = caller;
    return { task: factsOf(task), createdAt: now, now, profile, lookups };
  }

  async plan(input: StrategyChoice, request: PlanRequest): Promise<DatedPlan> {
    const { epoch } = this.topicLog;
    return { epoch, ...(await makePlan(this.strategies, input, request)) };
  }

  async receive(
    input: StrategyChoice,
    task: TaskDraft,
    caller: Caller,
    now?: number,
  ): Promise<Arrival> {
    const request = this.requestFor(task, caller, now);
    let planned: Planned;
    try {
      planned = { status: "fulfilled", value: await this.plan(input, request) };
    } catch (reason) {
      if (isDatabaseFailure(reason)) throw reason;
      planned = { status: "rejected", reason };
    }
    const [taskId, profile] = [task.id ?? null, caller.profile ?? null];
    return { input: input.toJSON(), profile, taskId, facts: request.task, planned };
  }

  /** The tasks share their look-ups and their instant, so each thing is loaded once. */
  receiveAll(
    input: StrategyChoice,
    tasks: readonly TaskDraft[],
    caller: Caller,
  ): Promise<Arrival[]> {
    const { lookups, now } = this.requestFor({}, caller);
    return Promise.all(tasks.map((task) => this.receive(input, task, { ...caller, lookups }, now)));
  }
}
