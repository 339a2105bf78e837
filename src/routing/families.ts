import type { Candidate } from "../model/clerks/candidate";
import type { Phrase, Pool } from "../model/clerks/pool";
import type { TaskFacts } from "../model/tasks/task";
import { type Choice, defineFamily } from "../kit";
import type { Searches } from "./plan/plan";
import type { PlanContext } from "./plan/plan-context";

export type MaybePromise<T> = T | Promise<T>;

/** What a filter's class returns: a test that runs later, on the roster of that moment. */
export interface ClerkTest {
  passes(candidate: Candidate): boolean;
  /** If given, everyone who passes is in one of these pools. It spares looking at the others. */
  readonly within?: readonly Pool[];
  /** Tells this test from others in a rotation's name. The default is the filter's input. */
  readonly key?: string;
  /** @internal What an explanation says of those who fail it. */
  readonly outsiders?: Phrase;
}

/** What a picker's class returns. */
export interface Picker {
  /** Words for the explanation that fit before "of 3 free clerks", such as "the least loaded". */
  readonly description?: string;
  /** Set this to keep state between decisions. Without a name, each set of clerks has its own. */
  readonly rotation?: { readonly name?: string | null };
  /** Chooses among free clerks with the best score. There is at least one; they are in id order. */
  pick(candidates: readonly Candidate[], context: PickContext): Candidate | undefined;
}

/** What a picker may use besides the candidates. */
export interface PickContext {
  /** What was last remembered in this rotation. */
  readonly state: unknown;
  /** Keeps a JSON value for the rotation's next pick, if this decision is committed. */
  readonly remember: (state: unknown) => void;
  /** A number from 0 up to 1. */
  readonly random: () => number;
  /** Whether a clerk is still on the roster. */
  readonly isOnRoster: (id: string) => boolean;
}

export type StrategyChoice = Choice<MaybePromise<Searches>, PlanContext>;
export type FilterChoice = Choice<MaybePromise<ClerkTest>, PlanContext>;
export type PickerChoice = Choice<Picker, PlanContext>;
export type ConditionChoice = Choice<MaybePromise<boolean>, PlanContext>;

/** Who should get the task. `paramsFor` sees the task, completed from its account. */
export const strategies = defineFamily<MaybePromise<Searches>, PlanContext, TaskFacts>({
  name: "StrategyInput",
  description: "A way of deciding which clerk gets a task.",
});

/** Which clerks qualify. */
export const filters = defineFamily<MaybePromise<ClerkTest>, PlanContext>({
  name: "ClerkFilter",
  description: "A test that a clerk must pass.",
});

/** Which one of them is next. */
export const pickers = defineFamily<Picker, PlanContext>({
  name: "ClerkPicker",
  description: "A way of choosing one of several free clerks who fit equally well.",
  leaf: true,
});

/** When a rule applies. */
export const conditions = defineFamily<MaybePromise<boolean>, PlanContext>({
  name: "TaskCondition",
  description: "A test of the task.",
});
