// Estimates of the heap that things take, in bytes. The benchmark's group `full` tries them.
import type { Clerk } from "../../model/clerks/clerk";
import type { Task } from "../../model/tasks/task";
import type { ClerkTest, Plan, Search, Skip } from "../../routing/plan/plan";
import { allSteps } from "../../routing/plan/steps";

// What the indexes that find a thing add to it.
const TASK = 170;
const CLERK = 200;
const CLERK_IN_POOL = 250;
const ATTRIBUTE = 100;
const KIND = 500;
const TOPIC = 50;
const LINE = 250;
const LINE_IN_POOL = 60;
/** What a function or a class's instance holds cannot be seen. */
const FUNCTION = 100;
const INSTANCE = 2000;
/** A test holds more than it shows: roughly this for each value in its key. */
const TESTED_VALUE = 400;
const TESTED_POOL = 100;
const CONDITION_CHARACTER = 16;
/** The rest of a search is constant, or repeats words that it has elsewhere. */
const OWN_SHARE = 0.7;
/** A plan holds the facts that it was made for. Up to this size, they are taken to be shared. */
const ORDINARY_FACTS = 1000;

/** One timer with its task's id, and one review. */
export const TIMER_BYTES = 350;
export const REVIEW_BYTES = 36;

/** A plug-in's part of a search may be of any shape, so it is followed only so far. */
export const SEARCH_DEPTH = 6;

/** Of plain data. Text counts two bytes a character, which it takes unless it is all Latin-1. */
export function sizeOf(value: unknown, depth: number = Infinity): number {
  if (typeof value === "string") return value === "" ? 0 : 16 + 2 * value.length;
  if (typeof value === "function") return FUNCTION;
  if (typeof value === "number") return value === (value | 0) ? 0 : 16;
  if (typeof value !== "object" || value === null || depth === 0) return 0;
  const isList = Array.isArray(value);
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype) return INSTANCE;
  const items: unknown[] = isList ? value : Object.values(value);
  let size = !isList ? 24 : items.length > 0 ? 48 : 0;
  for (const item of items) size += 8 + sizeOf(item, depth - 1);
  return size;
}

/** Without its input, which it may share. */
export function sizeOfTask(task: Task): number {
  return TASK + sizeOf({ ...task, input: null });
}

export function sizeOfClerk(clerk: Clerk): number {
  const { departments, countries, languages, skills, attributes } = clerk;
  const pools = departments.length + countries.length + languages.length + skills.length;
  return CLERK + sizeOf(clerk) + CLERK_IN_POOL * pools + ATTRIBUTE * attributes.length;
}

/** Of a kind of task and its plan, without the plan's steps. */
export function sizeOfKind({ reads, dependsOn, policies, plugins }: Plan): number {
  return (
    KIND +
    sizeOf(dependsOn) +
    TOPIC * dependsOn.length +
    sizeOf(policies) +
    INSTANCE * plugins.length +
    CONDITION_CHARACTER * reads.conditionResults.length +
    Math.max(0, sizeOf(reads.subject.facts) - ORDINARY_FACTS)
  );
}

export function sizeOfLine(search: Search): number {
  const pools = search.tests.reduce((most, it) => Math.max(most, it.within?.length ?? 0), 1);
  return LINE + LINE_IN_POOL * pools + sizeOfStep(search);
}

/** Without the fields that it shares with `other`. */
export function sizeOfStep(step: Search | Skip, other?: Search): number {
  if (step === other) return 0;
  const shared: unknown[] = other ? Object.values(other) : [];
  let size = 24;
  for (const field of Object.values(step)) {
    size += 8 + (shared.includes(field) ? 0 : Math.round(OWN_SHARE * sizeOf(field, SEARCH_DEPTH)));
  }
  if (step.kind === "skip" || step.tests === other?.tests) return size;
  return step.tests.reduce((sum, test) => sum + hiddenIn(test), size);
}

/** Of a plan as it is made, when it shares nothing. */
export function sizeOfPlan(plan: Plan): number {
  return allSteps(plan.searches).reduce((sum, step) => sum + sizeOfStep(step), sizeOfKind(plan));
}

function hiddenIn({ key = "", within }: ClerkTest): number {
  return (within ? TESTED_POOL : TESTED_VALUE) * String(key).split(",").length;
}
