// Turns plans into a problem for the solver, and its placement back into decisions.
import type { ClerkState } from "../../model/clerks/clerk-state";
import type { DecisionContext, Eligibility } from "../decide/context";
import { type Decision, trySearch } from "../decide/decide";
import { eligibilityOf } from "../decide/eligibility";
import { type Pacer, searchCost } from "../pacer";
import type { Plan, Search, Searches, Skip } from "../plan/plan";
import { endsDecision, stateKeysOf } from "../plan/steps";
import { type BatchClerk, type BatchTask, comparePlacements, type Placement } from "./problem";
import { Shortlist } from "./shortlist";
import { solveBatch } from "./solve";

/** What ranking one clerk for a shortlist costs, in the pacer's steps. */
const STEPS_PER_OPTION = 50;

/** A task of a batch, and its place in the request. */
export interface BatchEntry {
  readonly index: number;
  readonly priority: number;
  readonly isOffer: boolean;
  readonly plan: Plan;
  readonly context: DecisionContext;
}

/** Each task's clerk, or null, by its place in the request. */
export type Solution = ReadonlyMap<number, string | null>;

/** Takes a look at the roster, when it holds nothing that another request has yet to commit. */
export type ReadRoster = <T>(look: () => T) => Promise<T>;

/** A search or skip, and how many searches must fail before it is tried. */
interface Ranked {
  readonly step: Search | Skip;
  readonly rank: number;
  readonly isProposal: boolean;
}

/** The batch is decided as one, so none of its tasks sees a state that another changes. */
export function withStatesAsNow<Entry extends BatchEntry>(entry: Entry): Entry {
  const { plan, context } = entry;
  const states = new Map(stateKeysOf([plan]).states.map((key) => [key, context.state(key)]));
  const state = (key: string): unknown => states.get(key);
  return { ...entry, context: { ...context, state } };
}

/** The best placement, or `undefined` if `rival` is better. */
export async function optimise(
  entries: readonly BatchEntry[],
  rival: Solution | undefined,
  pacer: Pacer,
  read: ReadRoster,
): Promise<Solution | undefined> {
  const builder = new ProblemBuilder(entries.length, pacer);
  for (const entry of entries) await builder.add(entry, rival?.get(entry.index), read);
  const placement = await solveBatch(builder.problem, pacer);
  const rivals = rival && entries.map(({ index }) => rival.get(index) ?? null);
  if (rivals && !builder.isAsGood(placement, rivals)) return undefined;
  return new Map(entries.map(({ index }, at) => [index, builder.idOf(placement[at])]));
}

/** Explains the solver's choice for a task. There is no decision if that clerk cannot take it now. */
export function decisionFor(
  { index, plan, context }: BatchEntry,
  solution: Solution,
): Decision | undefined {
  const clerk = context.roster.get(solution.get(index) ?? "");
  if (!clerk) return undefined;
  const tried: (Eligibility | Skip)[] = [];
  for (const { step } of ranked(plan.searches, 0)) {
    const result =
      step.kind === "skip" ? step : trySearch(step, () => eligibilityOf(step, context));
    tried.push(result);
    if ("kind" in result) {
      if (endsDecision(result)) break;
    } else if (result.eligible.includes(clerk)) {
      return { tried, winner: { clerk, eligibility: result, finalists: undefined } };
    }
  }
  return undefined;
}

class ProblemBuilder {
  readonly problem: { clerks: BatchClerk[]; tasks: BatchTask[] } = { clerks: [], tasks: [] };
  private readonly ids: string[] = [];
  private readonly indexes = new Map<string, number>();
  /** Tasks with one plan and one cost have the same options. */
  private readonly latestByPlan = new Map<Plan, BatchTask>();

  constructor(
    private readonly taskCount: number,
    private readonly pacer: Pacer,
  ) {}

  /** Adds a task. `rivalId` is its clerk in the placement that `isAsGood` will be asked about. */
  async add(
    { plan, context, priority }: BatchEntry,
    rivalId: string | null | undefined,
    read: ReadRoster,
  ): Promise<void> {
    const rival = context.roster.get(rivalId ?? "");
    const alike = this.latestByPlan.get(plan);
    const hasRival = !rival || alike?.clerks.includes(this.indexes.get(rival.id) ?? -1);
    if (alike?.cost === context.cost && hasRival)
      return void this.problem.tasks.push({ ...alike, priority });

    const shortlist = new Shortlist(this.taskCount, rival);
    let lastRank = 0;
    for (const it of ranked(plan.searches, 0)) {
      if (it.rank > lastRank && shortlist.isComplete) break;
      lastRank = it.rank;
      const skipped = await read(() => this.list(shortlist, it, context));
      // A task that the searches before a failure cannot place meets it when it is tried alone.
      if (skipped && endsDecision(skipped)) break;
      if (this.pacer.isDue) await this.pacer.pause();
    }
    const clerks = await read(() => shortlist.clerks.map((it) => this.indexOf(it, context.now)));
    const task = {
      priority,
      cost: context.cost,
      clerks: new Uint32Array(clerks),
      searches: new Uint32Array(shortlist.ranks),
      scores: new Float64Array(shortlist.scores),
    };
    this.latestByPlan.set(plan, task);
    this.problem.tasks.push(task);
  }

  /** Whether `placement` is no worse than giving the tasks to the clerks with these ids. */
  isAsGood(placement: Placement, clerkIds: readonly (string | null)[]): boolean {
    const other = clerkIds.map((id) => (id === null ? undefined : (this.indexes.get(id) ?? -1)));
    const isComparable = other.every(
      (clerk, task) => clerk === undefined || this.problem.tasks[task]?.clerks.includes(clerk),
    );
    return isComparable && comparePlacements(this.problem, placement, other) >= 0;
  }

  idOf(clerk: number | undefined): string | null {
    return this.ids[clerk ?? -1] ?? null;
  }

  /** Puts whom a search finds on the shortlist. Gives the skip, if it is one or fails. */
  private list(
    shortlist: Shortlist,
    { step, rank, isProposal }: Ranked,
    context: DecisionContext,
  ): Skip | void {
    if (step.kind === "skip") return step;
    // Proposals compete by load: one strategy's scores mean nothing beside another's.
    const score = (!isProposal && step.score) || (() => 0);
    return trySearch(step, () => {
      const { considered, eligible } = eligibilityOf(step, context);
      this.pacer.spend(searchCost(considered) + eligible.length * STEPS_PER_OPTION);
      shortlist.add(eligible, rank, score);
    });
  }

  private indexOf(clerk: ClerkState, now: number): number {
    const known = this.indexes.get(clerk.id);
    if (known !== undefined) return known;
    this.indexes.set(clerk.id, this.ids.length);
    const { load, room, lastResolution } = clerk;
    this.problem.clerks.push({ load, room, intake: clerk.intakeRoom(now), lastResolution });
    return this.ids.push(clerk.id) - 1;
  }
}

/** Flattens a plan, by rank. The proposals of a contest all start at the same rank. */
function ranked(searches: Searches, first: number): Ranked[] {
  const steps: Ranked[] = [];
  let rank = first;
  for (const step of searches) {
    if (step.kind === "contest") {
      const proposed = step.proposals.flatMap((it) => ranked(it, rank));
      proposed.sort((a, b) => a.rank - b.rank);
      steps.push(...proposed.map((it) => ({ ...it, isProposal: true })));
      rank = (proposed.at(-1)?.rank ?? rank - 1) + 1;
    } else {
      steps.push({ step, rank: step.kind === "search" ? rank++ : rank, isProposal: false });
    }
  }
  return steps;
}
