/* eslint-disable */
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = T | null | undefined;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** An instant, written as in RFC 3339: a date and a time with seconds and an offset, such as "2026-01-05T12:00:00Z" or "2026-01-05T13:00:00+01:00". Results are in UTC. */
  DateTime: { input: string; output: string; }
  /** The `JSON` scalar type represents JSON values as specified by [ECMA-404](http://www.ecma-international.org/publications/files/ECMA-ST/ECMA-404.pdf). */
  JSON: { input: unknown; output: unknown; }
};

/** A clerk's time off. */
export type Absence = {
  /** The first day, `YYYY-MM-DD`, or the start, `YYYY-MM-DDTHH:MM`, in the clerk's time zone. */
  from: Scalars['String']['output'];
  /** The last day, included, or the end, excluded. */
  to: Scalars['String']['output'];
};

/** Time off, in the clerk's time zone. */
export type AbsenceInput = {
  /** The first day off, `YYYY-MM-DD`, or the start, `YYYY-MM-DDTHH:MM`. */
  from: Scalars['String']['input'];
  /** The last day off, included, or the end, excluded. A day off also covers the rest of a shift that starts on it. */
  to: Scalars['String']['input'];
};

/** A customer whose tasks are routed. */
export type Account = {
  /** Its ISO 3166 alpha-2 code. */
  country?: Maybe<Scalars['String']['output']>;
  /** The department that looks after it. */
  department?: Maybe<Scalars['String']['output']>;
  /** The id that you gave. */
  id: Scalars['ID']['output'];
  /** The name to show. */
  name?: Maybe<Scalars['String']['output']>;
  /** The clerk whom the `account` strategy tries first. */
  owner?: Maybe<Clerk>;
  /** The id of `owner`. */
  ownerId?: Maybe<Scalars['ID']['output']>;
};

/** A page of accounts. */
export type AccountConnection = {
  /** The same items, each with its cursor. */
  edges: Array<AccountEdge>;
  /** The page's items. */
  nodes: Array<Account>;
  /** How to go on. */
  pageInfo: PageInfo;
  /** The items on all pages. They are counted only on request. */
  totalCount: Scalars['Int']['output'];
};

/** A place in a list of accounts. */
export type AccountEdge = {
  /** Pass it as `after` to go on from this item. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Account;
};

/** A new account, or changes to one. A field left out is kept, and a field set to null is cleared. */
export type AccountInput = {
  /** The country of its tasks that name none, by ISO 3166 code or English name. */
  country?: InputMaybe<Scalars['String']['input']>;
  /** The department of its tasks that name none. */
  department?: InputMaybe<Scalars['String']['input']>;
  /** Your own id for the account. It compares exactly. */
  id: Scalars['ID']['input'];
  /** The name to show. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** The clerk whom the `account` strategy tries first. */
  ownerId?: InputMaybe<Scalars['ID']['input']>;
};

/** Parameters of the `account` strategy. */
export type AccountParams = {
  /** The account. The default is the task's. */
  accountId?: InputMaybe<Scalars['ID']['input']>;
  /** Chooses among clerks who fit equally well. The default is `leastLoaded`. */
  pick?: InputMaybe<ClerkPicker>;
  /** Filters that a clerk must all pass. */
  where?: InputMaybe<Array<ClerkFilter>>;
};

/** Parameters of the `adaptive` strategy. */
export type AdaptiveParams = {
  /** With `DECAY`, what each outcome multiplies all scores by. */
  decay?: Scalars['Float']['input'];
  /** How an outcome changes the scores. */
  learning?: Learning;
  /** The name under which the scores are stored. */
  name: Scalars['String']['input'];
  /** The strategies. Ties keep this order. */
  strategies: Array<StrategyInput>;
};

/** Parameters of the `allOf` condition. */
export type AllOfCondition = {
  /** The conditions, which must all hold. */
  conditions: Array<TaskCondition>;
};

/** Parameters of the `allOf` filter. */
export type AllOfFilter = {
  /** The filters, which must all pass. */
  filters: Array<ClerkFilter>;
};

/** Parameters of the `anyOf` condition. */
export type AnyOfCondition = {
  /** The conditions, of which one is enough. */
  conditions: Array<TaskCondition>;
};

/** Parameters of the `anyOf` filter. */
export type AnyOfFilter = {
  /** The filters, of which one is enough. */
  filters: Array<ClerkFilter>;
};

/** A named value of your own. */
export type Attribute = {
  /** The attribute's name. */
  name: Scalars['String']['output'];
  /** Its value. */
  value: Scalars['String']['output'];
};

/** Parameters of the `attribute` condition. */
export type AttributeCondition = {
  /** The values that pass. They compare exactly. */
  in: Array<Scalars['String']['input']>;
  /** The attribute's name. */
  name: Scalars['String']['input'];
};

/** Parameters of the `attribute` filter. */
export type AttributeFilter = {
  /** The values that pass. They compare exactly. */
  in: Array<Scalars['String']['input']>;
  /** The attribute's name. */
  name: Scalars['String']['input'];
};

/** A named value of your own, for `attribute` filters and conditions. */
export type AttributeInput = {
  /** The attribute's name. */
  name: Scalars['String']['input'];
  /** Its value. */
  value: Scalars['String']['input'];
};

/** How `auto` chooses among the strategies that can handle a task. */
export type AutoOrder =
  /** The one whose clerk has the lowest load. */
  | 'COST'
  /** The first with a free clerk, from the highest priority down. */
  | 'PRIORITY';

/** Parameters of the `auto` strategy. */
export type AutoParams = {
  /** How to choose among the strategies that apply. */
  by?: AutoOrder;
  /** Chooses among clerks who fit equally well. The default is `leastLoaded`. */
  pick?: InputMaybe<ClerkPicker>;
  /** Filters that a clerk must all pass. */
  where?: InputMaybe<Array<ClerkFilter>>;
};

/** How the tasks of a batch share the free clerks. */
export type BatchMode =
  /** One by one, as separate calls of `resolve` would. */
  | 'IN_ORDER'
  /** Together, so that an early task does not take a later one's only clerk. */
  | 'OPTIMAL';

/** A person who takes tasks. */
export type Clerk = {
  /** When the clerk is away. */
  absences: Array<Absence>;
  /** Anything else to filter on. */
  attributes: Array<Attribute>;
  /** Whether the clerk is signed in and takes tasks. */
  available: Scalars['Boolean']['output'];
  /** The highest `load`. Null means no limit. */
  capacity?: Maybe<Scalars['Int']['output']>;
  /** The countries served, as ISO 3166 alpha-2 codes. */
  countries: Array<Scalars['String']['output']>;
  /** The departments the clerk works in. */
  departments: Array<Scalars['String']['output']>;
  /** Who stands in for the clerk. */
  deputy?: Maybe<Clerk>;
  /** The id of `deputy`. */
  deputyId?: Maybe<Scalars['ID']['output']>;
  /** An address for your own use. */
  email?: Maybe<Scalars['String']['output']>;
  /** The id that you gave. */
  id: Scalars['ID']['output'];
  /** Null means at any rate. */
  intake?: Maybe<Intake>;
  /** The languages the clerk speaks. */
  languages: Array<Scalars['String']['output']>;
  /** The total cost of offered and assigned tasks. */
  load: Scalars['Int']['output'];
  /** How many offers in a row may lapse before the clerk is signed out, if that is limited. */
  maxMissedOffers?: Maybe<Scalars['Int']['output']>;
  /** The name to show; the id if none was given. */
  name: Scalars['String']['output'];
  /** Whether the clerk has left, and shows in history only. */
  removed: Scalars['Boolean']['output'];
  /** When the clerk works. No shifts means always. */
  shifts: Array<Shift>;
  /** What the clerk can do. */
  skills: Array<Skill>;
  /** Whether the clerk is free right now. */
  status: ClerkStatus;
  /** The IANA time zone of the shifts and absences. */
  timeZone: Scalars['String']['output'];
  /** The clerk's share under the `weighted` picker. */
  weight: Scalars['Int']['output'];
  /** The pause after completing a task, if any. */
  wrapUpSeconds?: Maybe<Scalars['Int']['output']>;
};

/** A page of clerks. */
export type ClerkConnection = {
  /** The same items, each with its cursor. */
  edges: Array<ClerkEdge>;
  /** The page's items. */
  nodes: Array<Clerk>;
  /** How to go on. */
  pageInfo: PageInfo;
  /** The items on all pages. They are counted only on request. */
  totalCount: Scalars['Int']['output'];
};

/** A place in a list of clerks. */
export type ClerkEdge = {
  /** Pass it as `after` to go on from this item. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Clerk;
};

/** A test that a clerk must pass. Give exactly one of the fields. */
export type ClerkFilter =
  /** The clerk passes all of these filters. */
  { allOf: AllOfFilter; anyOf?: never; attribute?: never; country?: never; department?: never; id?: never; language?: never; not?: never; skill?: never; }
  |  /** The clerk passes at least one of these filters. */
  { allOf?: never; anyOf: AnyOfFilter; attribute?: never; country?: never; department?: never; id?: never; language?: never; not?: never; skill?: never; }
  |  /** The clerk has an attribute with one of these values. */
  { allOf?: never; anyOf?: never; attribute: AttributeFilter; country?: never; department?: never; id?: never; language?: never; not?: never; skill?: never; }
  |  /** The clerk serves one of these countries. */
  { allOf?: never; anyOf?: never; attribute?: never; country: CountryFilter; department?: never; id?: never; language?: never; not?: never; skill?: never; }
  |  /** The clerk is in one of these departments. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department: DepartmentFilter; id?: never; language?: never; not?: never; skill?: never; }
  |  /** The clerk is one of these. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department?: never; id: IdFilter; language?: never; not?: never; skill?: never; }
  |  /** The clerk speaks one of these languages. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department?: never; id?: never; language: LanguageFilter; not?: never; skill?: never; }
  |  /** The clerk fails this filter. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department?: never; id?: never; language?: never; not: NotFilter; skill?: never; }
  |  /** The clerk has a skill at some level or higher. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department?: never; id?: never; language?: never; not?: never; skill: SkillFilter; };

/** A new clerk, or changes to one. A field left out is kept, a field set to null goes back to its default, and a list is replaced whole. */
export type ClerkInput = {
  /** When the clerk is away. */
  absences?: InputMaybe<Array<AbsenceInput>>;
  /** Anything else to filter on. */
  attributes?: InputMaybe<Array<AttributeInput>>;
  /** Whether the clerk is signed in and takes tasks. The default is true. */
  available?: InputMaybe<Scalars['Boolean']['input']>;
  /** The most total cost of open tasks, 0 or more. The default is no limit. */
  capacity?: InputMaybe<Scalars['Int']['input']>;
  /** The countries the clerk serves, by ISO 3166 code or English name. */
  countries?: InputMaybe<Array<Scalars['String']['input']>>;
  /** The departments the clerk works in. */
  departments?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Who stands in: a clerk on the roster or in the same call. */
  deputyId?: InputMaybe<Scalars['ID']['input']>;
  /** An address for your own use. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** Your own id for the clerk. It compares exactly. */
  id: Scalars['ID']['input'];
  /** How fast the clerk may be given tasks. The default is no limit. */
  intake?: InputMaybe<IntakeInput>;
  /** The languages the clerk speaks. */
  languages?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Signs the clerk out when this many offers in a row have lapsed. The default is never. */
  maxMissedOffers?: InputMaybe<Scalars['Int']['input']>;
  /** The name to show. The default is the id. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** When the clerk works. No shifts means always. */
  shifts?: InputMaybe<Array<ShiftInput>>;
  /** What the clerk can do. */
  skills?: InputMaybe<Array<SkillInput>>;
  /** The IANA time zone of the shifts and absences. The default is `UTC`. */
  timeZone?: InputMaybe<Scalars['String']['input']>;
  /** The clerk's share under the `weighted` picker, at least 1. The default is 1. */
  weight?: InputMaybe<Scalars['Int']['input']>;
  /** How long the clerk gets no task after completing one. The default is no pause. */
  wrapUpSeconds?: InputMaybe<Scalars['Int']['input']>;
};

/** Parameters of the `clerk` strategy. */
export type ClerkParams = {
  /** Follows the chain of deputies past whoever is unavailable, absent or off shift. */
  deputies?: Scalars['Boolean']['input'];
  /** The clerk. */
  id: Scalars['ID']['input'];
};

/** A way of choosing one of several free clerks who fit equally well. Give exactly one of the fields. */
export type ClerkPicker =
  /** The lowest open load. Ties go to the longest idle. */
  { leastLoaded: LeastLoadedPicker; longestIdle?: never; random?: never; roundRobin?: never; specialist?: never; weighted?: never; }
  |  /** The one whose last assignment is oldest. */
  { leastLoaded?: never; longestIdle: LongestIdlePicker; random?: never; roundRobin?: never; specialist?: never; weighted?: never; }
  |  /** Anyone, with equal chances. */
  { leastLoaded?: never; longestIdle?: never; random: RandomPicker; roundRobin?: never; specialist?: never; weighted?: never; }
  |  /** The next id after the last one picked. Whoever a filter leaves out keeps their turn. */
  { leastLoaded?: never; longestIdle?: never; random?: never; roundRobin: RoundRobinPicker; specialist?: never; weighted?: never; }
  |  /** The one whom other work needs least, so that all-rounders stay free: the fewest departments, then the fewest skills, languages and countries. Ties go to the least loaded. */
  { leastLoaded?: never; longestIdle?: never; random?: never; roundRobin?: never; specialist: SpecialistPicker; weighted?: never; }
  |  /** Each in proportion to their `weight`, evenly interleaved. */
  { leastLoaded?: never; longestIdle?: never; random?: never; roundRobin?: never; specialist?: never; weighted: WeightedPicker; };

/** Whether a clerk could take a task of cost 1, or the first reason why not. */
export type ClerkStatus =
  /** Has time off. */
  | 'ABSENT'
  /** Has no room left. */
  | 'AT_CAPACITY'
  /** Could take a task now. */
  | 'FREE'
  /** Has lately been given as many tasks as `intake` allows. */
  | 'INTAKE_LIMIT'
  /** Is outside working hours. */
  | 'OFF_SHIFT'
  /** Is not signed in. */
  | 'UNAVAILABLE'
  /** Has just completed a task, and is within `wrapUpSeconds`. */
  | 'WRAPPING_UP';

/** Parameters of the `country` condition. */
export type CountryCondition = {
  /** ISO 3166 codes or English names. */
  in: Array<Scalars['String']['input']>;
};

/** Parameters of the `country` filter. */
export type CountryFilter = {
  /** ISO 3166 codes or English names. The default is the task's, else its account's. */
  in?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** Parameters of the `country` strategy. */
export type CountryParams = {
  /** An ISO 3166 code or English name. The default is the task's, else its account's. */
  country?: InputMaybe<Scalars['String']['input']>;
  /** Chooses among clerks who fit equally well. The default is `leastLoaded`. */
  pick?: InputMaybe<ClerkPicker>;
  /** Filters that a clerk must all pass. */
  where?: InputMaybe<Array<ClerkFilter>>;
};

/** Who would get a task, and why. */
export type Decision = {
  /** Null if no one who fits is free. */
  clerk?: Maybe<Clerk>;
  /** Why this clerk, or why no one. */
  explanation: Explanation;
  /** The branch names down to the one that decided. */
  path: Array<Scalars['String']['output']>;
  /** The saved policies that were used. */
  policies: Array<PolicyVersion>;
  /** The branch of `StrategyInput` that was called; or `byHand` or `lastHolder`, where no strategy decided. */
  strategy: Scalars['String']['output'];
};

/** Parameters of the `department` condition. */
export type DepartmentCondition = {
  /** The departments. */
  in: Array<Scalars['String']['input']>;
};

/** Parameters of the `department` filter. */
export type DepartmentFilter = {
  /** The departments. The default is the task's, else its account's. */
  in?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** Parameters of the `department` strategy. */
export type DepartmentParams = {
  /** The department. The default is the task's, else its account's. */
  department?: InputMaybe<Scalars['String']['input']>;
  /** Chooses among clerks who fit equally well. The default is `leastLoaded`. */
  pick?: InputMaybe<ClerkPicker>;
  /** Filters that a clerk must all pass. */
  where?: InputMaybe<Array<ClerkFilter>>;
};

/** One change of a task. */
export type Event = {
  /** The name of the key whose request caused it. Null for a timer, or without keys. */
  actor?: Maybe<Scalars['String']['output']>;
  /** The clerk concerned, if any. */
  clerk?: Maybe<Clerk>;
  /** When it happened. */
  createdAt: Scalars['DateTime']['output'];
  /** Ids count up without gaps. Pass one as `after` to go on. */
  id: Scalars['ID']['output'];
  /** Who had the task or its offer until this event. May be the same as `clerk`. */
  previousClerk?: Maybe<Clerk>;
  /** The task as it is now, not as it was then. */
  task: Task;
  /** What happened. */
  type: EventType;
};

/** What happened to a task. */
export type EventType =
  /** The clerk did not answer the offer in time. */
  | 'OFFER_EXPIRED'
  /** The clerk was given it, or accepted it. */
  | 'TASK_ASSIGNED'
  /** It was withdrawn. */
  | 'TASK_CANCELLED'
  /** It was done. */
  | 'TASK_COMPLETED'
  /** The clerk declined the offer. */
  | 'TASK_DECLINED'
  /** It was put on hold, or the end of its hold was changed. */
  | 'TASK_HELD'
  /** It was offered to the clerk. */
  | 'TASK_OFFERED'
  /** It began to wait, or was reassigned and still waits. */
  | 'TASK_QUEUED'
  /** It was opened again. The next event says where it went. */
  | 'TASK_REOPENED'
  /** Its hold ended. The next event says where it went. */
  | 'TASK_RESUMED'
  /** Its facts were changed. */
  | 'TASK_UPDATED';

/** Why a decision fell as it did. */
export type Explanation = {
  /** The searches, in the order in which they were tried. */
  steps: Array<Step>;
  /** The reason in words. The wording may change. */
  summary: Scalars['String']['output'];
};

/** Parameters of the `firstOf` strategy. */
export type FirstOfParams = {
  /** Goes on past a plug-in that fails, with a note, and does not fail the request. */
  skipFailures?: Scalars['Boolean']['input'];
  /** The strategies, in the order to try them. */
  strategies: Array<StrategyInput>;
};

/** Parameters of the `id` filter. */
export type IdFilter = {
  /** The clerks' ids. */
  in: Array<Scalars['ID']['input']>;
};

/** How fast a clerk is given tasks. */
export type Intake = {
  /** The window's length in seconds. */
  perSeconds: Scalars['Int']['output'];
  /** The most tasks in any one window. */
  tasks: Scalars['Int']['output'];
};

/** A limit on how fast a clerk is given tasks. */
export type IntakeInput = {
  /** The window's length in seconds, at least 1. */
  perSeconds: Scalars['Int']['input'];
  /** The most tasks in any one window, at least 1. */
  tasks: Scalars['Int']['input'];
};

/** Parameters of the `language` filter. */
export type LanguageFilter = {
  /** The languages. The default is the task's. */
  in?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** How `adaptive` scores its strategies. */
export type Learning =
  /** The strategy used gains or loses 1; then all scores decay. */
  | 'DECAY'
  /** A success moves the strategy used to the front. */
  | 'MOVE_TO_FRONT';

/** Parameters of the `leastLoaded` picker. */
export type LeastLoadedPicker = {
  /** Compares the share of capacity in use. Without a capacity, that share is 0. */
  relative?: Scalars['Boolean']['input'];
};

/** The `longestIdle` picker has no parameters. */
export type LongestIdlePicker = {
  /** Unused: GraphQL needs one field. */
  _?: InputMaybe<Scalars['Boolean']['input']>;
};

/** Parameters of the `match` strategy. */
export type MatchParams = {
  /** Chooses among clerks who fit equally well. The default is `leastLoaded`. */
  pick?: InputMaybe<ClerkPicker>;
  /** Filters that a clerk must all pass. */
  where?: InputMaybe<Array<ClerkFilter>>;
};

/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type Mutation = {
  /**
   * Takes an offer, which assigns the task.
   *
   * Needs the role `router`.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  acceptTask: Task;
  /**
   * Adds an absence, such as a holiday, to many clerks, and keeps their others. Gives how many passed `where`.
   *
   * Needs the role `admin`.
   */
  addAbsence: Scalars['Int']['output'];
  /**
   * Gives an open task to the clerk whom a person chose, at once and with no offer.
   *
   * Needs the role `router`.
   */
  assignTask: Resolution;
  /**
   * Withdraws a task that has not been completed.
   *
   * Needs the role `router`.
   */
  cancelTask: Task;
  /**
   * Ends a task that is assigned or on hold, and frees its capacity.
   *
   * Needs the role `router`.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  completeTask: Task;
  /**
   * Turns an offer down. The task goes on to others.
   *
   * Needs the role `router`.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  declineTask: Task;
  /**
   * Sets an open task aside. It then takes no capacity, and is not routed.
   *
   * Needs the role `router`.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  holdTask: Task;
  /**
   * Takes a task from its holder, and routes it again.
   *
   * Needs the role `router`.
   */
  reassignTask: Resolution;
  /**
   * Deletes an account. Its tasks keep their `accountId`. False if there was none.
   *
   * Needs the role `admin`.
   */
  removeAccount: Scalars['Boolean']['output'];
  /**
   * Takes a clerk off the roster and routes their open tasks again. History still shows them. False if there was no such clerk.
   *
   * Needs the role `admin`.
   */
  removeClerk: Scalars['Boolean']['output'];
  /**
   * Stops a policy from routing. Its versions stay readable. False if there was none.
   *
   * Needs the role `admin`.
   */
  removePolicy: Scalars['Boolean']['output'];
  /**
   * Opens a completed or cancelled task again. It goes to its last holder if they are free, and else by its strategy.
   *
   * Needs the role `router`.
   */
  reopenTask: Task;
  /**
   * Says how an assignment went, for the `satisfaction` and `adaptive` strategies.
   *
   * Needs the role `router`.
   */
  reportOutcome: Resolution;
  /**
   * Chooses a clerk and records why. Finding no one is a result, not an error.
   *
   * Needs the role `router`.
   */
  resolve: Resolution;
  /**
   * Routes many tasks in one transaction. The results are in the order of `tasks`.
   *
   * Needs the role `router`.
   */
  resolveBatch: Array<Resolution>;
  /**
   * Ends a task's hold. It goes to its last holder if they are free, and else by its strategy.
   *
   * Needs the role `router`.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  resumeTask: Task;
  /**
   * Saves a strategy as a policy's next version, unless it equals the latest.
   *
   * Needs the role `admin`.
   */
  savePolicy: Policy;
  /**
   * Signs a clerk in or out. It never makes a clerk.
   *
   * Needs the role `router`.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  setAvailability: Clerk;
  /**
   * Changes an open task. One that waits is routed anew; any other keeps its clerk.
   *
   * Needs the role `router`.
   */
  updateTask: Task;
  /**
   * Adds or changes accounts: all of them, or none.
   *
   * Needs the role `admin`.
   */
  upsertAccounts: Array<Account>;
  /**
   * Adds or changes clerks: all of them, or none.
   *
   * Needs the role `admin`.
   */
  upsertClerks: Array<Clerk>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationAcceptTaskArgs = {
  clerkId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationAddAbsenceArgs = {
  absence: AbsenceInput;
  where?: InputMaybe<Array<ClerkFilter>>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationAssignTaskArgs = {
  clerkId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationCancelTaskArgs = {
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationCompleteTaskArgs = {
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
  outcome?: InputMaybe<OutcomeInput>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationDeclineTaskArgs = {
  clerkId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationHoldTaskArgs = {
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
  until?: InputMaybe<Scalars['DateTime']['input']>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationReassignTaskArgs = {
  changes?: InputMaybe<TaskChanges>;
  exclude?: InputMaybe<Array<Scalars['ID']['input']>>;
  excludeHolder?: Scalars['Boolean']['input'];
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
  input?: InputMaybe<StrategyInput>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationRemoveAccountArgs = {
  id: Scalars['ID']['input'];
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationRemoveClerkArgs = {
  id: Scalars['ID']['input'];
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationRemovePolicyArgs = {
  name: Scalars['String']['input'];
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationReopenTaskArgs = {
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationReportOutcomeArgs = {
  outcome: OutcomeInput;
  resolutionId: Scalars['ID']['input'];
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationResolveArgs = {
  assignTo?: InputMaybe<Scalars['ID']['input']>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: StrategyInput;
  task?: InputMaybe<TaskInput>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationResolveBatchArgs = {
  input: StrategyInput;
  mode?: BatchMode;
  tasks: Array<TaskInput>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationResumeTaskArgs = {
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationSavePolicyArgs = {
  name: Scalars['String']['input'];
  strategy: StrategyInput;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationSetAvailabilityArgs = {
  available: Scalars['Boolean']['input'];
  clerkId: Scalars['ID']['input'];
  releaseTasks?: Scalars['Boolean']['input'];
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationUpdateTaskArgs = {
  changes: TaskChanges;
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationUpsertAccountsArgs = {
  accounts: Array<AccountInput>;
};


/** Changes. Each is answered once it is durable, and a refused one changes nothing. */
export type MutationUpsertClerksArgs = {
  clerks: Array<ClerkInput>;
};

/** Parameters of the `not` condition. */
export type NotCondition = {
  /** The condition that must not hold. */
  condition: TaskCondition;
};

/** Parameters of the `not` filter. */
export type NotFilter = {
  /** The filter that must not pass. */
  filter: ClerkFilter;
};

/** How an assignment went. */
export type Outcome = {
  /** When it was reported. */
  createdAt: Scalars['DateTime']['output'];
  /** The review of the clerk, from 1 to 5. */
  rating?: Maybe<Scalars['Int']['output']>;
  /** Whether it went well. */
  success: Scalars['Boolean']['output'];
};

/** How an assignment went. */
export type OutcomeInput = {
  /** A review of the clerk, from 1 to 5, for the `satisfaction` strategy. */
  rating?: InputMaybe<Scalars['Int']['input']>;
  /** What the `adaptive` strategy learns from. */
  success?: Scalars['Boolean']['input'];
};

/** Where a page stands in its list. */
export type PageInfo = {
  /** The last item's cursor, if any. Pass it as `after` to get the next page. */
  endCursor?: Maybe<Scalars['String']['output']>;
  /** Whether more items follow. */
  hasNextPage: Scalars['Boolean']['output'];
  /** Whether the page starts after a cursor. */
  hasPreviousPage: Scalars['Boolean']['output'];
  /** The first item's cursor, if any. */
  startCursor?: Maybe<Scalars['String']['output']>;
};

/** One parameter of a branch. */
export type ParameterInfo = {
  /** The values allowed, or the branches if its type is a family. */
  choices?: Maybe<Array<Scalars['String']['output']>>;
  /** Its value when it is left out. */
  defaultValue?: Maybe<Scalars['JSON']['output']>;
  /** What it means. */
  description: Scalars['String']['output'];
  /** Its own fields if its type is a plain input object, and otherwise none. */
  fields: Array<ParameterInfo>;
  /** The greatest value allowed. */
  max?: Maybe<Scalars['Float']['output']>;
  /** The least value allowed. */
  min?: Maybe<Scalars['Float']['output']>;
  /** The parameter's name. */
  name: Scalars['String']['output'];
  /** Whether a caller must give it. */
  required: Scalars['Boolean']['output'];
  /** Its type as GraphQL writes it, such as `[String!]`. */
  type: Scalars['String']['output'];
};

/** One version of a saved strategy. */
export type Policy = {
  /** When this version was saved. */
  createdAt: Scalars['DateTime']['output'];
  /** The name that the `policy` strategy calls it by. */
  name: Scalars['String']['output'];
  /** Whether it was removed, so that it no longer routes. */
  removed: Scalars['Boolean']['output'];
  /** The name of the key that saved this version. Null on a server without keys. */
  savedBy?: Maybe<Scalars['String']['output']>;
  /** The `StrategyInput`, with its defaults filled in. */
  strategy: Scalars['JSON']['output'];
  /** Versions count up from 1, and never change. */
  version: Scalars['Int']['output'];
};

/** Parameters of the `policy` strategy. */
export type PolicyParams = {
  /** The name that it was saved under. */
  name: Scalars['String']['input'];
  /** If there is no such policy, uses the policy `default`, else anyone. */
  orDefault?: Scalars['Boolean']['input'];
  /** The version. The default is the latest. */
  version?: InputMaybe<Scalars['Int']['input']>;
};

/** Names a version of a policy. */
export type PolicyVersion = {
  /** The policy's name. */
  name: Scalars['String']['output'];
  /** The version that was used. */
  version: Scalars['Int']['output'];
};

/** Parameters of the `priority` condition. */
export type PriorityCondition = {
  /** The lowest priority that passes. */
  atLeast: Scalars['Int']['input'];
};

/** What the role `reader` may read. Nothing here changes anything. */
export type Query = {
  /** One account, or null if there is none. */
  account?: Maybe<Account>;
  /** Accounts, by id. */
  accounts: AccountConnection;
  /**
   * One clerk, or null if there is none on the roster.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  clerk?: Maybe<Clerk>;
  /** The roster by id, whether free or not. */
  clerks: ClerkConnection;
  /**
   * Changes of tasks, oldest first.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  events: Array<Event>;
  /** Whether the server was started with `--demo`, so that its roster is made up. */
  isDemo: Scalars['Boolean']['output'];
  /**
   * The newest event's id, or 0. Pass it as `after` to follow on.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  lastEventId: Scalars['ID']['output'];
  /** The latest version of each policy, by name. */
  policies: Array<Policy>;
  /** One policy, or null if there is none. */
  policy?: Maybe<Policy>;
  /** Every version of one policy, oldest first, even if it was removed. */
  policyVersions: Array<Policy>;
  /** Says whom `resolve` would choose, and why. */
  preview: Decision;
  /** Each department that has clerks or waiting tasks, by name. */
  queues: Array<Queue>;
  /** One resolution as it was recorded, or null if there is none. */
  resolution?: Maybe<Resolution>;
  /** Recorded decisions, oldest first. */
  resolutions: ResolutionConnection;
  /** Counts and waits of the tasks of one period. */
  statistics: Statistics;
  /** `statistics` for each step from `from` on. The last period ends at `to`. */
  statisticsSeries: Array<StatisticsPeriod>;
  /** The branches of a family, plug-ins included. */
  strategies: Array<StrategyInfo>;
  /**
   * One task, or null if there is none.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  task?: Maybe<Task>;
  /**
   * Tasks, in the order in which they came.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  tasks: TaskConnection;
  /**
   * Who is asking.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  viewer: Viewer;
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryAccountArgs = {
  id: Scalars['ID']['input'];
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryAccountsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryClerkArgs = {
  id: Scalars['ID']['input'];
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryClerksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
  search?: InputMaybe<Scalars['String']['input']>;
  where?: InputMaybe<Array<ClerkFilter>>;
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryEventsArgs = {
  after?: InputMaybe<Scalars['ID']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  first?: Scalars['Int']['input'];
  taskId?: InputMaybe<Scalars['ID']['input']>;
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryPolicyArgs = {
  name: Scalars['String']['input'];
  version?: InputMaybe<Scalars['Int']['input']>;
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryPolicyVersionsArgs = {
  name: Scalars['String']['input'];
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryPreviewArgs = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  input: StrategyInput;
  task?: InputMaybe<TaskInput>;
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryResolutionArgs = {
  id: Scalars['ID']['input'];
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryResolutionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  first?: Scalars['Int']['input'];
  taskId?: InputMaybe<Scalars['ID']['input']>;
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryStatisticsArgs = {
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  department?: InputMaybe<Scalars['String']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  withinSeconds?: Scalars['Int']['input'];
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryStatisticsSeriesArgs = {
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  department?: InputMaybe<Scalars['String']['input']>;
  from: Scalars['DateTime']['input'];
  stepSeconds: Scalars['Int']['input'];
  to: Scalars['DateTime']['input'];
  withinSeconds?: Scalars['Int']['input'];
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryStrategiesArgs = {
  family?: Scalars['String']['input'];
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryTaskArgs = {
  id: Scalars['ID']['input'];
};


/** What the role `reader` may read. Nothing here changes anything. */
export type QueryTasksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  createdFrom?: InputMaybe<Scalars['DateTime']['input']>;
  createdTo?: InputMaybe<Scalars['DateTime']['input']>;
  department?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
  newestFirst?: Scalars['Boolean']['input'];
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<TaskStatus>;
};

/** One department as it stands now. */
export type Queue = {
  /** Its clerks who are available, not absent and on shift. */
  clerksAtWork: Scalars['Int']['output'];
  /** Those of them who could take a task of cost 1 now. */
  clerksFree: Scalars['Int']['output'];
  /** Its name. Null in the row for the tasks and clerks that have no department. */
  department?: Maybe<Scalars['String']['output']>;
  /** When the oldest waiting task was created. Null if none waits. */
  oldestCreatedAt?: Maybe<Scalars['DateTime']['output']>;
  /** How many of those are past their `dueAt`. */
  overdue: Scalars['Int']['output'];
  /** How many of its tasks are `QUEUED`. */
  waiting: Scalars['Int']['output'];
};

/** Parameters of the `random` picker. */
export type RandomPicker = {
  /** The same seed after the same history gives the same pick. */
  seed?: InputMaybe<Scalars['Int']['input']>;
};

/** The clerks who were passed over for one reason. */
export type Rejection = {
  /** How many. */
  count: Scalars['Int']['output'];
  /** Why. */
  reason: RejectionReason;
};

/** Why a clerk was passed over. Each counts under the first of these that applies. */
export type RejectionReason =
  /** Has time off. */
  | 'ABSENT'
  /** Has no room for the task's cost. */
  | 'AT_CAPACITY'
  /** Has declined this task, let an offer of it expire, or was excluded from it. */
  | 'DECLINED'
  /** Failed a filter, or a demand of the strategy. */
  | 'FILTERED'
  /** Has lately been given as many tasks as `intake` allows. */
  | 'INTAKE_LIMIT'
  /** Is outside working hours. */
  | 'OFF_SHIFT'
  /** Is not signed in. */
  | 'UNAVAILABLE'
  /** Has just completed a task, and is within `wrapUpSeconds`. */
  | 'WRAPPING_UP';

/** A decision that was recorded. */
export type Resolution = {
  /** Who was chosen. Null if no one who fits was free. */
  clerk?: Maybe<Clerk>;
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** Why this clerk, or why no one. */
  explanation: Explanation;
  /** Its id, for `resolution` and `reportOutcome`. */
  id: Scalars['ID']['output'];
  /** The `StrategyInput`, with its defaults filled in. */
  input: Scalars['JSON']['output'];
  /** How it went, if reported. */
  outcome?: Maybe<Outcome>;
  /** The branch names down to the one that decided. */
  path: Array<Scalars['String']['output']>;
  /** The saved policies that were used. */
  policies: Array<PolicyVersion>;
  /** The branch of `StrategyInput` that was called; or `byHand` or `lastHolder`, where no strategy decided. */
  strategy: Scalars['String']['output'];
  /** The task as it is now. Null if `resolve` was called without one. */
  task?: Maybe<Task>;
};

/** A page of resolutions. */
export type ResolutionConnection = {
  /** The same items, each with its cursor. */
  edges: Array<ResolutionEdge>;
  /** The page's items. */
  nodes: Array<Resolution>;
  /** How to go on. */
  pageInfo: PageInfo;
  /** The items on all pages. They are counted only on request. */
  totalCount: Scalars['Int']['output'];
};

/** A place in a list of resolutions. */
export type ResolutionEdge = {
  /** Pass it as `after` to go on from this item. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Resolution;
};

/** Parameters of the `roundRobin` picker. */
export type RoundRobinPicker = {
  /** Requests that name one rotation share it. By default each pool has its own. */
  rotation?: InputMaybe<Scalars['String']['input']>;
};

/** One case of the `rules` strategy. */
export type RuleInput = {
  /** The strategy that then decides. */
  then: StrategyInput;
  /** When the case applies. */
  when: TaskCondition;
};

/** Parameters of the `rules` strategy. */
export type RulesParams = {
  /** The cases, in the order to test them. */
  cases: Array<RuleInput>;
  /** Decides if no case applies. */
  otherwise?: InputMaybe<StrategyInput>;
};

/** Parameters of the `satisfaction` strategy. */
export type SatisfactionParams = {
  /** Leaves out clerks with fewer reviews in the window. */
  minReviews?: Scalars['Int']['input'];
  /** Chooses among clerks who fit equally well. The default is `leastLoaded`. */
  pick?: InputMaybe<ClerkPicker>;
  /** Filters that a clerk must all pass. */
  where?: InputMaybe<Array<ClerkFilter>>;
  /** How many days back reviews count. */
  withinDays?: Scalars['Int']['input'];
};

/** A clerk's weekly working hours. */
export type Shift = {
  /** The days on which it starts. */
  days: Array<Weekday>;
  /** The start, as `HH:MM` in the clerk's time zone. */
  from: Scalars['String']['output'];
  /** The end, excluded. It may be on the next day. */
  to: Scalars['String']['output'];
};

/** Weekly working hours, in the clerk's time zone. */
export type ShiftInput = {
  /** The days on which the shift starts. */
  days: Array<Weekday>;
  /** The start, as `HH:MM`. */
  from: Scalars['String']['input'];
  /** The end, as `HH:MM`, excluded. If it is not after `from`, it is on the next day. */
  to: Scalars['String']['input'];
};

/** Something that a clerk can do. */
export type Skill = {
  /** From 1 to 100. */
  level: Scalars['Int']['output'];
  /** The skill's name. */
  name: Scalars['String']['output'];
};

/** Parameters of the `skill` filter. */
export type SkillFilter = {
  /** The least level, from 1 to 100. */
  minLevel?: Scalars['Int']['input'];
  /** The skill's name. */
  name: Scalars['String']['input'];
};

/** A skill that a clerk has. */
export type SkillInput = {
  /** How good the clerk is at it, from 1 to 100. */
  level?: Scalars['Int']['input'];
  /** The skill's name. */
  name: Scalars['String']['input'];
};

/** A skill that a task takes. */
export type SkillNeed = {
  /** The least level that will do. */
  minLevel: Scalars['Int']['output'];
  /** The skill's name. */
  name: Scalars['String']['output'];
};

/** A skill that a clerk must have. */
export type SkillNeedInput = {
  /** The least level, from 1 to 100. */
  minLevel?: Scalars['Int']['input'];
  /** The skill's name. */
  name: Scalars['String']['input'];
};

/** Parameters of the `skills` strategy. */
export type SkillsParams = {
  /** Chooses among clerks who fit equally well. The default is `leastLoaded`. */
  pick?: InputMaybe<ClerkPicker>;
  /** Skills that only add to the score. */
  preferred?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Skills that the clerk must all have. The default is the task's. */
  required?: InputMaybe<Array<SkillNeedInput>>;
  /** Filters that a clerk must all pass. */
  where?: InputMaybe<Array<ClerkFilter>>;
};

/** The `specialist` picker has no parameters. */
export type SpecialistPicker = {
  /** Unused: GraphQL needs one field. */
  _?: InputMaybe<Scalars['Boolean']['input']>;
};

/** What became of the tasks that were created in a period. A wait runs from `createdAt` to the first assignment, which for an offer is its acceptance. A figure with no data is null. */
export type Statistics = {
  /** How many tasks were created. */
  arrived: Scalars['Int']['output'];
  /** How many of them have been assigned, at any time. */
  assigned: Scalars['Int']['output'];
  /** How many of them are `CANCELLED` now. */
  cancelled: Scalars['Int']['output'];
  /** How many of them are `COMPLETED` now. */
  completed: Scalars['Int']['output'];
  /** The mean wait of the assigned tasks. */
  meanWaitSeconds?: Maybe<Scalars['Float']['output']>;
  /** Their median wait, by nearest rank. */
  p50WaitSeconds?: Maybe<Scalars['Float']['output']>;
  /** The wait that 95% of them did not exceed. */
  p95WaitSeconds?: Maybe<Scalars['Float']['output']>;
  /** The share, from 0 to 1, that was assigned within `withinSeconds`. Tasks that still could be are left out. */
  serviceLevel?: Maybe<Scalars['Float']['output']>;
};

/** One step of a series. */
export type StatisticsPeriod = {
  /** Its first instant. */
  from: Scalars['DateTime']['output'];
  /** The figures of the tasks created in it. */
  statistics: Statistics;
  /** The first instant after it. */
  to: Scalars['DateTime']['output'];
};

/** One search that was tried. */
export type Step = {
  /** The strategy's own pool before `where`: `eligible` plus all rejections. */
  considered: Scalars['Int']['output'];
  /** How many of them fitted and were free. */
  eligible: Scalars['Int']['output'];
  /** A remark, such as why it was skipped. */
  note?: Maybe<Scalars['String']['output']>;
  /** The branch names down to the strategy that searched. */
  path: Array<Scalars['String']['output']>;
  /** Why the others were passed over. */
  rejections: Array<Rejection>;
};

/** Parameters of the `sticky` strategy. */
export type StickyParams = {
  /** What stays with one clerk, such as a customer. The default is the task's account. */
  key?: InputMaybe<Scalars['String']['input']>;
  /** Decides when no one has had the key, or its clerk is not free. */
  otherwise: StrategyInput;
};

/** One branch of a family, described so that a client can build a form for it. */
export type StrategyInfo = {
  /** What it does. */
  description: Scalars['String']['output'];
  /** The branch's name in the family's input. */
  name: Scalars['String']['output'];
  /** What it takes. */
  parameters: Array<ParameterInfo>;
  /** `auto` tries the highest priority first. */
  priority?: Maybe<Scalars['Int']['output']>;
  /** The profiles that have their own version of it. */
  profiles: Array<Scalars['String']['output']>;
};

/** A way of deciding which clerk gets a task. Give exactly one of the fields. */
export type StrategyInput =
  /** The account's owner or the owner's deputies; then a clerk of its country and department. */
  { account: AccountParams; adaptive?: never; auto?: never; clerk?: never; country?: never; department?: never; firstOf?: never; match?: never; policy?: never; rules?: never; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** As `firstOf`, but tries first whichever strategy has had the best outcomes. */
  { account?: never; adaptive: AdaptiveParams; auto?: never; clerk?: never; country?: never; department?: never; firstOf?: never; match?: never; policy?: never; rules?: never; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** Every strategy that can handle the task, within the task's department and skills. If none can: the policy `default`, else anyone. */
  { account?: never; adaptive?: never; auto: AutoParams; clerk?: never; country?: never; department?: never; firstOf?: never; match?: never; policy?: never; rules?: never; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** One named clerk, or a deputy while they are away. */
  { account?: never; adaptive?: never; auto?: never; clerk: ClerkParams; country?: never; department?: never; firstOf?: never; match?: never; policy?: never; rules?: never; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** A clerk who serves one country. */
  { account?: never; adaptive?: never; auto?: never; clerk?: never; country: CountryParams; department?: never; firstOf?: never; match?: never; policy?: never; rules?: never; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** A clerk of one department. */
  { account?: never; adaptive?: never; auto?: never; clerk?: never; country?: never; department: DepartmentParams; firstOf?: never; match?: never; policy?: never; rules?: never; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** Each strategy in turn, until one finds a free clerk. */
  { account?: never; adaptive?: never; auto?: never; clerk?: never; country?: never; department?: never; firstOf: FirstOfParams; match?: never; policy?: never; rules?: never; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** Anyone who passes the filters. */
  { account?: never; adaptive?: never; auto?: never; clerk?: never; country?: never; department?: never; firstOf?: never; match: MatchParams; policy?: never; rules?: never; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** A strategy that was saved with `savePolicy`. */
  { account?: never; adaptive?: never; auto?: never; clerk?: never; country?: never; department?: never; firstOf?: never; match?: never; policy: PolicyParams; rules?: never; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** The strategy of the first case whose condition holds. */
  { account?: never; adaptive?: never; auto?: never; clerk?: never; country?: never; department?: never; firstOf?: never; match?: never; policy?: never; rules: RulesParams; satisfaction?: never; skills?: never; sticky?: never; }
  |  /** The clerk with the best mean rating, pulled toward 3 by five phantom reviews. */
  { account?: never; adaptive?: never; auto?: never; clerk?: never; country?: never; department?: never; firstOf?: never; match?: never; policy?: never; rules?: never; satisfaction: SatisfactionParams; skills?: never; sticky?: never; }
  |  /** A clerk with every required skill and the highest sum of levels. */
  { account?: never; adaptive?: never; auto?: never; clerk?: never; country?: never; department?: never; firstOf?: never; match?: never; policy?: never; rules?: never; satisfaction?: never; skills: SkillsParams; sticky?: never; }
  |  /** Whoever was last assigned a task with this key, if they are free. */
  { account?: never; adaptive?: never; auto?: never; clerk?: never; country?: never; department?: never; firstOf?: never; match?: never; policy?: never; rules?: never; satisfaction?: never; skills?: never; sticky: StickyParams; };

/** What the role `reader` may follow, over WebSocket. */
export type Subscription = {
  /**
   * Changes of tasks as they are committed, each once and in order.
   *
   * Open to the role `clerk`, for what is that clerk's own.
   */
  events: Event;
};


/** What the role `reader` may follow, over WebSocket. */
export type SubscriptionEventsArgs = {
  after?: InputMaybe<Scalars['ID']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
};

/** A piece of work that was routed. */
export type Task = {
  /** How long an offer of it stands. */
  acceptWithinSeconds?: Maybe<Scalars['Int']['output']>;
  /** Its account, if known. */
  account?: Maybe<Account>;
  /** The id of its account, known or not. */
  accountId?: Maybe<Scalars['ID']['output']>;
  /** When `clerk` was assigned it. */
  assignedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Anything else for rules to test. */
  attributes: Array<Attribute>;
  /** Who has it or its offer, or had it when it was put on hold or ended. */
  clerk?: Maybe<Clerk>;
  /** How much of a clerk's capacity it takes up. */
  cost: Scalars['Int']['output'];
  /** Its ISO 3166 alpha-2 code, if given. */
  country?: Maybe<Scalars['String']['output']>;
  /** When it arrived. */
  createdAt: Scalars['DateTime']['output'];
  /** Who declined it, and is not asked again. */
  declinedBy: Array<Clerk>;
  /** The department that it was given. */
  department?: Maybe<Scalars['String']['output']>;
  /** When it is due. */
  dueAt?: Maybe<Scalars['DateTime']['output']>;
  /** The department that it counts under: its own, else its account's, else the first that its strategy searches. */
  effectiveDepartment?: Maybe<Scalars['String']['output']>;
  /** When it was completed or cancelled. Null while it is open. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** When its hold ends by itself. */
  heldUntil?: Maybe<Scalars['DateTime']['output']>;
  /** The id that you gave, or a generated one. */
  id: Scalars['ID']['output'];
  /** The language it is in. */
  language?: Maybe<Scalars['String']['output']>;
  /** When the open offer runs out. */
  offerExpiresAt?: Maybe<Scalars['DateTime']['output']>;
  /** Of waiting tasks, the highest priority is served first. */
  priority: Scalars['Int']['output'];
  /** Its latest resolution. While it is `QUEUED`, this says why it waits right now. */
  resolution: Resolution;
  /** The skills that it takes. */
  skills: Array<SkillNeed>;
  /** Where it is in its life. */
  status: TaskStatus;
  /** What it is about. */
  title?: Maybe<Scalars['String']['output']>;
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Pass it as `ifVersion`. */
  version: Scalars['Int']['output'];
  /** Why it waits right now. Null unless it is `QUEUED`. */
  whyWaiting?: Maybe<Explanation>;
};

/** Changes to a task. A field left out is kept, a field set to null goes back to its default, and a list is replaced whole. */
export type TaskChanges = {
  /** Makes the task an offer, which moves on if it is not accepted in this time. */
  acceptWithinSeconds?: InputMaybe<Scalars['Int']['input']>;
  /** The account it is for. */
  accountId?: InputMaybe<Scalars['ID']['input']>;
  /** Anything else for rules to test. */
  attributes?: InputMaybe<Array<AttributeInput>>;
  /** How much capacity it takes up, from 1 to 1,000,000. The default is 1. */
  cost?: InputMaybe<Scalars['Int']['input']>;
  /** The country it comes from, by ISO 3166 code or English name. */
  country?: InputMaybe<Scalars['String']['input']>;
  /** The department that should handle it. */
  department?: InputMaybe<Scalars['String']['input']>;
  /** When it is due. Of waiting tasks with one priority, the earliest is served first. */
  dueAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The language it is in. */
  language?: InputMaybe<Scalars['String']['input']>;
  /** Of waiting tasks, the highest priority is served first. The default is 0. */
  priority?: InputMaybe<Scalars['Int']['input']>;
  /** The skills that it takes. */
  skills?: InputMaybe<Array<SkillNeedInput>>;
  /** What the `words` condition reads. */
  title?: InputMaybe<Scalars['String']['input']>;
};

/** A test of the task. Give exactly one of the fields. */
export type TaskCondition =
  /** All of these conditions hold. */
  { allOf: AllOfCondition; anyOf?: never; attribute?: never; country?: never; department?: never; not?: never; priority?: never; waited?: never; words?: never; }
  |  /** At least one of these conditions holds. */
  { allOf?: never; anyOf: AnyOfCondition; attribute?: never; country?: never; department?: never; not?: never; priority?: never; waited?: never; words?: never; }
  |  /** The task has an attribute with one of these values. */
  { allOf?: never; anyOf?: never; attribute: AttributeCondition; country?: never; department?: never; not?: never; priority?: never; waited?: never; words?: never; }
  |  /** The task's country, else its account's, is one of these. */
  { allOf?: never; anyOf?: never; attribute?: never; country: CountryCondition; department?: never; not?: never; priority?: never; waited?: never; words?: never; }
  |  /** The task's department, else its account's, is one of these. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department: DepartmentCondition; not?: never; priority?: never; waited?: never; words?: never; }
  |  /** This condition does not hold. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department?: never; not: NotCondition; priority?: never; waited?: never; words?: never; }
  |  /** The task has this priority or a higher one. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department?: never; not?: never; priority: PriorityCondition; waited?: never; words?: never; }
  |  /** The task is this old. A waiting task is routed again at that moment. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department?: never; not?: never; priority?: never; waited: WaitedCondition; words?: never; }
  |  /** The task's title has a whole word of `allow` and none of `deny`, in any case. */
  { allOf?: never; anyOf?: never; attribute?: never; country?: never; department?: never; not?: never; priority?: never; waited?: never; words: WordsCondition; };

/** A page of tasks. */
export type TaskConnection = {
  /** The same items, each with its cursor. */
  edges: Array<TaskEdge>;
  /** The page's items. */
  nodes: Array<Task>;
  /** How to go on. */
  pageInfo: PageInfo;
  /** The items on all pages. They are counted only on request. */
  totalCount: Scalars['Int']['output'];
};

/** A place in a list of tasks. */
export type TaskEdge = {
  /** Pass it as `after` to go on from this item. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Task;
};

/** A piece of work. Strategies take from it what their parameters omit. */
export type TaskInput = {
  /** Makes the task an offer, which moves on if it is not accepted in this time. */
  acceptWithinSeconds?: InputMaybe<Scalars['Int']['input']>;
  /** The account it is for. */
  accountId?: InputMaybe<Scalars['ID']['input']>;
  /** Anything else for rules to test. */
  attributes?: InputMaybe<Array<AttributeInput>>;
  /** How much capacity it takes up, from 1 to 1,000,000. */
  cost?: Scalars['Int']['input'];
  /** The country it comes from, by ISO 3166 code or English name. */
  country?: InputMaybe<Scalars['String']['input']>;
  /** When it really arrived, so that it keeps its age. The default is now. */
  createdAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The department that should handle it. */
  department?: InputMaybe<Scalars['String']['input']>;
  /** When it is due. Of waiting tasks with one priority, the earliest is served first. */
  dueAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** Your own id, which makes a retry safe. The default is a new one. */
  id?: InputMaybe<Scalars['ID']['input']>;
  /** The language it is in. */
  language?: InputMaybe<Scalars['String']['input']>;
  /** Of waiting tasks, the highest priority is served first. */
  priority?: Scalars['Int']['input'];
  /** The skills that it takes. */
  skills?: InputMaybe<Array<SkillNeedInput>>;
  /** What the `words` condition reads. */
  title?: InputMaybe<Scalars['String']['input']>;
};

/** Where a task is in its life. */
export type TaskStatus =
  /** A clerk has it. */
  | 'ASSIGNED'
  /** It was withdrawn. */
  | 'CANCELLED'
  /** It was done. */
  | 'COMPLETED'
  /** A clerk has been asked, and has yet to accept or decline. */
  | 'OFFERED'
  /** It is set aside. It takes no capacity, and is not routed. */
  | 'ON_HOLD'
  /** It waits until a clerk who fits is free. */
  | 'QUEUED';

/** The caller, as its key describes it. */
export type Viewer = {
  /** Whose key it is, for the role `clerk`. */
  clerk?: Maybe<Clerk>;
  /** The key's name. Null without keys. */
  name?: Maybe<Scalars['String']['output']>;
  /** `clerk`, `reader`, `router` or `admin`. */
  role: Scalars['String']['output'];
};

/** Parameters of the `waited` condition. */
export type WaitedCondition = {
  /** The task's least age. */
  seconds: Scalars['Int']['input'];
};

/** A day of the week, in the clerk's time zone. */
export type Weekday =
  /** Friday. */
  | 'FRIDAY'
  /** Monday. */
  | 'MONDAY'
  /** Saturday. */
  | 'SATURDAY'
  /** Sunday. */
  | 'SUNDAY'
  /** Thursday. */
  | 'THURSDAY'
  /** Tuesday. */
  | 'TUESDAY'
  /** Wednesday. */
  | 'WEDNESDAY';

/** Parameters of the `weighted` picker. */
export type WeightedPicker = {
  /** Requests that name one rotation share it. By default each pool has its own. */
  rotation?: InputMaybe<Scalars['String']['input']>;
};

/** Parameters of the `words` condition. */
export type WordsCondition = {
  /** Words or phrases, of which the title must have one, if any are given. */
  allow?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Words or phrases, of which the title must have none. */
  deny?: InputMaybe<Array<Scalars['String']['input']>>;
};

export type ClerkNameFragment = { id: string, name: string };

export type ClerkDetailsFragment = { id: string, name: string, email?: string | null, available: boolean, status: ClerkStatus, departments: Array<string>, countries: Array<string>, languages: Array<string>, capacity?: number | null, load: number, weight: number, wrapUpSeconds?: number | null, maxMissedOffers?: number | null, timeZone: string, deputyId?: string | null, skills: Array<{ name: string, level: number }>, attributes: Array<{ name: string, value: string }>, intake?: { tasks: number, perSeconds: number } | null, shifts: Array<{ days: Array<Weekday>, from: string, to: string }>, absences: Array<{ from: string, to: string }> };

export type AccountDetailsFragment = { id: string, name?: string | null, country?: string | null, department?: string | null, ownerId?: string | null };

export type TaskDetailsFragment = { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null };

export type ExplanationDetailsFragment = { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> };

export type ResolutionDetailsFragment = { id: string, strategy: string, path: Array<string>, createdAt: string, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> };

export type ResolutionRecordFragment = { input: unknown, id: string, strategy: string, path: Array<string>, createdAt: string, outcome?: { success: boolean, rating?: number | null, createdAt: string } | null, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> };

export type PolicyDetailsFragment = { name: string, version: number, strategy: unknown, removed: boolean, savedBy?: string | null, createdAt: string };

export type EventDetailsFragment = { id: string, type: EventType, actor?: string | null, createdAt: string, task: { id: string, title?: string | null, status: TaskStatus }, clerk?: { id: string, name: string } | null, previousClerk?: { id: string, name: string } | null };

export type ParameterDetailsFragment = { name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null };

export type NextPageFragment = { hasNextPage: boolean, endCursor?: string | null };

export type StrategiesQueryVariables = Exact<{
  family?: Scalars['String']['input'];
}>;


export type StrategiesQuery = { strategies: Array<{ name: string, description: string, priority?: number | null, profiles: Array<string>, parameters: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null }> }> }> };

export type PreviewQueryVariables = Exact<{
  input: StrategyInput;
  task?: InputMaybe<TaskInput>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type PreviewQuery = { preview: { strategy: string, path: Array<string>, clerk?: { id: string, name: string } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> } };

export type ResolveMutationVariables = Exact<{
  input: StrategyInput;
  task?: InputMaybe<TaskInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  assignTo?: InputMaybe<Scalars['ID']['input']>;
}>;


export type ResolveMutation = { resolve: { id: string, strategy: string, path: Array<string>, createdAt: string, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> } };

export type ResolveBatchMutationVariables = Exact<{
  input: StrategyInput;
  tasks: Array<TaskInput> | TaskInput;
  mode?: BatchMode;
}>;


export type ResolveBatchMutation = { resolveBatch: Array<{ id: string, strategy: string, path: Array<string>, createdAt: string, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> }> };

export type ReassignTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input?: InputMaybe<StrategyInput>;
  changes?: InputMaybe<TaskChanges>;
  excludeHolder?: Scalars['Boolean']['input'];
  exclude?: InputMaybe<Array<Scalars['ID']['input']> | Scalars['ID']['input']>;
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
}>;


export type ReassignTaskMutation = { reassignTask: { id: string, strategy: string, path: Array<string>, createdAt: string, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> } };

export type AssignTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  clerkId: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
}>;


export type AssignTaskMutation = { assignTask: { id: string, strategy: string, path: Array<string>, createdAt: string, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> } };

export type TaskQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type TaskQuery = { task?: { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, account?: { id: string, name?: string | null, country?: string | null, department?: string | null, ownerId?: string | null } | null, declinedBy: Array<{ id: string, name: string }>, whyWaiting?: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> } | null, resolution: { input: unknown, id: string, strategy: string, path: Array<string>, createdAt: string, outcome?: { success: boolean, rating?: number | null, createdAt: string } | null, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> }, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null } | null };

export type TasksQueryVariables = Exact<{
  status?: InputMaybe<TaskStatus>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  department?: InputMaybe<Scalars['String']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  createdFrom?: InputMaybe<Scalars['DateTime']['input']>;
  createdTo?: InputMaybe<Scalars['DateTime']['input']>;
  newestFirst?: Scalars['Boolean']['input'];
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type TasksQuery = { tasks: { nodes: Array<{ id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor?: string | null } } };

export type AcceptTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  clerkId: Scalars['ID']['input'];
}>;


export type AcceptTaskMutation = { acceptTask: { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null } };

export type DeclineTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  clerkId: Scalars['ID']['input'];
}>;


export type DeclineTaskMutation = { declineTask: { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null } };

export type UpdateTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  changes: TaskChanges;
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
}>;


export type UpdateTaskMutation = { updateTask: { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null } };

export type HoldTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  until?: InputMaybe<Scalars['DateTime']['input']>;
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
}>;


export type HoldTaskMutation = { holdTask: { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null } };

export type ResumeTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
}>;


export type ResumeTaskMutation = { resumeTask: { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null } };

export type CompleteTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  outcome?: InputMaybe<OutcomeInput>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
}>;


export type CompleteTaskMutation = { completeTask: { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null } };

export type CancelTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
}>;


export type CancelTaskMutation = { cancelTask: { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null } };

export type ReopenTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
}>;


export type ReopenTaskMutation = { reopenTask: { id: string, status: TaskStatus, version: number, title?: string | null, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, priority: number, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, dueAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, createdAt: string, updatedAt: string, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, clerk?: { id: string, name: string } | null } };

export type ResolutionQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ResolutionQuery = { resolution?: { input: unknown, id: string, strategy: string, path: Array<string>, createdAt: string, outcome?: { success: boolean, rating?: number | null, createdAt: string } | null, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> } | null };

export type ResolutionsQueryVariables = Exact<{
  taskId?: InputMaybe<Scalars['ID']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ResolutionsQuery = { resolutions: { nodes: Array<{ input: unknown, id: string, strategy: string, path: Array<string>, createdAt: string, outcome?: { success: boolean, rating?: number | null, createdAt: string } | null, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> }>, pageInfo: { hasNextPage: boolean, endCursor?: string | null } } };

export type ReportOutcomeMutationVariables = Exact<{
  resolutionId: Scalars['ID']['input'];
  outcome: OutcomeInput;
}>;


export type ReportOutcomeMutation = { reportOutcome: { input: unknown, id: string, strategy: string, path: Array<string>, createdAt: string, outcome?: { success: boolean, rating?: number | null, createdAt: string } | null, clerk?: { id: string, name: string } | null, task?: { id: string, status: TaskStatus } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> } };

export type EventsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['ID']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  taskId?: InputMaybe<Scalars['ID']['input']>;
  first?: Scalars['Int']['input'];
}>;


export type EventsQuery = { events: Array<{ id: string, type: EventType, actor?: string | null, createdAt: string, task: { id: string, title?: string | null, status: TaskStatus }, clerk?: { id: string, name: string } | null, previousClerk?: { id: string, name: string } | null }> };

export type IsDemoQueryVariables = Exact<{ [key: string]: never; }>;


export type IsDemoQuery = { isDemo: boolean };

export type LastEventIdQueryVariables = Exact<{ [key: string]: never; }>;


export type LastEventIdQuery = { lastEventId: string };

export type FollowEventsSubscriptionVariables = Exact<{
  after?: InputMaybe<Scalars['ID']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
}>;


export type FollowEventsSubscription = { events: { id: string, type: EventType, actor?: string | null, createdAt: string, task: { id: string, title?: string | null, status: TaskStatus }, clerk?: { id: string, name: string } | null, previousClerk?: { id: string, name: string } | null } };

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { viewer: { name?: string | null, role: string, clerk?: { available: boolean, status: ClerkStatus, load: number, id: string, name: string } | null } };

export type ClerkQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ClerkQuery = { clerk?: { id: string, name: string, email?: string | null, available: boolean, status: ClerkStatus, departments: Array<string>, countries: Array<string>, languages: Array<string>, capacity?: number | null, load: number, weight: number, wrapUpSeconds?: number | null, maxMissedOffers?: number | null, timeZone: string, deputyId?: string | null, skills: Array<{ name: string, level: number }>, attributes: Array<{ name: string, value: string }>, intake?: { tasks: number, perSeconds: number } | null, shifts: Array<{ days: Array<Weekday>, from: string, to: string }>, absences: Array<{ from: string, to: string }> } | null };

export type ClerksQueryVariables = Exact<{
  where?: InputMaybe<Array<ClerkFilter> | ClerkFilter>;
  search?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ClerksQuery = { clerks: { nodes: Array<{ id: string, name: string, email?: string | null, available: boolean, status: ClerkStatus, departments: Array<string>, countries: Array<string>, languages: Array<string>, capacity?: number | null, load: number, weight: number, wrapUpSeconds?: number | null, maxMissedOffers?: number | null, timeZone: string, deputyId?: string | null, skills: Array<{ name: string, level: number }>, attributes: Array<{ name: string, value: string }>, intake?: { tasks: number, perSeconds: number } | null, shifts: Array<{ days: Array<Weekday>, from: string, to: string }>, absences: Array<{ from: string, to: string }> }>, pageInfo: { hasNextPage: boolean, endCursor?: string | null } } };

export type UpsertClerksMutationVariables = Exact<{
  clerks: Array<ClerkInput> | ClerkInput;
}>;


export type UpsertClerksMutation = { upsertClerks: Array<{ id: string, name: string, email?: string | null, available: boolean, status: ClerkStatus, departments: Array<string>, countries: Array<string>, languages: Array<string>, capacity?: number | null, load: number, weight: number, wrapUpSeconds?: number | null, maxMissedOffers?: number | null, timeZone: string, deputyId?: string | null, skills: Array<{ name: string, level: number }>, attributes: Array<{ name: string, value: string }>, intake?: { tasks: number, perSeconds: number } | null, shifts: Array<{ days: Array<Weekday>, from: string, to: string }>, absences: Array<{ from: string, to: string }> }> };

export type SetAvailabilityMutationVariables = Exact<{
  clerkId: Scalars['ID']['input'];
  available: Scalars['Boolean']['input'];
  releaseTasks?: Scalars['Boolean']['input'];
}>;


export type SetAvailabilityMutation = { setAvailability: { available: boolean, status: ClerkStatus, load: number, id: string, name: string } };

export type AddAbsenceMutationVariables = Exact<{
  absence: AbsenceInput;
  where?: InputMaybe<Array<ClerkFilter> | ClerkFilter>;
}>;


export type AddAbsenceMutation = { addAbsence: number };

export type RemoveClerkMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RemoveClerkMutation = { removeClerk: boolean };

export type AccountQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type AccountQuery = { account?: { id: string, name?: string | null, country?: string | null, department?: string | null, ownerId?: string | null } | null };

export type AccountsQueryVariables = Exact<{
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type AccountsQuery = { accounts: { nodes: Array<{ id: string, name?: string | null, country?: string | null, department?: string | null, ownerId?: string | null }>, pageInfo: { hasNextPage: boolean, endCursor?: string | null } } };

export type UpsertAccountsMutationVariables = Exact<{
  accounts: Array<AccountInput> | AccountInput;
}>;


export type UpsertAccountsMutation = { upsertAccounts: Array<{ id: string, name?: string | null, country?: string | null, department?: string | null, ownerId?: string | null }> };

export type RemoveAccountMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RemoveAccountMutation = { removeAccount: boolean };

export type PolicyQueryVariables = Exact<{
  name: Scalars['String']['input'];
  version?: InputMaybe<Scalars['Int']['input']>;
}>;


export type PolicyQuery = { policy?: { name: string, version: number, strategy: unknown, removed: boolean, savedBy?: string | null, createdAt: string } | null };

export type PolicyVersionsQueryVariables = Exact<{
  name: Scalars['String']['input'];
}>;


export type PolicyVersionsQuery = { policyVersions: Array<{ name: string, version: number, strategy: unknown, removed: boolean, savedBy?: string | null, createdAt: string }> };

export type PoliciesQueryVariables = Exact<{ [key: string]: never; }>;


export type PoliciesQuery = { policies: Array<{ name: string, version: number, strategy: unknown, removed: boolean, savedBy?: string | null, createdAt: string }> };

export type SavePolicyMutationVariables = Exact<{
  name: Scalars['String']['input'];
  strategy: StrategyInput;
}>;


export type SavePolicyMutation = { savePolicy: { name: string, version: number, strategy: unknown, removed: boolean, savedBy?: string | null, createdAt: string } };

export type RemovePolicyMutationVariables = Exact<{
  name: Scalars['String']['input'];
}>;


export type RemovePolicyMutation = { removePolicy: boolean };

export type StatisticsDetailsFragment = { arrived: number, assigned: number, completed: number, cancelled: number, meanWaitSeconds?: number | null, p50WaitSeconds?: number | null, p95WaitSeconds?: number | null, serviceLevel?: number | null };

export type QueuesQueryVariables = Exact<{ [key: string]: never; }>;


export type QueuesQuery = { queues: Array<{ department?: string | null, waiting: number, overdue: number, oldestCreatedAt?: string | null, clerksAtWork: number, clerksFree: number }> };

export type StatisticsQueryVariables = Exact<{
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  department?: InputMaybe<Scalars['String']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  withinSeconds?: Scalars['Int']['input'];
}>;


export type StatisticsQuery = { statistics: { arrived: number, assigned: number, completed: number, cancelled: number, meanWaitSeconds?: number | null, p50WaitSeconds?: number | null, p95WaitSeconds?: number | null, serviceLevel?: number | null } };

export type StatisticsSeriesQueryVariables = Exact<{
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  stepSeconds: Scalars['Int']['input'];
  department?: InputMaybe<Scalars['String']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  withinSeconds?: Scalars['Int']['input'];
}>;


export type StatisticsSeriesQuery = { statisticsSeries: Array<{ from: string, to: string, statistics: { arrived: number, assigned: number, completed: number, cancelled: number, meanWaitSeconds?: number | null, p50WaitSeconds?: number | null, p95WaitSeconds?: number | null, serviceLevel?: number | null } }> };

export const ClerkDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"departments"}},{"kind":"Field","name":{"kind":"Name","value":"countries"}},{"kind":"Field","name":{"kind":"Name","value":"languages"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"level"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"capacity"}},{"kind":"Field","name":{"kind":"Name","value":"load"}},{"kind":"Field","name":{"kind":"Name","value":"weight"}},{"kind":"Field","name":{"kind":"Name","value":"intake"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"}},{"kind":"Field","name":{"kind":"Name","value":"perSeconds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"wrapUpSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"maxMissedOffers"}},{"kind":"Field","name":{"kind":"Name","value":"timeZone"}},{"kind":"Field","name":{"kind":"Name","value":"shifts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"days"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"absences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"deputyId"}}]}}]} as unknown as DocumentNode<ClerkDetailsFragment, unknown>;
export const AccountDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AccountDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Account"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"ownerId"}}]}}]} as unknown as DocumentNode<AccountDetailsFragment, unknown>;
export const ClerkNameFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]} as unknown as DocumentNode<ClerkNameFragment, unknown>;
export const TaskDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]} as unknown as DocumentNode<TaskDetailsFragment, unknown>;
export const ExplanationDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}}]} as unknown as DocumentNode<ExplanationDetailsFragment, unknown>;
export const ResolutionDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}}]} as unknown as DocumentNode<ResolutionDetailsFragment, unknown>;
export const ResolutionRecordFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionRecord"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionDetails"}},{"kind":"Field","name":{"kind":"Name","value":"input"}},{"kind":"Field","name":{"kind":"Name","value":"outcome"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"success"}},{"kind":"Field","name":{"kind":"Name","value":"rating"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}}]} as unknown as DocumentNode<ResolutionRecordFragment, unknown>;
export const PolicyDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PolicyDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Policy"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"removed"}},{"kind":"Field","name":{"kind":"Name","value":"savedBy"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<PolicyDetailsFragment, unknown>;
export const EventDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"EventDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"actor"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"previousClerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]} as unknown as DocumentNode<EventDetailsFragment, unknown>;
export const ParameterDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ParameterDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ParameterInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"required"}},{"kind":"Field","name":{"kind":"Name","value":"defaultValue"}},{"kind":"Field","name":{"kind":"Name","value":"min"}},{"kind":"Field","name":{"kind":"Name","value":"max"}},{"kind":"Field","name":{"kind":"Name","value":"choices"}}]}}]} as unknown as DocumentNode<ParameterDetailsFragment, unknown>;
export const NextPageFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"NextPage"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<NextPageFragment, unknown>;
export const StatisticsDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"StatisticsDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Statistics"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"arrived"}},{"kind":"Field","name":{"kind":"Name","value":"assigned"}},{"kind":"Field","name":{"kind":"Name","value":"completed"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}},{"kind":"Field","name":{"kind":"Name","value":"meanWaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p50WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p95WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"serviceLevel"}}]}}]} as unknown as DocumentNode<StatisticsDetailsFragment, unknown>;
export const StrategiesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Strategies"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"family"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"StrategyInput","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"strategies"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"family"},"value":{"kind":"Variable","name":{"kind":"Name","value":"family"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"profiles"}},{"kind":"Field","name":{"kind":"Name","value":"parameters"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterDetails"}},{"kind":"Field","name":{"kind":"Name","value":"fields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterDetails"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ParameterDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ParameterInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"required"}},{"kind":"Field","name":{"kind":"Name","value":"defaultValue"}},{"kind":"Field","name":{"kind":"Name","value":"min"}},{"kind":"Field","name":{"kind":"Name","value":"max"}},{"kind":"Field","name":{"kind":"Name","value":"choices"}}]}}]} as unknown as DocumentNode<StrategiesQuery, StrategiesQueryVariables>;
export const PreviewDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Preview"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"task"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskInput"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"at"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"preview"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"task"},"value":{"kind":"Variable","name":{"kind":"Name","value":"task"}}},{"kind":"Argument","name":{"kind":"Name","value":"at"},"value":{"kind":"Variable","name":{"kind":"Name","value":"at"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}}]} as unknown as DocumentNode<PreviewQuery, PreviewQueryVariables>;
export const ResolveDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"Resolve"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"task"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskInput"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"assignTo"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resolve"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"task"},"value":{"kind":"Variable","name":{"kind":"Name","value":"task"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}},{"kind":"Argument","name":{"kind":"Name","value":"assignTo"},"value":{"kind":"Variable","name":{"kind":"Name","value":"assignTo"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}}]} as unknown as DocumentNode<ResolveMutation, ResolveMutationVariables>;
export const ResolveBatchDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResolveBatch"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"tasks"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskInput"}}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"mode"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"BatchMode"}}},"defaultValue":{"kind":"EnumValue","value":"OPTIMAL"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resolveBatch"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"tasks"},"value":{"kind":"Variable","name":{"kind":"Name","value":"tasks"}}},{"kind":"Argument","name":{"kind":"Name","value":"mode"},"value":{"kind":"Variable","name":{"kind":"Name","value":"mode"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}}]} as unknown as DocumentNode<ResolveBatchMutation, ResolveBatchMutationVariables>;
export const ReassignTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ReassignTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInput"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"changes"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskChanges"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"excludeHolder"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},"defaultValue":{"kind":"BooleanValue","value":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"exclude"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reassignTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"changes"},"value":{"kind":"Variable","name":{"kind":"Name","value":"changes"}}},{"kind":"Argument","name":{"kind":"Name","value":"excludeHolder"},"value":{"kind":"Variable","name":{"kind":"Name","value":"excludeHolder"}}},{"kind":"Argument","name":{"kind":"Name","value":"exclude"},"value":{"kind":"Variable","name":{"kind":"Name","value":"exclude"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}}]} as unknown as DocumentNode<ReassignTaskMutation, ReassignTaskMutationVariables>;
export const AssignTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AssignTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"assignTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}}]} as unknown as DocumentNode<AssignTaskMutation, AssignTaskMutationVariables>;
export const TaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Task"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"task"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AccountDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"declinedBy"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"whyWaiting"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"resolution"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionRecord"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AccountDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Account"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"ownerId"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionRecord"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionDetails"}},{"kind":"Field","name":{"kind":"Name","value":"input"}},{"kind":"Field","name":{"kind":"Name","value":"outcome"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"success"}},{"kind":"Field","name":{"kind":"Name","value":"rating"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}}]} as unknown as DocumentNode<TaskQuery, TaskQueryVariables>;
export const TasksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Tasks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"status"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskStatus"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"department"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"createdFrom"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"createdTo"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"newestFirst"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},"defaultValue":{"kind":"BooleanValue","value":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"50"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"Variable","name":{"kind":"Name","value":"status"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"department"},"value":{"kind":"Variable","name":{"kind":"Name","value":"department"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"createdFrom"},"value":{"kind":"Variable","name":{"kind":"Name","value":"createdFrom"}}},{"kind":"Argument","name":{"kind":"Name","value":"createdTo"},"value":{"kind":"Variable","name":{"kind":"Name","value":"createdTo"}}},{"kind":"Argument","name":{"kind":"Name","value":"newestFirst"},"value":{"kind":"Variable","name":{"kind":"Name","value":"newestFirst"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"NextPage"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"NextPage"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<TasksQuery, TasksQueryVariables>;
export const AcceptTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AcceptTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"acceptTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<AcceptTaskMutation, AcceptTaskMutationVariables>;
export const DeclineTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeclineTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"declineTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<DeclineTaskMutation, DeclineTaskMutationVariables>;
export const UpdateTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"changes"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskChanges"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"changes"},"value":{"kind":"Variable","name":{"kind":"Name","value":"changes"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<UpdateTaskMutation, UpdateTaskMutationVariables>;
export const HoldTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"HoldTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"until"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"holdTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"until"},"value":{"kind":"Variable","name":{"kind":"Name","value":"until"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<HoldTaskMutation, HoldTaskMutationVariables>;
export const ResumeTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResumeTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resumeTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<ResumeTaskMutation, ResumeTaskMutationVariables>;
export const CompleteTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CompleteTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"outcome"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"OutcomeInput"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"completeTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"outcome"},"value":{"kind":"Variable","name":{"kind":"Name","value":"outcome"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<CompleteTaskMutation, CompleteTaskMutationVariables>;
export const CancelTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CancelTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cancelTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<CancelTaskMutation, CancelTaskMutationVariables>;
export const ReopenTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ReopenTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reopenTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<ReopenTaskMutation, ReopenTaskMutationVariables>;
export const ResolutionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Resolution"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resolution"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionRecord"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionRecord"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionDetails"}},{"kind":"Field","name":{"kind":"Name","value":"input"}},{"kind":"Field","name":{"kind":"Name","value":"outcome"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"success"}},{"kind":"Field","name":{"kind":"Name","value":"rating"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}}]} as unknown as DocumentNode<ResolutionQuery, ResolutionQueryVariables>;
export const ResolutionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Resolutions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"taskId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"50"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resolutions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"taskId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"taskId"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionRecord"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"NextPage"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionRecord"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionDetails"}},{"kind":"Field","name":{"kind":"Name","value":"input"}},{"kind":"Field","name":{"kind":"Name","value":"outcome"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"success"}},{"kind":"Field","name":{"kind":"Name","value":"rating"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"NextPage"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<ResolutionsQuery, ResolutionsQueryVariables>;
export const ReportOutcomeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ReportOutcome"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"resolutionId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"outcome"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"OutcomeInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reportOutcome"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"resolutionId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"resolutionId"}}},{"kind":"Argument","name":{"kind":"Name","value":"outcome"},"value":{"kind":"Variable","name":{"kind":"Name","value":"outcome"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionRecord"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ResolutionRecord"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Resolution"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ResolutionDetails"}},{"kind":"Field","name":{"kind":"Name","value":"input"}},{"kind":"Field","name":{"kind":"Name","value":"outcome"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"success"}},{"kind":"Field","name":{"kind":"Name","value":"rating"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}}]} as unknown as DocumentNode<ReportOutcomeMutation, ReportOutcomeMutationVariables>;
export const EventsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Events"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"taskId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"50"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"taskId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"taskId"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"EventDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"EventDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"actor"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"previousClerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<EventsQuery, EventsQueryVariables>;
export const IsDemoDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"IsDemo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isDemo"}}]}}]} as unknown as DocumentNode<IsDemoQuery, IsDemoQueryVariables>;
export const LastEventIdDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"LastEventId"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lastEventId"}}]}}]} as unknown as DocumentNode<LastEventIdQuery, LastEventIdQueryVariables>;
export const FollowEventsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"FollowEvents"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"EventDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"EventDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"actor"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"task"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"previousClerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}}]}}]}}]} as unknown as DocumentNode<FollowEventsSubscription, FollowEventsSubscriptionVariables>;
export const ViewerDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"load"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]} as unknown as DocumentNode<ViewerQuery, ViewerQueryVariables>;
export const ClerkDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Clerk"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerk"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"departments"}},{"kind":"Field","name":{"kind":"Name","value":"countries"}},{"kind":"Field","name":{"kind":"Name","value":"languages"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"level"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"capacity"}},{"kind":"Field","name":{"kind":"Name","value":"load"}},{"kind":"Field","name":{"kind":"Name","value":"weight"}},{"kind":"Field","name":{"kind":"Name","value":"intake"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"}},{"kind":"Field","name":{"kind":"Name","value":"perSeconds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"wrapUpSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"maxMissedOffers"}},{"kind":"Field","name":{"kind":"Name","value":"timeZone"}},{"kind":"Field","name":{"kind":"Name","value":"shifts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"days"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"absences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"deputyId"}}]}}]} as unknown as DocumentNode<ClerkQuery, ClerkQueryVariables>;
export const ClerksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Clerks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"where"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ClerkFilter"}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"50"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"Variable","name":{"kind":"Name","value":"where"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"NextPage"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"departments"}},{"kind":"Field","name":{"kind":"Name","value":"countries"}},{"kind":"Field","name":{"kind":"Name","value":"languages"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"level"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"capacity"}},{"kind":"Field","name":{"kind":"Name","value":"load"}},{"kind":"Field","name":{"kind":"Name","value":"weight"}},{"kind":"Field","name":{"kind":"Name","value":"intake"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"}},{"kind":"Field","name":{"kind":"Name","value":"perSeconds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"wrapUpSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"maxMissedOffers"}},{"kind":"Field","name":{"kind":"Name","value":"timeZone"}},{"kind":"Field","name":{"kind":"Name","value":"shifts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"days"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"absences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"deputyId"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"NextPage"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<ClerksQuery, ClerksQueryVariables>;
export const UpsertClerksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpsertClerks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerks"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ClerkInput"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upsertClerks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"clerks"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerks"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"departments"}},{"kind":"Field","name":{"kind":"Name","value":"countries"}},{"kind":"Field","name":{"kind":"Name","value":"languages"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"level"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"capacity"}},{"kind":"Field","name":{"kind":"Name","value":"load"}},{"kind":"Field","name":{"kind":"Name","value":"weight"}},{"kind":"Field","name":{"kind":"Name","value":"intake"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"}},{"kind":"Field","name":{"kind":"Name","value":"perSeconds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"wrapUpSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"maxMissedOffers"}},{"kind":"Field","name":{"kind":"Name","value":"timeZone"}},{"kind":"Field","name":{"kind":"Name","value":"shifts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"days"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"absences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"deputyId"}}]}}]} as unknown as DocumentNode<UpsertClerksMutation, UpsertClerksMutationVariables>;
export const SetAvailabilityDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SetAvailability"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"available"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"releaseTasks"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},"defaultValue":{"kind":"BooleanValue","value":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"setAvailability"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"available"},"value":{"kind":"Variable","name":{"kind":"Name","value":"available"}}},{"kind":"Argument","name":{"kind":"Name","value":"releaseTasks"},"value":{"kind":"Variable","name":{"kind":"Name","value":"releaseTasks"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkName"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"load"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkName"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]} as unknown as DocumentNode<SetAvailabilityMutation, SetAvailabilityMutationVariables>;
export const AddAbsenceDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AddAbsence"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"absence"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AbsenceInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"where"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ClerkFilter"}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"addAbsence"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"absence"},"value":{"kind":"Variable","name":{"kind":"Name","value":"absence"}}},{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"Variable","name":{"kind":"Name","value":"where"}}}]}]}}]} as unknown as DocumentNode<AddAbsenceMutation, AddAbsenceMutationVariables>;
export const RemoveClerkDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RemoveClerk"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"removeClerk"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}]}]}}]} as unknown as DocumentNode<RemoveClerkMutation, RemoveClerkMutationVariables>;
export const AccountDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Account"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"account"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AccountDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AccountDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Account"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"ownerId"}}]}}]} as unknown as DocumentNode<AccountQuery, AccountQueryVariables>;
export const AccountsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Accounts"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"50"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accounts"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AccountDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"NextPage"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AccountDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Account"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"ownerId"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"NextPage"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<AccountsQuery, AccountsQueryVariables>;
export const UpsertAccountsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpsertAccounts"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"accounts"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AccountInput"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upsertAccounts"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"accounts"},"value":{"kind":"Variable","name":{"kind":"Name","value":"accounts"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AccountDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AccountDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Account"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"ownerId"}}]}}]} as unknown as DocumentNode<UpsertAccountsMutation, UpsertAccountsMutationVariables>;
export const RemoveAccountDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RemoveAccount"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"removeAccount"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}]}]}}]} as unknown as DocumentNode<RemoveAccountMutation, RemoveAccountMutationVariables>;
export const PolicyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Policy"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"name"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"version"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"policy"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"name"}}},{"kind":"Argument","name":{"kind":"Name","value":"version"},"value":{"kind":"Variable","name":{"kind":"Name","value":"version"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PolicyDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PolicyDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Policy"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"removed"}},{"kind":"Field","name":{"kind":"Name","value":"savedBy"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<PolicyQuery, PolicyQueryVariables>;
export const PolicyVersionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"PolicyVersions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"name"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"policyVersions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"name"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PolicyDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PolicyDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Policy"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"removed"}},{"kind":"Field","name":{"kind":"Name","value":"savedBy"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<PolicyVersionsQuery, PolicyVersionsQueryVariables>;
export const PoliciesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PolicyDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PolicyDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Policy"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"removed"}},{"kind":"Field","name":{"kind":"Name","value":"savedBy"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<PoliciesQuery, PoliciesQueryVariables>;
export const SavePolicyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SavePolicy"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"name"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"strategy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"savePolicy"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"name"}}},{"kind":"Argument","name":{"kind":"Name","value":"strategy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"strategy"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PolicyDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PolicyDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Policy"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"removed"}},{"kind":"Field","name":{"kind":"Name","value":"savedBy"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<SavePolicyMutation, SavePolicyMutationVariables>;
export const RemovePolicyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RemovePolicy"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"name"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"removePolicy"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"name"}}}]}]}}]} as unknown as DocumentNode<RemovePolicyMutation, RemovePolicyMutationVariables>;
export const QueuesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Queues"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"queues"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"waiting"}},{"kind":"Field","name":{"kind":"Name","value":"overdue"}},{"kind":"Field","name":{"kind":"Name","value":"oldestCreatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerksAtWork"}},{"kind":"Field","name":{"kind":"Name","value":"clerksFree"}}]}}]}}]} as unknown as DocumentNode<QueuesQuery, QueuesQueryVariables>;
export const StatisticsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Statistics"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"department"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"withinSeconds"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"60"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"statistics"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"department"},"value":{"kind":"Variable","name":{"kind":"Name","value":"department"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"withinSeconds"},"value":{"kind":"Variable","name":{"kind":"Name","value":"withinSeconds"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"StatisticsDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"StatisticsDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Statistics"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"arrived"}},{"kind":"Field","name":{"kind":"Name","value":"assigned"}},{"kind":"Field","name":{"kind":"Name","value":"completed"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}},{"kind":"Field","name":{"kind":"Name","value":"meanWaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p50WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p95WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"serviceLevel"}}]}}]} as unknown as DocumentNode<StatisticsQuery, StatisticsQueryVariables>;
export const StatisticsSeriesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"StatisticsSeries"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"stepSeconds"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"department"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"withinSeconds"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"60"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"statisticsSeries"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"stepSeconds"},"value":{"kind":"Variable","name":{"kind":"Name","value":"stepSeconds"}}},{"kind":"Argument","name":{"kind":"Name","value":"department"},"value":{"kind":"Variable","name":{"kind":"Name","value":"department"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"withinSeconds"},"value":{"kind":"Variable","name":{"kind":"Name","value":"withinSeconds"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"statistics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"StatisticsDetails"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"StatisticsDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Statistics"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"arrived"}},{"kind":"Field","name":{"kind":"Name","value":"assigned"}},{"kind":"Field","name":{"kind":"Name","value":"completed"}},{"kind":"Field","name":{"kind":"Name","value":"cancelled"}},{"kind":"Field","name":{"kind":"Name","value":"meanWaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p50WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p95WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"serviceLevel"}}]}}]} as unknown as DocumentNode<StatisticsSeriesQuery, StatisticsSeriesQueryVariables>;