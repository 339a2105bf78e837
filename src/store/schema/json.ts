// Every stored JSON value is read here. To add a field to one, give it a default below: rows that an
// earlier version wrote then open with it, and need no migration.
import { LRUCache } from "lru-cache";
import { type Clerk, patchClerk } from "../../model/clerks/clerk";
import type { Outline, PolicyUse } from "../../model/policy";
import { type Explanation, type PolicyVersion, type Step } from "../../model/tasks/resolution";
import type { StateUpdate } from "../../model/tasks/state-update";
import { factsOf, type TaskFacts } from "../../model/tasks/facts";
import type { FirstRequest, StoredInput } from "../../model/tasks/task";

/** Text that holds a `T`. Both databases keep JSON as text, so it comes back byte for byte. */
export type Json<T> = string & { readonly holds?: T };

/** What one commit changed of the things that servers keep in memory. */
export interface Changes {
  readonly clerks: readonly string[];
  readonly workloads: readonly string[];
  /** Tasks that wait or have a timer, or did until now. */
  readonly tasks: readonly string[];
  readonly topics: readonly string[];
  /** The resolutions that were reviewed. */
  readonly reviews: readonly number[];
  /** The keys of the values that pickers share. */
  readonly sharedStates: readonly string[];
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
const outline = completer<Outline>({ depth: 1, strategies: 1, uses: EMPTY });
const policyUse = completer<PolicyUse>({ name: "", version: null, orDefault: false, depth: 1 });
const changes = completer<Changes>({
  clerks: EMPTY,
  workloads: EMPTY,
  tasks: EMPTY,
  topics: EMPTY,
  reviews: EMPTY,
  sharedStates: EMPTY,
});

/** A long queue has few different inputs, and its tasks then share them. */
const inputs = new LRUCache<Json<StoredInput>, StoredInput>({
  max: 1000,
  maxSize: 8_000_000,
  sizeCalculation: (_input, text) => text.length,
  memoMethod: (text) => parse(text),
});

type Plain = string | number;

/** How format 1 noted what its one learning strategy was to learn. */
interface Format1Lesson {
  readonly memo: string;
}

/** One reader for each kind of stored value. Each gives it as today's code expects it. */
export const readJson = {
  clerk: (text: Json<Clerk>): Clerk => clerk(parse(text)),
  facts: (text: Json<TaskFacts>): TaskFacts => facts(parse(text)),
  /** Only its strategies know their parameters. They add the defaults when it is planned. */
  input: (text: Json<StoredInput>): StoredInput => inputs.memo(text),
  explanation(text: Json<Explanation>): Explanation {
    const stored = explanation(parse(text));
    return { ...stored, steps: stored.steps.map(step) };
  },
  policyVersions: (text: Json<readonly PolicyVersion[]>): readonly PolicyVersion[] => parse(text),
  stateUpdates: (text: Json<readonly (StateUpdate | Format1Lesson)[]>): readonly StateUpdate[] =>
    parse(text).map((stored) => {
      if (!("memo" in stored)) return stored;
      const { memo, ...note } = stored;
      return { branch: "adaptive", key: memo.slice("scores:".length), note };
    }),
  firstRequest(text: Json<FirstRequest>): FirstRequest {
    const stored = parse(text);
    return stored.facts ? { ...stored, facts: facts(stored.facts) } : stored;
  },
  outline(text: Json<Outline>): Outline {
    const stored = outline(parse(text));
    return { ...stored, uses: stored.uses.map(policyUse) };
  },
  changes: (text: Json<Changes>): Changes => changes(parse(text)),
  /** Only the strategy that wrote it knows its shape. */
  state: (text: Json<unknown>): unknown => parse(text),
  /** Ids, names or times, or a query's rows of them. */
  list: <T extends Plain | readonly (Plain | null)[]>(text: Json<readonly T[]>): readonly T[] =>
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
