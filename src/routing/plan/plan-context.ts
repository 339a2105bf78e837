import type { Account } from "../../model/account";
import type { Candidate } from "../../model/clerks/candidate";
import { quote } from "../../model/text/names";
import type { Policy } from "../../model/policy";
import type { Pool } from "../../model/clerks/pool";
import type { Lesson, Reviews } from "../../model/tasks/resolution";
import type { TaskFacts } from "../../model/tasks/task";
import { InputError, ParameterError } from "../../kit";
import type {
  ClerkTest,
  ConditionChoice,
  FilterChoice,
  PickerChoice,
  StrategyChoice,
} from "../families";
import type { Person, Searches } from "./plan";

/** What a strategy asks for. Whether a clerk is free is not its concern: Allot checks that. */
export interface SearchRequest {
  /** Considers the clerks who are in all of these pools. The default is everyone. */
  readonly among?: readonly Pool[];
  /** Words that follow "clerks" in the explanation. The default describes the pools. */
  readonly description?: string;
  /** The caller's filters. */
  readonly where?: readonly FilterChoice[] | null;
  /** The strategy's own filter. */
  readonly filter?: (candidate: Candidate) => boolean;
  /** Only the free clerks with the highest score reach the picker. */
  readonly score?: (candidate: Candidate) => number;
  /** Words that follow "ranks first by" in the explanation. The default is "score". */
  readonly rankedBy?: string;
  /** The caller's picker. The default is `leastLoaded`. */
  readonly pick?: PickerChoice | null;
  /** Added to the search's step in the explanation. */
  readonly note?: string;
  /** @internal */
  readonly holderOf?: string;
  /** @internal */
  readonly person?: Person;
  /** @internal Tests of the strategy's own. */
  readonly tests?: readonly ClerkTest[];
}

/** @internal What a composite strategy adds to every search beneath it. */
export interface Inheritance {
  readonly tests?: readonly ClerkTest[];
  readonly stickyMemos?: readonly string[];
  readonly lessons?: readonly Lesson[];
  readonly grounds?: readonly string[];
}

/** What strategies, filters, pickers and conditions may ask while a decision is planned. */
export interface PlanContext {
  /** The task as given. Without a task, every fact is empty. */
  readonly task: TaskFacts;
  /** Milliseconds since 1970. */
  readonly now: number;

  /** Describes one search. */
  search(request: SearchRequest): Promise<Searches>;
  /** Plans a nested strategy. One that does not apply is skipped with a note. */
  plan(strategy: StrategyChoice): Promise<Searches>;
  /** Finds nobody, and says why. */
  skip(note: string): Searches;
  /** Prepares a nested filter. */
  filter(filter: FilterChoice): Promise<ClerkTest>;
  /** Tests a nested condition. */
  holds(condition: ConditionChoice): Promise<boolean>;

  /** The task's department or country, else that of its account. */
  inherited(fact: "department" | "country"): Promise<string | undefined>;
  /** A stored account. A waiting task is planned again when the account changes. */
  account(id: string): Promise<Account | undefined>;
  /** Whether the task is that old. If not, a waiting task is planned again when it is. */
  hasWaited(seconds: number): boolean;

  /** @internal */
  readonly lookups: Lookups;
  /** @internal This context, with more for its searches to inherit. */
  passingOn(inheritance: Inheritance): PlanContext;
  /** @internal Plans a waiting task again when the topic changes. */
  dependOn(topic: string): void;
  /** @internal The strategies that can handle a task, the highest priority first. */
  candidates(task: TaskFacts): StrategyChoice[];
  /** @internal Plans a saved policy, or gives `undefined` if there is none such. */
  planPolicy(name: string, version?: number | null): Promise<Searches | undefined>;
  /** @internal Plans the default policy, else a search for anyone. `why` starts a sentence. */
  planDefault(why: string): Promise<Searches>;
}

/** Stored data that plans may load. Look-ups of one request are batched. */
export interface Lookups {
  account(id: string): Promise<Account | undefined>;
  /** The version that routes: the one asked for, else the latest. */
  policy(name: string, version: number | null): Promise<Policy | undefined>;
  memo(key: string): Promise<unknown>;
  /** Each clerk's reviews since an instant. */
  reviews(since: number): Promise<ReadonlyMap<string, Reviews>>;
}

/**
 * Thrown by a strategy that lacks a parameter which the task does not supply either. Inside a
 * composite the strategy is skipped; at the top the request is refused as `BAD_USER_INPUT`.
 */
export class NotApplicable extends ParameterError {}

/** As {@link NotApplicable}, for something named but not stored. At the top it is `NOT_FOUND`. */
export class NotStored extends NotApplicable {}

/** @internal Why a nested strategy did not apply, from what it threw. Throws anything else on. */
export function whyNotApplicable(error: unknown): NotApplicable {
  if (error instanceof InputError && error.cause instanceof NotApplicable) return error.cause;
  throw error;
}

/** Gives up on a strategy because `fact` was neither given as `parameter` nor found on the task. */
export function missing(parameter: string, fact: string = parameter): never {
  throw new NotApplicable(parameter, `No ${fact} was given, and the task supplies none.`);
}

/** @internal As {@link missing}, for a fact that the task's account could have supplied too. */
export async function notInherited(
  context: PlanContext,
  parameter: string,
  fact: string = parameter,
): Promise<never> {
  const { accountId } = context.task;
  if (accountId === null) missing(parameter, fact);
  const why = (await context.account(accountId))
    ? `neither the task nor its account ${quote(accountId)} supplies one`
    : `the task supplies none. Its account ${quote(accountId)} is unknown`;
  throw new NotApplicable(parameter, `No ${fact} was given, and ${why}.`);
}
