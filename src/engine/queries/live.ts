import { type ClerkSnapshot, removedSnapshotOf } from "../../model/clerks/clerk";
import { factsOf, timeOf } from "../../model/tasks/facts";
import type { ExplainedDecision } from "../../model/tasks/resolution";
import type { Task } from "../../model/tasks/task";
import { nameKey } from "../../model/text/names";
import { contextOf, type DecisionSubject, newSubject } from "../../routing/decide/context";
import { costOfPlan } from "../../routing/decide/cost";
import { decide, type Decision } from "../../routing/decide/decide";
import { clerksPassing } from "../../routing/decide/filtering";
import { explain } from "../../routing/explain/explain";
import { Pacer, searchCost } from "../../routing/pacer";
import type { Plan } from "../../routing/plan/plan";
import type { PlanRequest } from "../../routing/plan/plan-draft";
import { stateKeysOf } from "../../routing/plan/steps";
import { storedClerks } from "../../store/queries/revisions";
import type { Db } from "../../store/schema/tables";
import type { EngineDependencies } from "../dependencies";
import { planOf, type RequestPlanner, subjectOf } from "../planning/request-planner";
import type { Caller, ClerkPage, ClerkQuery, Preview, PreviewRequest } from "../requests";
import type { Watcher } from "../state/watcher";

/** A decision that is not stored. */
type Trial = Preview & Pick<Decision, "failure">;

/** Answers that come from memory and change nothing. */
export class LiveQueries {
  constructor(
    private readonly db: Db,
    private readonly dependencies: EngineDependencies,
    private readonly planner: RequestPlanner,
    private readonly watcher: Watcher,
  ) {}

  async preview({ input, task, at }: PreviewRequest, caller: Caller): Promise<Preview> {
    const now = at ?? this.dependencies.clock();
    const [id, facts] = [task?.id ?? null, factsOf(task ?? {})];
    const subject = { id, facts, createdAt: timeOf(task?.createdAt) ?? now, now };
    const request = this.planner.previewRequestFor(subject, caller);
    const plan = planOf(await this.planner.plan(input, request));
    const { failure, ...preview } = await this.tryOut(plan, newSubject(facts), request);
    if (failure) throw failure;
    return preview;
  }

  /** A task that is about to be served has no reason to wait, and is left out. */
  async explainWaiting(
    taskIds: readonly string[],
    caller: Caller,
  ): Promise<Map<string, ExplainedDecision>> {
    const { memory, clock } = this.dependencies;
    const { lookups = this.planner.newLookups(), pacer = new Pacer() } = caller;
    const waiting = await this.watcher.read(() =>
      taskIds.flatMap((id) => {
        const found = memory.queue.get(id);
        return found ? [{ ...found, known: memory.queue.planOf(id) }] : [];
      }),
    );
    const tryTask = async (task: Task, known: Plan | undefined): Promise<Trial> => {
      const request = this.planner.requestFor(subjectOf(task, clock()), { lookups, pacer });
      return this.tryOut(known ?? (await this.planner.planStored(task, request)), task, request);
    };
    // Tasks of one kind wait for one reason.
    const trials = new Map<object, Promise<Trial>>();
    const explained = new Map<string, ExplainedDecision>();
    await Promise.allSettled(
      waiting.map(async ({ task, kind, known }) => {
        const trial = trials.get(kind ?? task) ?? tryTask(task, known);
        trials.set(kind ?? task, trial);
        const { decision } = await trial;
        if (decision.clerkId === null) explained.set(task.id, decision);
      }),
    );
    return explained;
  }

  async clerksById(ids: readonly string[]): Promise<Map<string, ClerkSnapshot>> {
    const { memory, clock } = this.dependencies;
    const onRoster = await this.watcher.read(() => {
      const now = clock();
      return ids.flatMap((id) => memory.roster.get(id)?.snapshot(now) ?? []);
    });
    const found = new Map(onRoster.map((clerk) => [clerk.id, clerk]));
    const others = await storedClerks(
      this.db,
      ids.filter((id) => !found.has(id)),
    );
    for (const { clerk, removed } of others)
      if (removed) found.set(clerk.id, removedSnapshotOf(clerk));
    return found;
  }

  async listClerks(query: ClerkQuery, caller: Caller): Promise<ClerkPage> {
    const { where, search, first, after = null } = query;
    const text = nameKey(search ?? "");
    const { memory, clock } = this.dependencies;
    const tests = await this.planner.prepareFilters(where, caller);
    return this.watcher.read(() => {
      const now = clock();
      const passing = clerksPassing(tests, { roster: memory.roster, now }).filter(
        ({ clerk: { id, name, email } }) =>
          text === "" || [id, name, email ?? ""].some((it) => nameKey(it).includes(text)),
      );
      const start = after === null ? 0 : passing.findLastIndex(({ id }) => id <= after) + 1;
      const clerks = passing.slice(start, start + first).map((it) => it.snapshot(now));
      return { clerks, hasMore: start + first < passing.length, total: passing.length };
    }, searchCost(memory.roster.size));
  }

  private async tryOut(plan: Plan, task: DecisionSubject, request: PlanRequest): Promise<Trial> {
    const { memory, random } = this.dependencies;
    const {
      subject: { now },
      lookups,
      pacer,
    } = request;
    const keys = stateKeysOf([plan]);
    const [state, sharedState] = await Promise.all([
      loaded(keys.states, (key) => lookups.state(key)),
      loaded(keys.sharedStates, (key) => memory.sharedStates.peek(this.db, key)),
    ]);
    const trial = (): Trial => {
      pacer.throwIfAbandoned();
      const { roster } = memory;
      const decision = decide(plan, contextOf(task, { roster, now, state, sharedState, random }));
      const clerk = decision.winner?.clerk.snapshot(now) ?? null;
      return { decision: explain(plan, decision, roster), clerk, failure: decision.failure };
    };
    return this.watcher.read(trial, costOfPlan(plan, memory.roster));
  }
}

/** Loads a value for each key, and gives the function that looks them up. */
async function loaded<T>(
  keys: readonly string[],
  load: (key: string) => Promise<T>,
): Promise<(key: string) => T | undefined> {
  const entries = [...new Set(keys)].map(async (key) => [key, await load(key)] as const);
  const values = new Map(await Promise.all(entries));
  return (key) => values.get(key);
}
