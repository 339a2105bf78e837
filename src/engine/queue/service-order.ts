import type { Task } from "../../model/tasks/task";

const NEVER = Number.MAX_SAFE_INTEGER;

/** The order in which waiting tasks are served: by priority, then due time, then age. */
export function byServiceOrder(a: Task, b: Task): number {
  return (
    b.facts.priority - a.facts.priority ||
    (a.facts.dueAt ?? NEVER) - (b.facts.dueAt ?? NEVER) ||
    a.createdAt - b.createdAt ||
    a.number - b.number
  );
}
