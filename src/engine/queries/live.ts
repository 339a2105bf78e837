import { type ClerkSnapshot, snapshotOf } from "../../model/clerks/clerk";
import { pools } from "../../model/clerks/pool";
import type { Decision } from "../../model/tasks/resolution";
import { decide } from "../../routing/decide/decide";
import { explain } from "../../routing/explain/explain";
import { memosOf, type Plan } from "../../routing/plan/plan";
import { prepareFilters } from "../../routing/plan/planner";
import type { PlanRequest } from "../../routing/plan/planning";
import { guarded } from "../../routing/plugin-guard";
import { narrowDown } from "../../routing/decide/eligibility";
import { storedClerks } from "../../store/queries/revisions";
import { newSubject, type Subject } from "../write/assignment";
import type { Reception } from "../planning/request-planner";
import type { Caller, ClerkPage, ClerkQuery, Preview, PreviewRequest } from "../requests";
import type { Workbench } from "../write/transaction";
import type { Watcher } from "../state/watcher";

/** A decision that has loaded all it needs, and is made when memory is up to date. */
type Trial = () => Preview;

/** Answers that come from memory and change nothing. */
export class Views {
  constructor(
    private readonly bench: Workbench,
    private readonly reception: Reception,
    private readonly watcher: Watcher,
  ) {}

  async preview({ input, task, at }: PreviewRequest, caller: Caller): Promise<Preview> {
    const request = this.reception.requestFor(task ?? {}, caller, at ?? undefined);
    const plan = await this.reception.plan(input, request);
    return this.watcher.read(await this.trialOf(plan, newSubject(request.task), request));
  }

  /** A task whose plug-in fails, or that is about to be served, keeps its stored explanation. */
  async explainWaiting(taskIds: readonly string[]): Promise<Map<string, Decision>> {
    const { memory, replanner } = this.bench;
    const request = this.reception.requestFor({}, {});
    const waiting = await this.watcher.read(() =>
      taskIds.flatMap((id) => memory.backlog.get(id) ?? []),
    );
    const trials = new Map<string, Trial>();
    await Promise.allSettled(
      waiting.map(async ({ task, plan }) => {
        const current = plan ?? (await replanner.plan(task, request.now, request.lookups));
        trials.set(task.id, await this.trialOf(current, task, request));
      }),
    );
    // Asked for all at once, so that they share one catch-up.
    const explained = new Map<string, Decision>();
    await Promise.allSettled(
      [...trials].map(async ([id, trial]) => {
        const { decision } = await this.watcher.read(trial);
        if (decision.clerkId === null) explained.set(id, decision);
      }),
    );
    return explained;
  }

  async clerksById(ids: readonly string[]): Promise<Map<string, ClerkSnapshot>> {
    const onRoster = await this.watcher.read(() =>
      ids.flatMap((id) => this.bench.memory.roster.get(id)?.snapshot() ?? []),
    );
    const found = new Map(onRoster.map((clerk) => [clerk.id, clerk]));
    const others = await storedClerks(
      this.reception.db,
      ids.filter((id) => !found.has(id)),
    );
    for (const { clerk, removed } of others) found.set(clerk.id, snapshotOf(clerk, 0, removed));
    return found;
  }

  async listClerks({ where, first, after = null }: ClerkQuery, caller: Caller): Promise<ClerkPage> {
    const request = this.reception.requestFor({}, caller);
    const { tests, plugins } = await prepareFilters(
      this.reception.strategies,
      where ?? [],
      request,
    );
    return this.watcher.read(() => {
      const setting = { roster: this.bench.memory.roster, now: request.now };
      const among = [pools.everyone()];
      const everyone = setting.roster.find(among, request.now);
      const { passing } = guarded(plugins, () => narrowDown(everyone, among, tests, setting));
      const start = after === null ? 0 : passing.findLastIndex(({ id }) => id <= after) + 1;
      const clerks = passing.slice(start, start + first).map((it) => it.snapshot());
      return { clerks, hasMore: start + first < passing.length, total: passing.length };
    });
  }

  private async trialOf(
    plan: Plan,
    { facts, declinedBy, lapsedBy }: Subject,
    { now, lookups }: PlanRequest,
  ): Promise<Trial> {
    const keys = memosOf(plan);
    const values = await Promise.all(keys.map((key) => lookups.memo(key)));
    const memo = (key: string): unknown => values[keys.indexOf(key)];
    return () => {
      const { memory, random } = this.bench;
      const { roster } = memory;
      const verdict = decide(plan, {
        roster,
        now,
        cost: facts.cost,
        declinedBy,
        lapsedBy,
        memo,
        random,
      });
      const clerk = verdict.winner?.member.snapshot() ?? null;
      return { decision: explain(plan, verdict, roster), clerk };
    };
  }
}
