import { Refusal } from "../errors";
import { quote } from "../text/names";
import type { TaskFacts } from "./facts";
import type { StateUpdate } from "./state-update";

export enum TaskStatus {
  QUEUED = "QUEUED",
  OFFERED = "OFFERED",
  ASSIGNED = "ASSIGNED",
  ON_HOLD = "ON_HOLD",
  COMPLETED = "COMPLETED",
  CANCELLED = "CANCELLED",
}

/** A checked `StrategyInput` as JSON. */
export type StoredInput = Readonly<Record<string, unknown>>;

/** What the `resolve` that made a task said, where the task itself does not show it. */
export interface FirstRequest {
  /** Set once the task's facts have changed. */
  readonly facts?: TaskFacts;
  readonly createdAt?: number;
  readonly assignTo?: string;
}

/** A stored task. Times are milliseconds since 1970. */
export interface Task {
  readonly id: string;
  /** The id of its first resolution, which also orders tasks by arrival. */
  readonly number: number;
  /** Grows with every change. */
  readonly version: number;
  readonly facts: TaskFacts;
  /** Where it is counted: its own department, else its account's, else the first that it searched. */
  readonly effectiveDepartment: string | null;
  readonly status: TaskStatus;
  /** Who has it or its offer, or had it when it was put on hold or ended. */
  readonly clerkId: string | null;
  /** The strategy that it is routed with, and the profile of the caller who gave it. */
  readonly input: StoredInput;
  readonly profile: string | null;
  /** What its former strategies are still told of an assignment, so that a sticky key follows it. */
  readonly formerUpdates: readonly StateUpdate[];
  /** Whether it stands as `reassignTask` left it, so that a repeat can be told. */
  readonly reassigned: boolean;
  readonly declinedBy: readonly string[];
  /** Who may not get it until someone else has been assigned it. */
  readonly excluded: readonly string[];
  /** Who let an offer expire, the latest last. */
  readonly lapsedBy: readonly string[];
  /** How many offers in a row have lapsed with a clerk who had let one lapse before. */
  readonly repeatedLapses: number;
  readonly offerExpiresAt: number | null;
  readonly heldUntil: number | null;
  readonly firstAssignedAt: number | null;
  /** When `clerkId` was assigned it. */
  readonly assignedAt: number | null;
  readonly endedAt: number | null;
  readonly firstRequest: FirstRequest | null;
  readonly lastResolution: number;
  readonly lastEvent: number;
  readonly createdAt: number;
  readonly updatedAt: number;
}

const { QUEUED, OFFERED, ASSIGNED, ON_HOLD, COMPLETED, CANCELLED } = TaskStatus;

/** Every way in which a task's status changes. A new task starts as `QUEUED`. */
export const TRANSITIONS = {
  offered: { from: [QUEUED], to: OFFERED },
  given: { from: [QUEUED], to: ASSIGNED },
  accepted: { from: [OFFERED], to: ASSIGNED },
  declined: { from: [OFFERED], to: QUEUED },
  expired: { from: [OFFERED], to: QUEUED },
  released: { from: [OFFERED, ASSIGNED], to: QUEUED },
  reassigned: { from: [QUEUED, OFFERED, ASSIGNED], to: QUEUED },
  assigned: { from: [QUEUED, OFFERED, ASSIGNED, ON_HOLD], to: QUEUED },
  "put on hold": { from: [QUEUED, OFFERED, ASSIGNED, ON_HOLD], to: ON_HOLD },
  resumed: { from: [ON_HOLD], to: QUEUED },
  reopened: { from: [COMPLETED, CANCELLED], to: QUEUED },
  completed: { from: [ASSIGNED, ON_HOLD], to: COMPLETED },
  cancelled: { from: [QUEUED, OFFERED, ASSIGNED, ON_HOLD], to: CANCELLED },
} satisfies Record<string, { from: TaskStatus[]; to: TaskStatus }>;

export type Transition = keyof typeof TRANSITIONS;

/** The status after `transition`. Throws a `CONFLICT` if the table does not allow it. */
export function statusAfter(task: Task, transition: Transition): TaskStatus {
  const { from, to } = TRANSITIONS[transition];
  if (from.some((status) => status === task.status)) return to;
  throw notAllowed(task, transition);
}

/** The refusal of something that the task's status does not allow, such as "updated". */
export function notAllowed({ id, status }: Task, done: string): Refusal {
  return new Refusal("CONFLICT", `Task ${quote(id)} is ${status}, so it cannot be ${done}.`);
}

export function hasEnded(status: TaskStatus): boolean {
  return status === COMPLETED || status === CANCELLED;
}

/** The clerk whose capacity the task takes up, if any. */
export function holderOf({ status, clerkId }: Task): string | null {
  return status === OFFERED || status === ASSIGNED ? clerkId : null;
}

/** When the task changes by itself: its offer expires, or its hold ends. Else `Infinity`. */
export function timerOf({ offerExpiresAt, heldUntil }: Task): number {
  return offerExpiresAt ?? heldUntil ?? Infinity;
}

/** Whether servers keep the task in mind: it waits, or has a timer. */
export function isPending(task: Task): boolean {
  return task.status === QUEUED || timerOf(task) !== Infinity;
}

/** The clerks whom no strategy may give the task. */
export function barredFrom(task: Pick<Task, "declinedBy" | "excluded">): readonly string[] {
  return task.excluded.length === 0 ? task.declinedBy : [...task.declinedBy, ...task.excluded];
}

/** A copy to change. A spread would be several times slower, and each decision makes a few. */
export function copyOf(task: Task): { -readonly [Key in keyof Task]: Task[Key] } {
  return {
    id: task.id,
    number: task.number,
    version: task.version,
    facts: task.facts,
    effectiveDepartment: task.effectiveDepartment,
    status: task.status,
    clerkId: task.clerkId,
    input: task.input,
    profile: task.profile,
    formerUpdates: task.formerUpdates,
    reassigned: task.reassigned,
    declinedBy: task.declinedBy,
    excluded: task.excluded,
    lapsedBy: task.lapsedBy,
    repeatedLapses: task.repeatedLapses,
    offerExpiresAt: task.offerExpiresAt,
    heldUntil: task.heldUntil,
    firstAssignedAt: task.firstAssignedAt,
    assignedAt: task.assignedAt,
    endedAt: task.endedAt,
    firstRequest: task.firstRequest,
    lastResolution: task.lastResolution,
    lastEvent: task.lastEvent,
    createdAt: task.createdAt,
    updatedAt: task.updatedAt,
  };
}
