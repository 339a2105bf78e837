import type { ClerkState } from "../../model/clerks/clerk-state";
import { type Decision, trySearch } from "../decide/decide";
import type { DecisionContext } from "../decide/context";
import { type Eligibility, eligibilityOf } from "../decide/eligibility";
import type { Plan, Search, Searches, Skip } from "../plan/plan";
import { endsDecision, stateKeysOf } from "../plan/steps";
import { Pacer, searchCost } from "../pacer";
import { type BatchClerk, type BatchTask, comparePlacements, type Placement } from "./problem";
import { Shortlist } from "./shortlist";

/** What a place on a shortlist costs, in the pacer's steps. */
const STEPS_PER_OPTION = 50;

/** A search or skip, and how many searches must fail before it is tried. */
interface Ranked {
  readonly step: Search | Skip;
  readonly rank: number;
  readonly isProposal: boolean;
}

/** Turns plans into a problem for the solver, and its placement back into decisions. */
export class ProblemBuilder {
  readonly problem: { clerks: BatchClerk[]; tasks: BatchTask[] } = { clerks: [], tasks: [] };
  private readonly pacer = new Pacer();
  private readonly clerks: ClerkState[] = [];
  private readonly indexes = new Map<ClerkState, number>();
  private readonly added: { plan: Plan; context: DecisionContext }[] = [];

  constructor(private readonly taskCount: number) {}

  /** Adds a task. `rival` is its clerk in the placement that `isAsGood` will be asked about. */
  add(plan: Plan, given: DecisionContext, priority: number, rival: string | null): void {
    // The batch is decided as one, so none of its tasks sees a state that another changes.
    const states = new Map(stateKeysOf([plan]).states.map((key) => [key, given.state(key)]));
    const context = { ...given, state: (key: string) => states.get(key) };
    const shortlist = new Shortlist(
      this.taskCount,
      rival === null ? undefined : given.roster.get(rival),
    );
    for (const { step, rank, isProposal } of ranked(plan.searches, 0)) {
      const skipped =
        step.kind === "skip" ? step : this.list(shortlist, step, rank, isProposal, context);
      // A task that the searches before a failure cannot place meets it when it is tried alone.
      if (skipped && endsDecision(skipped)) break;
    }
    const { clerks, ranks, scores } = shortlist;
    this.pacer.spend(clerks.length * STEPS_PER_OPTION);
    this.added.push({ plan, context });
    this.problem.tasks.push({
      priority,
      cost: context.cost,
      clerks: new Uint32Array(clerks.map((clerk) => this.indexOf(clerk, context.now))),
      searches: new Uint32Array(ranks),
      scores: new Float64Array(scores),
    });
  }

  /** Whether `placement` is no worse than giving the tasks to the clerks with these ids. */
  isAsGood(placement: Placement, clerkIds: readonly (string | null)[]): boolean {
    const indexes = new Map(this.clerks.map(({ id }, index) => [id, index]));
    const other = clerkIds.map((id) => (id === null ? undefined : (indexes.get(id) ?? -1)));
    const isComparable = other.every(
      (clerk, task) => clerk === undefined || this.problem.tasks[task]?.clerks.includes(clerk),
    );
    return isComparable && comparePlacements(this.problem, placement, other) >= 0;
  }

  /** Explains the solver's choice for a task, as things stand once the earlier ones are placed. */
  decisionFor(task: number, clerkIndex: number | undefined): Decision | undefined {
    const [added, clerk] = [this.added[task], this.clerks[clerkIndex ?? -1]];
    if (!added || !clerk) return undefined;
    const { plan, context } = added;
    const tried: (Eligibility | Skip)[] = [];
    for (const { step } of ranked(plan.searches, 0)) {
      const result = step.kind === "skip" ? step : trySearch(step, () => this.find(step, context));
      tried.push(result);
      if ("kind" in result) {
        if (endsDecision(result)) break;
      } else if (result.eligible.includes(clerk)) {
        return { tried, winner: { clerk, eligibility: result, finalists: undefined } };
      }
    }
    return undefined;
  }

  /** Lets the event loop serve other requests, if much has been searched since it last could. */
  async pause(): Promise<void> {
    if (this.pacer.isDue) await this.pacer.pause();
  }

  /** Puts whom a search finds on the shortlist. Gives what stands in for the search if it fails. */
  private list(
    shortlist: Shortlist,
    search: Search,
    rank: number,
    isProposal: boolean,
    context: DecisionContext,
  ): Skip | void {
    // Proposals compete by load: one strategy's scores mean nothing beside another's.
    const score = (!isProposal && search.score) || (() => 0);
    return trySearch(search, () => shortlist.add(this.find(search, context).eligible, rank, score));
  }

  private find(search: Search, context: DecisionContext): Eligibility {
    const result = eligibilityOf(search, context);
    this.pacer.spend(searchCost(result.considered));
    return result;
  }

  private indexOf(clerk: ClerkState, now: number): number {
    const known = this.indexes.get(clerk);
    if (known !== undefined) return known;
    this.indexes.set(clerk, this.clerks.length);
    this.problem.clerks.push({
      load: clerk.load,
      room: clerk.room,
      intake: clerk.intakeRoom(now),
      lastResolution: clerk.lastResolution,
    });
    return this.clerks.push(clerk) - 1;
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
