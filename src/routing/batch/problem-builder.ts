import type { ClerkState } from "../../model/clerks/candidate";
import { scoreOf, type Verdict } from "../decide/decide";
import { memosOf, type Plan, type Search, type Searches, type Skip } from "../plan/plan";
import { guarded } from "../plugin-guard";
import { type Situation, type Survey, survey } from "../decide/eligibility";
import { Pacer } from "./pacer";
import { type BatchClerk, type BatchTask, comparePlacements, type Placement } from "./problem";
import { Shortlist } from "./shortlist";

/** What a place on a shortlist costs, in the pacer's steps. */
const STEPS_PER_PROSPECT = 50;

/** What a search through this many clerks costs, in the pacer's steps. */
export function surveyCost(considered: number): number {
  return 5000 + 20 * considered;
}

/** A search or skip, and how many searches must fail before it is tried. */
interface Ranked {
  readonly step: Search | Skip;
  readonly rank: number;
  readonly isProposal: boolean;
}

/** Turns plans into a problem for the solver, and its placement back into verdicts. */
export class ProblemBuilder {
  readonly problem: { clerks: BatchClerk[]; tasks: BatchTask[] } = { clerks: [], tasks: [] };
  private readonly pacer = new Pacer();
  private readonly members: ClerkState[] = [];
  private readonly indexes = new Map<ClerkState, number>();
  private readonly added: { plan: Plan; situation: Situation }[] = [];

  constructor(private readonly taskCount: number) {}

  /** Adds a task. `rival` is its clerk in the placement that `isAsGood` will be asked about. */
  add(plan: Plan, given: Situation, priority: number, rival: string | null): void {
    // The batch is decided as one, so none of its tasks sees a sticky key that another moves.
    const memos = new Map(memosOf(plan).map((key) => [key, given.memo(key)]));
    const situation = { ...given, memo: (key: string) => memos.get(key) };
    const shortlist = new Shortlist(
      this.taskCount,
      rival === null ? undefined : given.roster.get(rival),
    );
    guarded(plan.plugins, () => {
      for (const { step, rank, isProposal } of ranked(plan.searches, 0)) {
        if (step.kind === "skip") continue;
        const { eligible } = this.survey(step, situation);
        // Proposals compete by load: one strategy's scores mean nothing beside another's.
        shortlist.add(eligible, rank, (member) => (isProposal ? 0 : scoreOf(step, member)));
      }
    });
    const { members, ranks, scores } = shortlist;
    this.pacer.spend(members.length * STEPS_PER_PROSPECT);
    this.added.push({ plan, situation });
    this.problem.tasks.push({
      priority,
      cost: situation.cost,
      clerks: new Uint32Array(members.map((member) => this.indexOf(member, situation.now))),
      searches: new Uint32Array(ranks),
      scores: new Float64Array(scores),
    });
  }

  /** Whether `placement` is no worse than giving the tasks to the clerks with these ids. */
  isAsGood(placement: Placement, clerkIds: readonly (string | null)[]): boolean {
    const indexes = new Map(this.members.map(({ id }, index) => [id, index]));
    const other = clerkIds.map((id) => (id === null ? undefined : (indexes.get(id) ?? -1)));
    const isComparable = other.every(
      (clerk, task) => clerk === undefined || this.problem.tasks[task]?.clerks.includes(clerk),
    );
    return isComparable && comparePlacements(this.problem, placement, other) >= 0;
  }

  /** Explains the solver's choice for a task, as things stand once the earlier ones are placed. */
  verdictFor(task: number, clerk: number | undefined): Verdict | undefined {
    const [added, member] = [this.added[task], this.members[clerk ?? -1]];
    if (!added || !member) return undefined;
    const { plan, situation } = added;
    return guarded(plan.plugins, () => {
      const tried: (Survey | Skip)[] = [];
      for (const { step } of ranked(plan.searches, 0)) {
        const result = step.kind === "skip" ? step : this.survey(step, situation);
        tried.push(result);
        if ("kind" in result || !result.eligible.includes(member)) continue;
        return { tried, winner: { member, survey: result, finalists: undefined } };
      }
      return undefined;
    });
  }

  /** Lets the event loop serve other requests, if much has been surveyed since it last could. */
  async pause(): Promise<void> {
    if (this.pacer.isDue) await this.pacer.pause();
  }

  private survey(search: Search, situation: Situation): Survey {
    const result = survey(search, situation);
    this.pacer.spend(surveyCost(result.considered));
    return result;
  }

  private indexOf(member: ClerkState, now: number): number {
    const known = this.indexes.get(member);
    if (known !== undefined) return known;
    this.indexes.set(member, this.members.length);
    this.problem.clerks.push({
      load: member.load,
      room: member.room,
      intake: member.intakeRoom(now),
      lastResolution: member.lastResolution,
    });
    return this.members.push(member) - 1;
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
