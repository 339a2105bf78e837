import { type Attribute, tidyNamed } from "../clerks/clerk";
import { countryCode } from "../text/countries";
import { Refusal } from "../errors";
import { quote } from "../text/names";

export enum TaskStatus {
  QUEUED = "QUEUED",
  OFFERED = "OFFERED",
  ASSIGNED = "ASSIGNED",
  COMPLETED = "COMPLETED",
  CANCELLED = "CANCELLED",
}

export interface SkillNeed {
  readonly name: string;
  readonly minLevel: number;
}

/** What the caller said about a task. It never changes. */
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
}

/** A task as a caller sends it. */
export type TaskDraft = { readonly id?: string | null } & {
  readonly [Key in keyof TaskFacts]?: TaskFacts[Key] | null;
};

/** A checked `StrategyInput` as JSON. */
export type StoredInput = Readonly<Record<string, unknown>>;

/** A stored task. Times are milliseconds since 1970. */
export interface Task {
  readonly id: string;
  /** The id of its first resolution, which also orders tasks by arrival. */
  readonly number: number;
  readonly facts: TaskFacts;
  readonly status: TaskStatus;
  /** Who holds it, or held it when it ended. */
  readonly clerkId: string | null;
  /** The strategy that it is routed with, and the profile of the caller who gave it. */
  readonly input: StoredInput;
  readonly profile: string | null;
  /** Whether that strategy came from `reassignTask`. */
  readonly reassigned: boolean;
  readonly declinedBy: readonly string[];
  /** Who let an offer expire, the latest last. */
  readonly lapsedBy: readonly string[];
  readonly offerExpiresAt: number | null;
  readonly lastResolution: number;
  readonly lastEvent: number;
  readonly createdAt: number;
  readonly updatedAt: number;
}

const { QUEUED, OFFERED, ASSIGNED, COMPLETED, CANCELLED } = TaskStatus;

/** Every way in which a task's status changes. A new task starts as `QUEUED`. */
export const TRANSITIONS = {
  offered: { from: [QUEUED], to: OFFERED },
  assigned: { from: [QUEUED], to: ASSIGNED },
  accepted: { from: [OFFERED], to: ASSIGNED },
  declined: { from: [OFFERED], to: QUEUED },
  expired: { from: [OFFERED], to: QUEUED },
  orphaned: { from: [OFFERED, ASSIGNED], to: QUEUED },
  reassigned: { from: [QUEUED, OFFERED, ASSIGNED], to: QUEUED },
  completed: { from: [ASSIGNED], to: COMPLETED },
  cancelled: { from: [QUEUED, OFFERED, ASSIGNED], to: CANCELLED },
} satisfies Record<string, { from: TaskStatus[]; to: TaskStatus }>;

export type Transition = keyof typeof TRANSITIONS;

/** The status after `transition`. Throws a `CONFLICT` if the table does not allow it. */
export function statusAfter(task: Task, transition: Transition): TaskStatus {
  const { from, to } = TRANSITIONS[transition];
  if (from.some((status) => status === task.status)) return to;
  const message = `Task ${quote(task.id)} is ${task.status}, so it cannot be ${transition}.`;
  throw new Refusal("CONFLICT", message);
}

/** The clerk whose capacity the task takes up, if any. */
export function holderOf({ status, clerkId }: Task): string | null {
  return status === OFFERED || status === ASSIGNED ? clerkId : null;
}

/** Fills in what a draft leaves out. A request without a task is routed as `factsOf({})`. */
export function factsOf(draft: TaskDraft): TaskFacts {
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
  };
}

/** One need for each skill, in the order given. Of two, the higher level holds. */
function strictestOf(needs: readonly SkillNeed[]): SkillNeed[] {
  return tidyNamed([...needs, ...needs.toSorted((a, b) => a.minLevel - b.minLevel)]);
}
