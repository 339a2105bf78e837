import type { ClerkState } from "../../model/clerks/candidate";
import type { Plan, Search, Searches, Skip } from "../plan/plan";
import { guarded } from "../plugin-guard";
import { type Situation, type Survey, survey } from "./eligibility";

/** The clerk whom a search chose. */
export interface Winner {
  readonly member: ClerkState;
  readonly survey: Survey;
  /** How many had the best score, and so reached the picker. Undefined if a batch chose. */
  readonly finalists: number | undefined;
  /** The picker's state to store with the decision, if it keeps any. */
  readonly rotationState?: unknown;
}

/** What was tried, in order, and who was found. */
export interface Verdict {
  readonly tried: readonly (Survey | Skip)[];
  readonly winner: Winner | undefined;
}

/** Step 2 of a decision, synchronous and pure: the first search with a free clerk wins. */
export function decide(plan: Plan, situation: Situation): Verdict {
  return guarded(plan.plugins, () => {
    const { declinedBy, lapsedBy } = situation;
    // Those who let an offer expire are let back in one by one, starting with the earliest.
    for (let forgiven = 0; ; forgiven++) {
      const excluded = [...declinedBy, ...lapsedBy.slice(forgiven)];
      const tried: (Survey | Skip)[] = [];
      const winner = firstWinner(plan.searches, { ...situation, declinedBy: excluded }, tried);
      if (winner && plan.plugins.length > 0) return { tried, winner: withPlainState(winner) };
      if (winner || forgiven === lapsedBy.length) return { tried, winner };
    }
  });
}

/** A search's score for a clerk. */
export function scoreOf({ score }: Search, member: ClerkState): number {
  const value = score ? score(member) : 0;
  if (!Number.isFinite(value)) throw new Error(`A score must be a finite number, not ${value}.`);
  return value;
}

/** If a plug-in's state is not JSON, this fails its own decision and not the shared commit. */
function withPlainState(winner: Winner): Winner {
  if (winner.rotationState === undefined) return winner;
  const rotationState: unknown = JSON.parse(JSON.stringify(winner.rotationState));
  return { ...winner, rotationState };
}

function firstWinner(
  searches: Searches,
  situation: Situation,
  tried: (Survey | Skip)[],
): Winner | undefined {
  for (const step of searches) {
    let winner: Winner | undefined;
    if (step.kind === "skip") {
      tried.push(step);
    } else if (step.kind === "contest") {
      const proposed = step.proposals.flatMap((it) => firstWinner(it, situation, tried) ?? []);
      [winner] = proposed.sort((a, b) => a.member.load - b.member.load);
    } else {
      const found = survey(step, situation);
      tried.push(found);
      winner = found.eligible.length ? pick(found, situation) : undefined;
    }
    if (winner) return winner;
  }
  return undefined;
}

function pick(survey: Survey, { memo, random, roster }: Situation): Winner {
  const { picker, rotation } = survey.search;
  const best = bestScoring(survey);
  let rotationState: unknown;
  const picked = picker.pick(best, {
    state: rotation === undefined ? undefined : memo(rotation),
    remember: (state) => {
      rotationState = state;
    },
    random,
    isOnRoster: (id) => roster.get(id) !== undefined,
  });
  const member = picked && roster.get(picked.id);
  if (!member || !best.includes(member)) throw new Error("A picker must return a candidate.");
  return { member, survey, finalists: best.length, rotationState };
}

function bestScoring({ search, eligible }: Survey): readonly ClerkState[] {
  if (!search.score) return eligible;
  let best: ClerkState[] = [];
  let top = -Infinity;
  for (const member of eligible) {
    const score = scoreOf(search, member);
    if (score > top) [top, best] = [score, [member]];
    else if (score === top) best.push(member);
  }
  return best;
}
