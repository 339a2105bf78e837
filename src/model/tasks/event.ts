export enum EventType {
  TASK_QUEUED = "TASK_QUEUED",
  TASK_OFFERED = "TASK_OFFERED",
  TASK_ASSIGNED = "TASK_ASSIGNED",
  TASK_DECLINED = "TASK_DECLINED",
  OFFER_EXPIRED = "OFFER_EXPIRED",
  TASK_COMPLETED = "TASK_COMPLETED",
  TASK_CANCELLED = "TASK_CANCELLED",
  TASK_UPDATED = "TASK_UPDATED",
  TASK_HELD = "TASK_HELD",
  TASK_RESUMED = "TASK_RESUMED",
  TASK_REOPENED = "TASK_REOPENED",
}

/** One change of a task. Ids count up without gaps, in the order of commits. */
export interface TaskEvent {
  readonly id: number;
  readonly type: EventType;
  readonly taskId: string;
  readonly clerkId: string | null;
  /** Who held the task until a reassignment or removal. May be the clerk who got it. */
  readonly previousClerkId: string | null;
  /** The name of the key whose request caused it. Null for a timer, or on a server without keys. */
  readonly actor: string | null;
  readonly createdAt: number;
}
