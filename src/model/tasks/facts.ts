import { type Attribute, tidyNamed } from "../clerks/clerk";
import { countryCode } from "../text/countries";

export interface SkillNeed {
  readonly name: string;
  readonly minLevel: number;
}

/** What callers have said about a task. */
export interface TaskFacts {
  readonly title: string | null;
  readonly department: string | null;
  /** An ISO 3166 alpha-2 code. */
  readonly country: string | null;
  readonly language: string | null;
  readonly accountId: string | null;
  readonly skills: readonly SkillNeed[];
  readonly attributes: readonly Attribute[];
  readonly priority: number;
  readonly cost: number;
  readonly acceptWithinSeconds: number | null;
  /** Milliseconds since 1970. */
  readonly dueAt: number | null;
}

/** Changes to a task's facts. A field left out stays, and null resets it. */
export type TaskChanges = {
  readonly [Key in Exclude<keyof TaskFacts, "dueAt">]?: TaskFacts[Key] | null;
} & { readonly dueAt?: Date | number | null };

/** A task as a caller sends it. */
export type TaskDraft = TaskChanges & {
  readonly id?: string | null;
  readonly createdAt?: Date | number | null;
};

/** Fills in what a draft leaves out. A request without a task is routed as `factsOf({})`. */
export function factsOf(draft: TaskChanges): TaskFacts {
  return {
    title: draft.title ?? null,
    department: draft.department?.trim() ?? null,
    country: draft.country ? countryCode(draft.country) : null,
    language: draft.language?.trim() ?? null,
    accountId: draft.accountId ?? null,
    skills: draft.skills ? strictestOf(draft.skills) : [],
    attributes: draft.attributes ? tidyNamed(draft.attributes) : [],
    priority: draft.priority ?? 0,
    cost: draft.cost ?? 1,
    acceptWithinSeconds: draft.acceptWithinSeconds ?? null,
    dueAt: timeOf(draft.dueAt),
  };
}

/** The facts after some changes. They are the same object if nothing changes. */
export function changedFacts(facts: TaskFacts, changes: TaskChanges | null | undefined): TaskFacts {
  const given = Object.entries(changes ?? {}).filter(([, value]) => value !== undefined);
  const after = factsOf({ ...facts, ...Object.fromEntries(given) });
  return areSameFacts(facts, after) ? facts : after;
}

export function areSameFacts(a: TaskFacts, b: TaskFacts): boolean {
  return JSON.stringify(factsOf(a)) === JSON.stringify(factsOf(b));
}

/** An instant as milliseconds since 1970. */
export function timeOf(instant: Date | number | null | undefined): number | null {
  return instant === null || instant === undefined ? null : Number(instant);
}

/** One need for each skill, in the order given. Of two, the higher level holds. */
function strictestOf(needs: readonly SkillNeed[]): SkillNeed[] {
  return tidyNamed([...needs, ...needs.toSorted((a, b) => a.minLevel - b.minLevel)]);
}
