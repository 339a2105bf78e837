// Every stored JSON value is read here. To add a field to one, give it a default below: rows that an
// earlier version wrote then open with it, and need no migration.
import { type Clerk, patchClerk } from "../../model/clerks/clerk";
import type { Outline, PolicyUse } from "../../model/policy";
import {
  type Explanation,
  Learning,
  type Lesson,
  type PolicyVersion,
  type Step,
} from "../../model/tasks/resolution";
import { factsOf, type StoredInput, type TaskFacts } from "../../model/tasks/task";

/** Text that holds a `T`. Both databases keep JSON as text, so it comes back byte for byte. */
export type Json<T> = string & { readonly holds?: T };

/** What one commit changed of the things that servers keep in memory. */
export interface Changes {
  readonly clerks: readonly string[];
  readonly workloads: readonly string[];
  /** Tasks that are, or were until now, queued or offered. */
  readonly tasks: readonly string[];
  readonly topics: readonly string[];
}

export function toJson<T>(value: T): Json<T> {
  return JSON.stringify(value);
}

/** Most stored lists are empty, and they can all be the same one. */
const EMPTY: readonly never[] = Object.freeze([]);

// A clerk's and a task's defaults are those of a new one.
const clerk = completer<Clerk>(patchClerk(undefined, { id: "" }));
const facts = completer<TaskFacts>(factsOf({}));
const explanation = completer<Explanation>({ summary: "", steps: EMPTY });
const step = completer<Step>({ path: EMPTY, considered: 0, eligible: 0, rejections: EMPTY });
const lesson = completer<Lesson>({ memo: "", used: "", learning: Learning.DECAY, decay: 0.9 });
const outline = completer<Outline>({ depth: 1, strategies: 1, uses: EMPTY });
const policyUse = completer<PolicyUse>({ name: "", version: null, orDefault: false, depth: 1 });
const changes = completer<Changes>({
  clerks: EMPTY,
  workloads: EMPTY,
  tasks: EMPTY,
  topics: EMPTY,
});

/** One reader for each kind of stored value. Each gives it as today's code expects it. */
export const readJson = {
  clerk: (text: Json<Clerk>): Clerk => clerk(parse(text)),
  facts: (text: Json<TaskFacts>): TaskFacts => facts(parse(text)),
  /** Only its strategies know their parameters. They add the defaults when it is planned. */
  input: (text: Json<StoredInput>): StoredInput => parse(text),
  explanation(text: Json<Explanation>): Explanation {
    const stored = explanation(parse(text));
    return { ...stored, steps: stored.steps.map(step) };
  },
  policyVersions: (text: Json<readonly PolicyVersion[]>): readonly PolicyVersion[] => parse(text),
  lessons: (text: Json<readonly Lesson[]>): readonly Lesson[] => parse(text).map(lesson),
  outline(text: Json<Outline>): Outline {
    const stored = outline(parse(text));
    return { ...stored, uses: stored.uses.map(policyUse) };
  },
  changes: (text: Json<Changes>): Changes => changes(parse(text)),
  /** Only the strategy that wrote it knows its shape. */
  memo: (text: Json<unknown>): unknown => parse(text),
  /** Ids, names or times. */
  list: <T extends string | number>(text: Json<readonly T[]>): readonly T[] =>
    text === "[]" ? EMPTY : parse(text),
};

/** Makes the function that fills in a value's missing fields. A whole value is not copied. */
function completer<T extends object>(defaults: T): (stored: T) => T {
  const fields = Object.keys(defaults);
  return (stored) => (fields.every((it) => it in stored) ? stored : { ...defaults, ...stored });
}

function parse<T>(text: Json<T>): T {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-return -- only toJson writes these columns
  return JSON.parse(text);
}
