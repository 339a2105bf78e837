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

/** Time off, in the clerk's time zone. */
export type AbsenceInput = {
  /** The first day off, `YYYY-MM-DD`, or the start, `YYYY-MM-DDTHH:MM`. */
  from: Scalars['String']['input'];
  /** The last day off, included, or the end, excluded. A day off also covers the rest of a shift that starts on it. */
  to: Scalars['String']['input'];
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
export type OutcomeInput = {
  /** A review of the clerk, from 1 to 5, for the `satisfaction` strategy. */
  rating?: InputMaybe<Scalars['Int']['input']>;
  /** What the `adaptive` strategy learns from. */
  success?: Scalars['Boolean']['input'];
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

/** Parameters of the `priority` condition. */
export type PriorityCondition = {
  /** The lowest priority that passes. */
  atLeast: Scalars['Int']['input'];
};

/** Parameters of the `random` picker. */
export type RandomPicker = {
  /** The same seed after the same history gives the same pick. */
  seed?: InputMaybe<Scalars['Int']['input']>;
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

/** Weekly working hours, in the clerk's time zone. */
export type ShiftInput = {
  /** The days on which the shift starts. */
  days: Array<Weekday>;
  /** The start, as `HH:MM`. */
  from: Scalars['String']['input'];
  /** The end, as `HH:MM`, excluded. If it is not after `from`, it is on the next day. */
  to: Scalars['String']['input'];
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

/** Parameters of the `sticky` strategy. */
export type StickyParams = {
  /** What stays with one clerk, such as a customer. The default is the task's account. */
  key?: InputMaybe<Scalars['String']['input']>;
  /** Decides when no one has had the key, or its clerk is not free. */
  otherwise: StrategyInput;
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

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { viewer: { name?: string | null, role: string, clerk?: { id: string, name: string } | null } };

export type IsDemoQueryVariables = Exact<{ [key: string]: never; }>;


export type IsDemoQuery = { isDemo: boolean };

export type ChangesSubscriptionVariables = Exact<{
  clerkId?: InputMaybe<Scalars['ID']['input']>;
}>;


export type ChangesSubscription = { events: { id: string } };

export type ClerkRowFragment = { id: string, name: string, status: ClerkStatus, available: boolean, load: number, capacity?: number | null, departments: Array<string>, skills: Array<{ name: string, level: number }> };

export type WholeClerkFragment = { email?: string | null, countries: Array<string>, languages: Array<string>, weight: number, wrapUpSeconds?: number | null, maxMissedOffers?: number | null, timeZone: string, id: string, name: string, status: ClerkStatus, available: boolean, load: number, capacity?: number | null, departments: Array<string>, attributes: Array<{ name: string, value: string }>, intake?: { tasks: number, perSeconds: number } | null, shifts: Array<{ days: Array<Weekday>, from: string, to: string }>, absences: Array<{ from: string, to: string }>, deputy?: { id: string, name: string } | null, skills: Array<{ name: string, level: number }> };

export type ClerksQueryVariables = Exact<{
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  where?: InputMaybe<Array<ClerkFilter> | ClerkFilter>;
}>;


export type ClerksQuery = { clerks: { nodes: Array<{ id: string, name: string, status: ClerkStatus, available: boolean, load: number, capacity?: number | null, departments: Array<string>, skills: Array<{ name: string, level: number }> }>, pageInfo: { hasNextPage: boolean, endCursor?: string | null } } };

export type ClerkCountQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  where?: InputMaybe<Array<ClerkFilter> | ClerkFilter>;
}>;


export type ClerkCountQuery = { clerks: { totalCount: number } };

export type ClerkQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ClerkQuery = { clerk?: { email?: string | null, countries: Array<string>, languages: Array<string>, weight: number, wrapUpSeconds?: number | null, maxMissedOffers?: number | null, timeZone: string, id: string, name: string, status: ClerkStatus, available: boolean, load: number, capacity?: number | null, departments: Array<string>, attributes: Array<{ name: string, value: string }>, intake?: { tasks: number, perSeconds: number } | null, shifts: Array<{ days: Array<Weekday>, from: string, to: string }>, absences: Array<{ from: string, to: string }>, deputy?: { id: string, name: string } | null, skills: Array<{ name: string, level: number }> } | null };

export type SaveClerkMutationVariables = Exact<{
  clerk: ClerkInput;
}>;


export type SaveClerkMutation = { upsertClerks: Array<{ name: string }> };

export type RemoveClerkMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RemoveClerkMutation = { removeClerk: boolean };

export type SetAvailabilityMutationVariables = Exact<{
  clerkId: Scalars['ID']['input'];
  available: Scalars['Boolean']['input'];
  releaseTasks?: Scalars['Boolean']['input'];
}>;


export type SetAvailabilityMutation = { setAvailability: { id: string } };

export type AddHolidayMutationVariables = Exact<{
  absence: AbsenceInput;
  where?: InputMaybe<Array<ClerkFilter> | ClerkFilter>;
}>;


export type AddHolidayMutation = { addAbsence: number };

export type OpenDemoTasksQueryVariables = Exact<{
  search: Scalars['String']['input'];
}>;


export type OpenDemoTasksQuery = { waiting: { nodes: Array<{ id: string, version: number, clerk?: { id: string } | null }> }, offered: { nodes: Array<{ id: string, version: number, clerk?: { id: string } | null }> }, assigned: { nodes: Array<{ id: string, version: number, clerk?: { id: string } | null }> } };

export type DemoTasksFragment = { nodes: Array<{ id: string, version: number, clerk?: { id: string } | null }> };

export type DepartmentsQueryVariables = Exact<{ [key: string]: never; }>;


export type DepartmentsQuery = { queues: Array<{ department?: string | null }> };

export type ClerkChoicesQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
}>;


export type ClerkChoicesQuery = { clerks: { nodes: Array<{ id: string, name: string, status: ClerkStatus }> } };

export type ClerkNameQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ClerkNameQuery = { clerk?: { name: string } | null };

export type PolicyNamesQueryVariables = Exact<{ [key: string]: never; }>;


export type PolicyNamesQuery = { policies: Array<{ name: string }> };

export type OwnTaskFragment = { id: string, version: number, title?: string | null, status: TaskStatus, department?: string | null, language?: string | null, priority: number, createdAt: string, dueAt?: string | null, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, heldUntil?: string | null };

export type OwnTasksFragment = { nodes: Array<{ id: string, version: number, title?: string | null, status: TaskStatus, department?: string | null, language?: string | null, priority: number, createdAt: string, dueAt?: string | null, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, heldUntil?: string | null }>, pageInfo: { hasNextPage: boolean } };

export type OpenTasksQueryVariables = Exact<{
  clerkId: Scalars['ID']['input'];
  first: Scalars['Int']['input'];
}>;


export type OpenTasksQuery = { offered: { nodes: Array<{ id: string, version: number, title?: string | null, status: TaskStatus, department?: string | null, language?: string | null, priority: number, createdAt: string, dueAt?: string | null, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, heldUntil?: string | null }>, pageInfo: { hasNextPage: boolean } }, assigned: { nodes: Array<{ id: string, version: number, title?: string | null, status: TaskStatus, department?: string | null, language?: string | null, priority: number, createdAt: string, dueAt?: string | null, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, heldUntil?: string | null }>, pageInfo: { hasNextPage: boolean } }, held: { nodes: Array<{ id: string, version: number, title?: string | null, status: TaskStatus, department?: string | null, language?: string | null, priority: number, createdAt: string, dueAt?: string | null, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, heldUntil?: string | null }>, pageInfo: { hasNextPage: boolean } } };

export type OwnRecordQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type OwnRecordQuery = { clerk?: { id: string, name: string, status: ClerkStatus, available: boolean, load: number, capacity?: number | null } | null };

export type OverviewQueryVariables = Exact<{ [key: string]: never; }>;


export type OverviewQuery = { queues: Array<{ department?: string | null, waiting: number, overdue: number, oldestCreatedAt?: string | null, clerksAtWork: number, clerksFree: number }>, clerks: { nodes: Array<{ id: string }> }, tasks: { nodes: Array<{ id: string, title?: string | null, status: TaskStatus, effectiveDepartment?: string | null, priority: number, createdAt: string, dueAt?: string | null, clerk?: { id: string, name: string } | null }> } };

export type FiguresFragment = { arrived: number, assigned: number, completed: number, meanWaitSeconds?: number | null, p50WaitSeconds?: number | null, p95WaitSeconds?: number | null, serviceLevel?: number | null };

export type TrendsQueryVariables = Exact<{
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  stepSeconds: Scalars['Int']['input'];
  department?: InputMaybe<Scalars['String']['input']>;
  withinSeconds: Scalars['Int']['input'];
}>;


export type TrendsQuery = { statistics: { arrived: number, assigned: number, completed: number, meanWaitSeconds?: number | null, p50WaitSeconds?: number | null, p95WaitSeconds?: number | null, serviceLevel?: number | null }, statisticsSeries: Array<{ from: string, statistics: { arrived: number, assigned: number, completed: number, meanWaitSeconds?: number | null, p50WaitSeconds?: number | null, p95WaitSeconds?: number | null, serviceLevel?: number | null } }> };

export type ParameterFactsFragment = { name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null };

export type BranchFragment = { name: string, description: string, parameters: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null }> }> }> }> };

export type CatalogQueryVariables = Exact<{ [key: string]: never; }>;


export type CatalogQuery = { StrategyInput: Array<{ name: string, description: string, parameters: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null }> }> }> }> }>, ClerkFilter: Array<{ name: string, description: string, parameters: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null }> }> }> }> }>, ClerkPicker: Array<{ name: string, description: string, parameters: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null }> }> }> }> }>, TaskCondition: Array<{ name: string, description: string, parameters: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null, fields: Array<{ name: string, type: string, description: string, required: boolean, defaultValue?: unknown | null, min?: number | null, max?: number | null, choices?: Array<string> | null }> }> }> }> }> };

export type WholePolicyFragment = { name: string, version: number, strategy: unknown, removed: boolean, createdAt: string, savedBy?: string | null };

export type PoliciesQueryVariables = Exact<{ [key: string]: never; }>;


export type PoliciesQuery = { policies: Array<{ name: string, version: number, strategy: unknown, removed: boolean, createdAt: string, savedBy?: string | null }> };

export type PolicyVersionsQueryVariables = Exact<{
  name: Scalars['String']['input'];
}>;


export type PolicyVersionsQuery = { policyVersions: Array<{ name: string, version: number, strategy: unknown, removed: boolean, createdAt: string, savedBy?: string | null }> };

export type PreviewQueryVariables = Exact<{
  input: StrategyInput;
  task?: InputMaybe<TaskInput>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type PreviewQuery = { preview: { clerk?: { name: string } | null, explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> } } };

export type SavePolicyMutationVariables = Exact<{
  name: Scalars['String']['input'];
  strategy: StrategyInput;
}>;


export type SavePolicyMutation = { savePolicy: { version: number } };

export type RemovePolicyMutationVariables = Exact<{
  name: Scalars['String']['input'];
}>;


export type RemovePolicyMutation = { removePolicy: boolean };

export type TaskRowFragment = { id: string, title?: string | null, status: TaskStatus, effectiveDepartment?: string | null, priority: number, createdAt: string, dueAt?: string | null, clerk?: { id: string, name: string } | null };

export type WholeTaskFragment = { version: number, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, id: string, title?: string | null, status: TaskStatus, effectiveDepartment?: string | null, priority: number, createdAt: string, dueAt?: string | null, account?: { name?: string | null } | null, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, declinedBy: Array<{ name: string }>, whyWaiting?: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> } | null, resolution: { explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> }, clerk?: { id: string, name: string } | null };

export type TasksQueryVariables = Exact<{
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
  newestFirst: Scalars['Boolean']['input'];
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<TaskStatus>;
  department?: InputMaybe<Scalars['String']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  createdFrom?: InputMaybe<Scalars['DateTime']['input']>;
  createdTo?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type TasksQuery = { tasks: { nodes: Array<{ id: string, title?: string | null, status: TaskStatus, effectiveDepartment?: string | null, priority: number, createdAt: string, dueAt?: string | null, clerk?: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor?: string | null } } };

export type TaskCountQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<TaskStatus>;
  department?: InputMaybe<Scalars['String']['input']>;
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  createdFrom?: InputMaybe<Scalars['DateTime']['input']>;
  createdTo?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type TaskCountQuery = { tasks: { totalCount: number } };

export type TaskQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type TaskQuery = { task?: { version: number, department?: string | null, country?: string | null, language?: string | null, accountId?: string | null, cost: number, acceptWithinSeconds?: number | null, offerExpiresAt?: string | null, assignedAt?: string | null, heldUntil?: string | null, endedAt?: string | null, id: string, title?: string | null, status: TaskStatus, effectiveDepartment?: string | null, priority: number, createdAt: string, dueAt?: string | null, account?: { name?: string | null } | null, skills: Array<{ name: string, minLevel: number }>, attributes: Array<{ name: string, value: string }>, declinedBy: Array<{ name: string }>, whyWaiting?: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> } | null, resolution: { explanation: { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> }, policies: Array<{ name: string, version: number }> }, clerk?: { id: string, name: string } | null } | null };

export type TaskHistoryQueryVariables = Exact<{
  taskId: Scalars['ID']['input'];
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['ID']['input']>;
}>;


export type TaskHistoryQuery = { events: Array<{ id: string, type: EventType, createdAt: string, actor?: string | null, clerk?: { name: string } | null, previousClerk?: { name: string } | null }> };

export type CreateTaskMutationVariables = Exact<{
  input: StrategyInput;
  task: TaskInput;
  assignTo?: InputMaybe<Scalars['ID']['input']>;
}>;


export type CreateTaskMutation = { resolve: { explanation: { summary: string } } };

export type UpdateTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  changes: TaskChanges;
  ifVersion: Scalars['Int']['input'];
}>;


export type UpdateTaskMutation = { updateTask: { id: string } };

export type AssignTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  clerkId: Scalars['ID']['input'];
  ifVersion: Scalars['Int']['input'];
}>;


export type AssignTaskMutation = { assignTask: { clerk?: { name: string } | null } };

export type ReassignTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input?: InputMaybe<StrategyInput>;
  excludeHolder: Scalars['Boolean']['input'];
  ifVersion: Scalars['Int']['input'];
}>;


export type ReassignTaskMutation = { reassignTask: { explanation: { summary: string } } };

export type HoldTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  until?: InputMaybe<Scalars['DateTime']['input']>;
  ifVersion: Scalars['Int']['input'];
}>;


export type HoldTaskMutation = { holdTask: { id: string } };

export type ResumeTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  ifVersion: Scalars['Int']['input'];
}>;


export type ResumeTaskMutation = { resumeTask: { id: string } };

export type ReopenTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  ifVersion: Scalars['Int']['input'];
}>;


export type ReopenTaskMutation = { reopenTask: { id: string } };

export type CompleteTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  clerkId?: InputMaybe<Scalars['ID']['input']>;
  ifVersion?: InputMaybe<Scalars['Int']['input']>;
}>;


export type CompleteTaskMutation = { completeTask: { id: string } };

export type CancelTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  ifVersion: Scalars['Int']['input'];
}>;


export type CancelTaskMutation = { cancelTask: { id: string } };

export type AcceptTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  clerkId: Scalars['ID']['input'];
}>;


export type AcceptTaskMutation = { acceptTask: { id: string } };

export type DeclineTaskMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  clerkId: Scalars['ID']['input'];
}>;


export type DeclineTaskMutation = { declineTask: { id: string } };

export type ReasonsFragment = { summary: string, steps: Array<{ path: Array<string>, considered: number, eligible: number, note?: string | null, rejections: Array<{ reason: RejectionReason, count: number }> }> };

export const ClerkRowFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"load"}},{"kind":"Field","name":{"kind":"Name","value":"capacity"}},{"kind":"Field","name":{"kind":"Name","value":"departments"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"level"}}]}}]}}]} as unknown as DocumentNode<ClerkRowFragment, unknown>;
export const WholeClerkFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"WholeClerk"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkRow"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"countries"}},{"kind":"Field","name":{"kind":"Name","value":"languages"}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"weight"}},{"kind":"Field","name":{"kind":"Name","value":"intake"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"}},{"kind":"Field","name":{"kind":"Name","value":"perSeconds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"wrapUpSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"maxMissedOffers"}},{"kind":"Field","name":{"kind":"Name","value":"timeZone"}},{"kind":"Field","name":{"kind":"Name","value":"shifts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"days"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"absences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"deputy"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"load"}},{"kind":"Field","name":{"kind":"Name","value":"capacity"}},{"kind":"Field","name":{"kind":"Name","value":"departments"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"level"}}]}}]}}]} as unknown as DocumentNode<WholeClerkFragment, unknown>;
export const DemoTasksFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DemoTasks"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"TaskConnection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]}}]} as unknown as DocumentNode<DemoTasksFragment, unknown>;
export const OwnTaskFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"OwnTask"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}}]}}]} as unknown as DocumentNode<OwnTaskFragment, unknown>;
export const OwnTasksFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"OwnTasks"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"TaskConnection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"OwnTask"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"OwnTask"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}}]}}]} as unknown as DocumentNode<OwnTasksFragment, unknown>;
export const FiguresFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Figures"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Statistics"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"arrived"}},{"kind":"Field","name":{"kind":"Name","value":"assigned"}},{"kind":"Field","name":{"kind":"Name","value":"completed"}},{"kind":"Field","name":{"kind":"Name","value":"meanWaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p50WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p95WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"serviceLevel"}}]}}]} as unknown as DocumentNode<FiguresFragment, unknown>;
export const ParameterFactsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ParameterFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ParameterInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"required"}},{"kind":"Field","name":{"kind":"Name","value":"defaultValue"}},{"kind":"Field","name":{"kind":"Name","value":"min"}},{"kind":"Field","name":{"kind":"Name","value":"max"}},{"kind":"Field","name":{"kind":"Name","value":"choices"}}]}}]} as unknown as DocumentNode<ParameterFactsFragment, unknown>;
export const BranchFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Branch"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"parameters"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterFacts"}},{"kind":"Field","name":{"kind":"Name","value":"fields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterFacts"}},{"kind":"Field","name":{"kind":"Name","value":"fields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterFacts"}},{"kind":"Field","name":{"kind":"Name","value":"fields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterFacts"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ParameterFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ParameterInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"required"}},{"kind":"Field","name":{"kind":"Name","value":"defaultValue"}},{"kind":"Field","name":{"kind":"Name","value":"min"}},{"kind":"Field","name":{"kind":"Name","value":"max"}},{"kind":"Field","name":{"kind":"Name","value":"choices"}}]}}]} as unknown as DocumentNode<BranchFragment, unknown>;
export const WholePolicyFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"WholePolicy"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Policy"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"removed"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"savedBy"}}]}}]} as unknown as DocumentNode<WholePolicyFragment, unknown>;
export const TaskRowFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDepartment"}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<TaskRowFragment, unknown>;
export const ReasonsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reasons"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}}]}}]}}]} as unknown as DocumentNode<ReasonsFragment, unknown>;
export const WholeTaskFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"WholeTask"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskRow"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"declinedBy"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"whyWaiting"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reasons"}}]}},{"kind":"Field","name":{"kind":"Name","value":"resolution"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reasons"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDepartment"}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reasons"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}}]}}]}}]} as unknown as DocumentNode<WholeTaskFragment, unknown>;
export const ViewerDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]} as unknown as DocumentNode<ViewerQuery, ViewerQueryVariables>;
export const IsDemoDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"IsDemo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isDemo"}}]}}]} as unknown as DocumentNode<IsDemoQuery, IsDemoQueryVariables>;
export const ChangesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"Changes"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<ChangesSubscription, ChangesSubscriptionVariables>;
export const ClerksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Clerks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"where"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ClerkFilter"}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"Variable","name":{"kind":"Name","value":"where"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkRow"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"load"}},{"kind":"Field","name":{"kind":"Name","value":"capacity"}},{"kind":"Field","name":{"kind":"Name","value":"departments"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"level"}}]}}]}}]} as unknown as DocumentNode<ClerksQuery, ClerksQueryVariables>;
export const ClerkCountDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ClerkCount"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"where"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ClerkFilter"}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"0"}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"Variable","name":{"kind":"Name","value":"where"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}}]}}]} as unknown as DocumentNode<ClerkCountQuery, ClerkCountQueryVariables>;
export const ClerkDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Clerk"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerk"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"WholeClerk"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ClerkRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"load"}},{"kind":"Field","name":{"kind":"Name","value":"capacity"}},{"kind":"Field","name":{"kind":"Name","value":"departments"}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"level"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"WholeClerk"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Clerk"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ClerkRow"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"countries"}},{"kind":"Field","name":{"kind":"Name","value":"languages"}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"weight"}},{"kind":"Field","name":{"kind":"Name","value":"intake"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"}},{"kind":"Field","name":{"kind":"Name","value":"perSeconds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"wrapUpSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"maxMissedOffers"}},{"kind":"Field","name":{"kind":"Name","value":"timeZone"}},{"kind":"Field","name":{"kind":"Name","value":"shifts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"days"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"absences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}}]}},{"kind":"Field","name":{"kind":"Name","value":"deputy"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<ClerkQuery, ClerkQueryVariables>;
export const SaveClerkDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SaveClerk"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerk"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ClerkInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upsertClerks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"clerks"},"value":{"kind":"ListValue","values":[{"kind":"Variable","name":{"kind":"Name","value":"clerk"}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<SaveClerkMutation, SaveClerkMutationVariables>;
export const RemoveClerkDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RemoveClerk"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"removeClerk"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}]}]}}]} as unknown as DocumentNode<RemoveClerkMutation, RemoveClerkMutationVariables>;
export const SetAvailabilityDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SetAvailability"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"available"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"releaseTasks"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},"defaultValue":{"kind":"BooleanValue","value":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"setAvailability"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"available"},"value":{"kind":"Variable","name":{"kind":"Name","value":"available"}}},{"kind":"Argument","name":{"kind":"Name","value":"releaseTasks"},"value":{"kind":"Variable","name":{"kind":"Name","value":"releaseTasks"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<SetAvailabilityMutation, SetAvailabilityMutationVariables>;
export const AddHolidayDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AddHoliday"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"absence"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AbsenceInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"where"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ClerkFilter"}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"addAbsence"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"absence"},"value":{"kind":"Variable","name":{"kind":"Name","value":"absence"}}},{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"Variable","name":{"kind":"Name","value":"where"}}}]}]}}]} as unknown as DocumentNode<AddHolidayMutation, AddHolidayMutationVariables>;
export const OpenDemoTasksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OpenDemoTasks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"waiting"},"name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"EnumValue","value":"QUEUED"}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"100"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DemoTasks"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"offered"},"name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"EnumValue","value":"OFFERED"}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"100"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DemoTasks"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"assigned"},"name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"EnumValue","value":"ASSIGNED"}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"100"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DemoTasks"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DemoTasks"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"TaskConnection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]}}]} as unknown as DocumentNode<OpenDemoTasksQuery, OpenDemoTasksQueryVariables>;
export const DepartmentsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Departments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"queues"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"department"}}]}}]}}]} as unknown as DocumentNode<DepartmentsQuery, DepartmentsQueryVariables>;
export const ClerkChoicesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ClerkChoices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"8"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}}]}}]}}]} as unknown as DocumentNode<ClerkChoicesQuery, ClerkChoicesQueryVariables>;
export const ClerkNameDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ClerkName"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerk"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<ClerkNameQuery, ClerkNameQueryVariables>;
export const PolicyNamesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"PolicyNames"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<PolicyNamesQuery, PolicyNamesQueryVariables>;
export const OpenTasksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OpenTasks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"offered"},"name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"EnumValue","value":"OFFERED"}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"OwnTasks"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"assigned"},"name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"EnumValue","value":"ASSIGNED"}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"OwnTasks"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"held"},"name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"EnumValue","value":"ON_HOLD"}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"OwnTasks"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"OwnTask"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"OwnTasks"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"TaskConnection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"OwnTask"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}}]}}]}}]} as unknown as DocumentNode<OpenTasksQuery, OpenTasksQueryVariables>;
export const OwnRecordDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OwnRecord"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerk"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"load"}},{"kind":"Field","name":{"kind":"Name","value":"capacity"}}]}}]}}]} as unknown as DocumentNode<OwnRecordQuery, OwnRecordQueryVariables>;
export const OverviewDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Overview"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"queues"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"waiting"}},{"kind":"Field","name":{"kind":"Name","value":"overdue"}},{"kind":"Field","name":{"kind":"Name","value":"oldestCreatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerksAtWork"}},{"kind":"Field","name":{"kind":"Name","value":"clerksFree"}}]}},{"kind":"Field","name":{"kind":"Name","value":"clerks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10"}},{"kind":"Argument","name":{"kind":"Name","value":"newestFirst"},"value":{"kind":"BooleanValue","value":true}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskRow"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDepartment"}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<OverviewQuery, OverviewQueryVariables>;
export const TrendsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Trends"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"stepSeconds"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"department"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"withinSeconds"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"statistics"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"department"},"value":{"kind":"Variable","name":{"kind":"Name","value":"department"}}},{"kind":"Argument","name":{"kind":"Name","value":"withinSeconds"},"value":{"kind":"Variable","name":{"kind":"Name","value":"withinSeconds"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Figures"}}]}},{"kind":"Field","name":{"kind":"Name","value":"statisticsSeries"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"stepSeconds"},"value":{"kind":"Variable","name":{"kind":"Name","value":"stepSeconds"}}},{"kind":"Argument","name":{"kind":"Name","value":"department"},"value":{"kind":"Variable","name":{"kind":"Name","value":"department"}}},{"kind":"Argument","name":{"kind":"Name","value":"withinSeconds"},"value":{"kind":"Variable","name":{"kind":"Name","value":"withinSeconds"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"statistics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Figures"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Figures"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Statistics"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"arrived"}},{"kind":"Field","name":{"kind":"Name","value":"assigned"}},{"kind":"Field","name":{"kind":"Name","value":"completed"}},{"kind":"Field","name":{"kind":"Name","value":"meanWaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p50WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"p95WaitSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"serviceLevel"}}]}}]} as unknown as DocumentNode<TrendsQuery, TrendsQueryVariables>;
export const CatalogDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Catalog"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"StrategyInput"},"name":{"kind":"Name","value":"strategies"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"family"},"value":{"kind":"StringValue","value":"StrategyInput","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Branch"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"ClerkFilter"},"name":{"kind":"Name","value":"strategies"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"family"},"value":{"kind":"StringValue","value":"ClerkFilter","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Branch"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"ClerkPicker"},"name":{"kind":"Name","value":"strategies"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"family"},"value":{"kind":"StringValue","value":"ClerkPicker","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Branch"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"TaskCondition"},"name":{"kind":"Name","value":"strategies"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"family"},"value":{"kind":"StringValue","value":"TaskCondition","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Branch"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ParameterFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ParameterInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"required"}},{"kind":"Field","name":{"kind":"Name","value":"defaultValue"}},{"kind":"Field","name":{"kind":"Name","value":"min"}},{"kind":"Field","name":{"kind":"Name","value":"max"}},{"kind":"Field","name":{"kind":"Name","value":"choices"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Branch"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"parameters"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterFacts"}},{"kind":"Field","name":{"kind":"Name","value":"fields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterFacts"}},{"kind":"Field","name":{"kind":"Name","value":"fields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterFacts"}},{"kind":"Field","name":{"kind":"Name","value":"fields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ParameterFacts"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<CatalogQuery, CatalogQueryVariables>;
export const PoliciesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"WholePolicy"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"WholePolicy"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Policy"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"removed"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"savedBy"}}]}}]} as unknown as DocumentNode<PoliciesQuery, PoliciesQueryVariables>;
export const PolicyVersionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"PolicyVersions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"name"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"policyVersions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"name"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"WholePolicy"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"WholePolicy"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Policy"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"strategy"}},{"kind":"Field","name":{"kind":"Name","value":"removed"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"savedBy"}}]}}]} as unknown as DocumentNode<PolicyVersionsQuery, PolicyVersionsQueryVariables>;
export const PreviewDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Preview"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"task"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskInput"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"at"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"preview"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"task"},"value":{"kind":"Variable","name":{"kind":"Name","value":"task"}}},{"kind":"Argument","name":{"kind":"Name","value":"at"},"value":{"kind":"Variable","name":{"kind":"Name","value":"at"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reasons"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reasons"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}}]}}]}}]} as unknown as DocumentNode<PreviewQuery, PreviewQueryVariables>;
export const SavePolicyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SavePolicy"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"name"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"strategy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"savePolicy"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"name"}}},{"kind":"Argument","name":{"kind":"Name","value":"strategy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"strategy"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}}]} as unknown as DocumentNode<SavePolicyMutation, SavePolicyMutationVariables>;
export const RemovePolicyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RemovePolicy"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"name"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"removePolicy"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"name"}}}]}]}}]} as unknown as DocumentNode<RemovePolicyMutation, RemovePolicyMutationVariables>;
export const TasksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Tasks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"newestFirst"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"status"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskStatus"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"department"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"createdFrom"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"createdTo"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"newestFirst"},"value":{"kind":"Variable","name":{"kind":"Name","value":"newestFirst"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"Variable","name":{"kind":"Name","value":"status"}}},{"kind":"Argument","name":{"kind":"Name","value":"department"},"value":{"kind":"Variable","name":{"kind":"Name","value":"department"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"createdFrom"},"value":{"kind":"Variable","name":{"kind":"Name","value":"createdFrom"}}},{"kind":"Argument","name":{"kind":"Name","value":"createdTo"},"value":{"kind":"Variable","name":{"kind":"Name","value":"createdTo"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskRow"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDepartment"}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<TasksQuery, TasksQueryVariables>;
export const TaskCountDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"TaskCount"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"status"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskStatus"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"department"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"createdFrom"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"createdTo"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"0"}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"Variable","name":{"kind":"Name","value":"status"}}},{"kind":"Argument","name":{"kind":"Name","value":"department"},"value":{"kind":"Variable","name":{"kind":"Name","value":"department"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"createdFrom"},"value":{"kind":"Variable","name":{"kind":"Name","value":"createdFrom"}}},{"kind":"Argument","name":{"kind":"Name","value":"createdTo"},"value":{"kind":"Variable","name":{"kind":"Name","value":"createdTo"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}}]}}]} as unknown as DocumentNode<TaskCountQuery, TaskCountQueryVariables>;
export const TaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Task"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"task"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"WholeTask"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"TaskRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDepartment"}},{"kind":"Field","name":{"kind":"Name","value":"priority"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"dueAt"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reasons"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"considered"}},{"kind":"Field","name":{"kind":"Name","value":"eligible"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"rejections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"WholeTask"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"TaskRow"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"department"}},{"kind":"Field","name":{"kind":"Name","value":"country"}},{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"skills"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minLevel"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"cost"}},{"kind":"Field","name":{"kind":"Name","value":"acceptWithinSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"offerExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"assignedAt"}},{"kind":"Field","name":{"kind":"Name","value":"heldUntil"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"declinedBy"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"whyWaiting"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reasons"}}]}},{"kind":"Field","name":{"kind":"Name","value":"resolution"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reasons"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}}]}}]}}]}}]} as unknown as DocumentNode<TaskQuery, TaskQueryVariables>;
export const TaskHistoryDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"TaskHistory"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"taskId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"taskId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"taskId"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"actor"}},{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"previousClerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]} as unknown as DocumentNode<TaskHistoryQuery, TaskHistoryQueryVariables>;
export const CreateTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"task"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"assignTo"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resolve"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"task"},"value":{"kind":"Variable","name":{"kind":"Name","value":"task"}}},{"kind":"Argument","name":{"kind":"Name","value":"assignTo"},"value":{"kind":"Variable","name":{"kind":"Name","value":"assignTo"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}}]}}]}}]}}]} as unknown as DocumentNode<CreateTaskMutation, CreateTaskMutationVariables>;
export const UpdateTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"changes"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"TaskChanges"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"changes"},"value":{"kind":"Variable","name":{"kind":"Name","value":"changes"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<UpdateTaskMutation, UpdateTaskMutationVariables>;
export const AssignTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AssignTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"assignTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"clerk"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]} as unknown as DocumentNode<AssignTaskMutation, AssignTaskMutationVariables>;
export const ReassignTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ReassignTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"StrategyInput"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"excludeHolder"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reassignTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"excludeHolder"},"value":{"kind":"Variable","name":{"kind":"Name","value":"excludeHolder"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"summary"}}]}}]}}]}}]} as unknown as DocumentNode<ReassignTaskMutation, ReassignTaskMutationVariables>;
export const HoldTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"HoldTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"until"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"holdTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"until"},"value":{"kind":"Variable","name":{"kind":"Name","value":"until"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<HoldTaskMutation, HoldTaskMutationVariables>;
export const ResumeTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResumeTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resumeTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<ResumeTaskMutation, ResumeTaskMutationVariables>;
export const ReopenTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ReopenTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reopenTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<ReopenTaskMutation, ReopenTaskMutationVariables>;
export const CompleteTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CompleteTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"completeTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<CompleteTaskMutation, CompleteTaskMutationVariables>;
export const CancelTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CancelTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cancelTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"ifVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ifVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<CancelTaskMutation, CancelTaskMutationVariables>;
export const AcceptTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AcceptTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"acceptTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<AcceptTaskMutation, AcceptTaskMutationVariables>;
export const DeclineTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeclineTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"declineTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"clerkId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"clerkId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<DeclineTaskMutation, DeclineTaskMutationVariables>;