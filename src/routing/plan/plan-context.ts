import type { Choice } from "../../kit";
import type { Account } from "../../model/account";
import type { Candidate } from "../../model/clerks/candidate";
import type { Pool } from "../../model/clerks/pool";
import type { Reviews } from "../../model/tasks/resolution";
import type { TaskFacts } from "../../model/tasks/facts";
import type { ClerkTest, Person, Picker, Searches } from "./plan";

export type MaybePromise<T> = T | Promise<T>;

/** A checked `StrategyInput`. */
export type StrategyChoice = Choice<MaybePromise<Searches>, PlanContext>;
/** A checked `ClerkFilter`. */
export type FilterChoice = Choice<MaybePromise<ClerkTest>, PlanContext>;
/** A checked `ClerkPicker`. */
export type PickerChoice = Choice<Picker, PlanContext>;
/** A checked `TaskCondition`. */
export type ConditionChoice = Choice<MaybePromise<boolean>, PlanContext>;

/** What a strategy asks for. Whether a clerk is free is not its concern: Allot checks that. */
export interface SearchRequest {
  /** Considers the clerks who are in all of these pools. The default is everyone. */
  readonly among?: readonly Pool[];
  /** Words that follow "clerks" in the explanation. The default describes the pools. */
  readonly description?: string;
  /** For a search that wants one clerk: the words with which the explanation names them. */
  readonly person?: Person;
  /** The caller's filters. */
  readonly where?: readonly FilterChoice[] | null;
  /** The strategy's own filter. */
  readonly filter?: (candidate: Candidate) => boolean;
  /** The strategy's own filters, where they have pools or words for the explanation. */
  readonly tests?: readonly ClerkTest[];
  /** Only the free clerks with the highest score reach the picker. */
  readonly score?: (candidate: Candidate) => number;
  /** Words that follow "ranks first by" in the explanation. The default is "score". */
  readonly rankedBy?: string;
  /** The caller's picker. The default is `leastLoaded`. */
  readonly pick?: PickerChoice | null;
  /** Added to the search's step in the explanation. */
  readonly note?: string;
}

/** What a strategy adds to every search that it, or a strategy within it, asks for. */
export interface SearchSettings {
  /** Tests that a clerk must pass too. */
  readonly tests?: readonly ClerkTest[];
  /** The picker of the searches that name none. */
  readonly pick?: PickerChoice | null;
  /** A sentence for the explanation, on how the strategy came to these searches. */
  readonly reason?: string;
  /** Lets the decision go on, with a note, past a plug-in that fails. */
  readonly skipFailures?: boolean;
  /** If one of the searches decides, the class's `onAssigned` and `onOutcome` update this key. */
  readonly stateKey?: string;
  /** JSON that those methods are given as `note`. */
  readonly stateNote?: unknown;
}

/**
 * What strategies, filters, pickers and conditions may ask while a decision is planned. Waiting
 * tasks that agree in all that was read of them share one plan.
 */
export interface PlanContext {
  /** The task as given. Without a task, every fact is empty. */
  readonly task: TaskFacts;
  /** The task's id. It is null without a task, and in a preview that gives none. */
  readonly taskId: string | null;
  /** Milliseconds since 1970. */
  readonly now: number;

  /** Describes one search. */
  search(request: SearchRequest): Promise<Searches>;
  /** Finds nobody, and says why. */
  skip(note: string): Searches;
  /** Lets each list of searches find its clerk, and takes the one with the lowest load. */
  leastLoadedOf(proposals: readonly Searches[]): Searches;
  /** This context, with settings for all searches that are asked for through it. */
  with(settings: SearchSettings): PlanContext;

  /** Plans a nested strategy. One that does not apply is skipped with a note. */
  plan(strategy: StrategyChoice): Promise<Searches>;
  /** Prepares a nested filter. */
  filter(filter: FilterChoice): Promise<ClerkTest>;
  /** Tests a nested condition. */
  holds(condition: ConditionChoice): Promise<boolean>;
  /** The strategies whose `paramsFor` takes the task with these facts, the highest priority first. */
  applicable(facts?: Partial<TaskFacts>): StrategyChoice[];
  /** Plans a saved policy. Without `orDefault`, one that does not exist is `NOT_FOUND`. */
  planPolicy(policy: {
    readonly name: string;
    readonly version?: number | null;
    readonly orDefault?: boolean;
  }): Promise<Searches>;
  /** Plans the policy `default`, else a search for anyone. `why` starts the explanation's sentence. */
  planDefault(why: string): Promise<Searches>;

  /** The task's department or country, else that of its account. */
  inherited(fact: "department" | "country"): Promise<string | undefined>;
  /** A stored account. A waiting task is planned again when the account changes. */
  account(id: string): Promise<Account | undefined>;
  /** What this strategy has stored under a key. A waiting task is planned again when it changes. */
  state(key: string): Promise<unknown>;
  /** The clerk whose id this strategy has stored under a key, at the moment of each decision. */
  clerkInState(key: string): Pool;
  /** For a test or a score: gives a clerk's reviews in so many days up to the decision. */
  reviews(withinDays: number): (candidate: Candidate) => Reviews;

  /** Whether the task is that old. If not, a waiting task is planned again when it is. */
  hasWaited(seconds: number): boolean;
  /** Has a waiting task planned again after this time, at least a second, as outside data may change. */
  planAgainIn(seconds: number): void;
}
