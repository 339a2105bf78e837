// Every built-in strategy, filter, picker and condition: one line each, in the schema's order.

export { DepartmentStrategy } from "./strategies/department";
export { CountryStrategy } from "./strategies/country";
export { AccountStrategy } from "./strategies/account";
export { SatisfactionStrategy } from "./strategies/satisfaction";
export { SkillsStrategy } from "./strategies/skills";
export { ClerkStrategy } from "./strategies/clerk";
export { MatchStrategy } from "./strategies/match";
export { StickyStrategy } from "./strategies/sticky";
export { FirstOfStrategy } from "./strategies/first-of";
export { RulesStrategy } from "./strategies/rules";
export { AutoStrategy } from "./strategies/auto";
export { AdaptiveStrategy } from "./strategies/adaptive";
export { PolicyStrategy } from "./strategies/policy";

export { DepartmentFilter } from "./filters/department";
export { CountryFilter } from "./filters/country";
export { LanguageFilter } from "./filters/language";
export { SkillFilter } from "./filters/skill";
export { AttributeFilter } from "./filters/attribute";
export { IdFilter } from "./filters/id";
export { AnyOfFilter } from "./filters/any-of";
export { AllOfFilter } from "./filters/all-of";
export { NotFilter } from "./filters/not";

export { LeastLoadedPicker } from "./pickers/least-loaded";
export { RoundRobinPicker } from "./pickers/round-robin";
export { LongestIdlePicker } from "./pickers/longest-idle";
export { WeightedPicker } from "./pickers/weighted";
export { RandomPicker } from "./pickers/random";

export { DepartmentCondition } from "./conditions/department";
export { CountryCondition } from "./conditions/country";
export { PriorityCondition } from "./conditions/priority";
export { AttributeCondition } from "./conditions/attribute";
export { WordsCondition } from "./conditions/words";
export { WaitedCondition } from "./conditions/waited";
export { AnyOfCondition } from "./conditions/any-of";
export { AllOfCondition } from "./conditions/all-of";
export { NotCondition } from "./conditions/not";
