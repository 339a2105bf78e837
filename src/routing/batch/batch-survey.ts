import type { Member } from "../../model/candidate";
import { scoreOf, type Verdict } from "../decide";
import { memosOf, type Plan, type Search, type Searches, type Skip } from "../plan";
import { guarded } from "../plugin-guard";
import { type Situation, type Survey, survey } from "../survey";
import { Pacer } from "./pacer";
import { type BatchClerk, type BatchTask, comparePlacements, type Placement } from "./problem";

/** What surveying costs, in the pacer's steps. */
const STEPS_PER_SEARCH = 5000;
const STEPS_PER_CLERK = 20;

/** A search or skip, and how many searches must fail before it is tried. */
interface Ranked {
  readonly step: Search | Skip;
  readonly rank: number;
}

/** Turns plans into a problem for the solver, and its placement back into verdicts. */
export class BatchSurvey {
  readonly problem: { clerks: BatchClerk[]; tasks: BatchTask[] } = { clerks: [], tasks: [] };
  private readonly pacer = new Pacer();
  private readonly members: Member[] = [];
  private readonly indexes = new Map<Member, number>();
  private readonly added: { plan: Plan; situation: Situation }[] = [];

  /** Adds a task, with every clerk whom one of its searches finds free. */
  add(plan: Plan, given: Situation, priority: number): void {
    // The batch is decided as one, so none of its tasks sees a sticky key that another moves.
    const memos = new Map(memosOf(plan).map((key) => [key, given.memo(key)]));
    const situation = { ...given, memo: (key: string) => memos.get(key) };
    const clerks: number[] = [];
    const searches: number[] = [];
    const scores: number[] = [];
    const steps = ranked(plan.searches, 0);
    const seen = steps.length > 1 ? new Set<Member>() : undefined;
    guarded(plan.plugins, () => {
      for (const { step, rank } of steps) {
        if (step.kind === "skip") continue;
        for (const member of this.survey(step, situation).eligible) {
          if (seen?.has(member)) continue;
          seen?.add(member);
          clerks.push(this.indexOf(member, situation.now));
          searches.push(rank);
          scores.push(scoreOf(step, member));
        }
      }
    });
    this.added.push({ plan, situation });
    this.problem.tasks.push({ priority, cost: situation.cost, clerks, searches, scores });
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
        return { tried, winner: { member, survey: result, merit: "the batch's choice" } };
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
    this.pacer.spend(STEPS_PER_SEARCH + result.considered * STEPS_PER_CLERK);
    return result;
  }

  private indexOf(member: Member, now: number): number {
    const known = this.indexes.get(member);
    if (known !== undefined) return known;
    this.indexes.set(member, this.members.length);
    this.problem.clerks.push({
      load: member.load,
      room: member.room,
      intake: member.intakeRoom(now),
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
      steps.push(...proposed.sort((a, b) => a.rank - b.rank));
      rank = (proposed.at(-1)?.rank ?? rank - 1) + 1;
    } else {
      steps.push({ step, rank: step.kind === "search" ? rank++ : rank });
    }
  }
  return steps;
}
