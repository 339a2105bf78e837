import type { ClerkState } from "../../model/clerks/clerk-state";
import type { Roster } from "../../model/clerks/roster";
import type { TaskFacts } from "../../model/tasks/facts";
import type { RejectionReason } from "../../model/tasks/resolution";
import { barredFrom, type Task } from "../../model/tasks/task";
import type { ClerkTest, Search } from "../plan/plan";

/** The state of things that a decision is made in. Deciding reads it and changes nothing. */
export interface DecisionContext {
  readonly roster: Roster;
  readonly now: number;
  readonly cost: number;
  /** Clerks who may not get the task, such as those who declined it. */
  readonly barred: ReadonlySet<string>;
  /** Whether some are barred by a reassignment, which the explanation then says. */
  readonly isAnyExcluded: boolean;
  /** Clerks who let an offer expire, the latest last. They are asked only if no one else is free. */
  readonly lapsedBy: readonly string[];
  /** What strategies and pickers have stored. */
  readonly state: (key: string) => unknown;
  readonly sharedState: (key: string) => ReadonlyMap<string, unknown> | undefined;
  readonly random: () => number;
  /** For decisions between which no clerk becomes free: the searches that have found no one. */
  readonly fruitless?: Map<Search, Eligibility>;
}

/** Who a search finds free, and why it passes over the others. */
export interface Eligibility {
  readonly search: Search;
  readonly considered: number;
  readonly eligible: readonly ClerkState[];
  readonly rejected: Readonly<Record<RejectionReason, number>>;
  /** Those who would be eligible if they were not barred. */
  readonly barredButFree: readonly ClerkState[];
  /** Each of these tests filtered someone out, and no one was filtered out by the others alone. */
  readonly failed: readonly ClerkTest[];
  /** The cost that a clerk needed room for. */
  readonly cost: number;
  readonly isAnyExcluded: boolean;
  /** If the search wants one person: they and their deputies, each with what kept them from it. */
  readonly chain: readonly ChainLink[] | undefined;
}

export interface ChainLink {
  readonly clerk: ClerkState;
  readonly reason: RejectionReason | undefined;
}

/** What a decision needs to know of a task. */
export type DecisionSubject = Pick<Task, "facts" | "declinedBy" | "excluded" | "lapsedBy">;

/** A task that no one has been asked to take yet. */
export function newSubject(facts: TaskFacts): DecisionSubject {
  return { facts, declinedBy: [], excluded: [], lapsedBy: [] };
}

export function contextOf(
  task: DecisionSubject,
  {
    roster,
    now,
    state,
    sharedState,
    random,
  }: Pick<DecisionContext, "roster" | "now" | "state" | "sharedState" | "random">,
): DecisionContext {
  const {
    facts: { cost },
    lapsedBy,
  } = task;
  const [barred, isAnyExcluded] = [new Set(barredFrom(task)), task.excluded.length > 0];
  return { roster, now, cost, barred, isAnyExcluded, lapsedBy, state, sharedState, random };
}
