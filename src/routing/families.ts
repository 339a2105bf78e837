import { defineFamily } from "../kit";
import type { TaskFacts } from "../model/tasks/facts";
import type { ClerkTest, Picker, Searches } from "./plan/plan";
import type { MaybePromise, PlanContext } from "./plan/plan-context";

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
  default: { leastLoaded: {} },
  leaf: true,
});

/** When a rule applies. */
export const conditions = defineFamily<MaybePromise<boolean>, PlanContext>({
  name: "TaskCondition",
  description: "A test of the task.",
});
