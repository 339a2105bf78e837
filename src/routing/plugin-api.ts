// All that a strategy, filter, picker or condition may use. `allot` exports it, and the built-in
// ones import nothing else, so a plug-in can do whatever they do.
export { IsCountry, IsName } from "../inputs/constraints";
export { SkillNeedInput } from "../inputs/skill-need";
export { decayingCounters, moveToFront, rank } from "../kit";
export type { Account } from "../model/account";
export type { Candidate } from "../model/clerks/candidate";
export type { Clerk } from "../model/clerks/clerk";
export { narrowest, type Pool, pools } from "../model/clerks/pool";
export type { Outcome, Reviews } from "../model/tasks/resolution";
export type { SkillNeed, TaskFacts } from "../model/tasks/facts";
export { countryCode } from "../model/text/countries";
export { nameKey, quote } from "../model/text/names";
export { conditions, filters, pickers, strategies } from "./families";
export { PolicyReference, SearchParams } from "./params";
export { inAnyPool } from "./plan/in-any-pool";
export { missing, NotApplicable, NotStored } from "./plan/not-applicable";
export type { ClerkTest, PickContext, Picker, Searches } from "./plan/plan";
export type {
  ConditionChoice,
  FilterChoice,
  PickerChoice,
  PlanContext,
  SearchRequest,
  SearchSettings,
  StrategyChoice,
} from "./plan/plan-context";
export { type Assignment, type OutcomeFeedback, readScores } from "./strategy-state";
