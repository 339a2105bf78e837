// Every built-in strategy, filter, picker and condition: one line each, in the schema's order.

export { DepartmentStrategy } from "./department";
export { CountryStrategy } from "./country";
export { AccountStrategy } from "./account";
export { SatisfactionStrategy } from "./satisfaction";
export { SkillsStrategy } from "./skills";
export { ClerkStrategy } from "./clerk";
export { MatchStrategy } from "./match";
export { StickyStrategy } from "./sticky";
export { FirstOfStrategy } from "./first-of";
export { RulesStrategy } from "./rules";
export { AutoStrategy } from "./auto";
export { AdaptiveStrategy } from "./adaptive";
export { PolicyStrategy } from "./policy";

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
export { SpecialistPicker } from "./pickers/specialist";

export { DepartmentCondition } from "./conditions/department";
export { CountryCondition } from "./conditions/country";
export { PriorityCondition } from "./conditions/priority";
export { AttributeCondition } from "./conditions/attribute";
export { WordsCondition } from "./conditions/words";
export { WaitedCondition } from "./conditions/waited";
export { AnyOfCondition } from "./conditions/any-of";
export { AllOfCondition } from "./conditions/all-of";
export { NotCondition } from "./conditions/not";
