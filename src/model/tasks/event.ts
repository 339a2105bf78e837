export enum EventType {
  TASK_QUEUED = "TASK_QUEUED",
  TASK_OFFERED = "TASK_OFFERED",
  TASK_ASSIGNED = "TASK_ASSIGNED",
  TASK_DECLINED = "TASK_DECLINED",
  OFFER_EXPIRED = "OFFER_EXPIRED",
  TASK_COMPLETED = "TASK_COMPLETED",
  TASK_CANCELLED = "TASK_CANCELLED",
}

/** One change of a task. Ids count up without gaps, in the order of commits. */
export interface TaskEvent {
  readonly id: number;
  readonly type: EventType;
  readonly taskId: string;
  readonly clerkId: string | null;
  /** Who held the task until a reassignment or removal. May be the clerk who got it. */
  readonly previousClerkId: string | null;
  readonly createdAt: number;
}
