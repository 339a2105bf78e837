import type { Engine } from "../../engine/engine";
import type { TaskEvent } from "../../model/tasks/event";
import type { Task } from "../../model/tasks/task";

export interface Message {
  /** The same in every attempt, so that a receiver can drop repeats. */
  readonly id: string;
  readonly body: string;
}

/** What a receiver is told of an event. docs/events.md promises this shape. */
export async function messageFor(engine: Engine, event: TaskEvent): Promise<Message> {
  const { id, type, taskId, clerkId, previousClerkId, actor, createdAt } = event;
  const task = (await engine.records.tasksById([taskId])).get(taskId);
  if (!task) throw new Error(`The task of event ${id} is no longer stored.`);
  const clerk = clerkId === null ? undefined : (await engine.clerksById([clerkId])).get(clerkId);
  const data = {
    id: String(id),
    task: describeTask(task),
    clerk: clerk ? { id: clerk.id, name: clerk.name, email: clerk.email } : null,
    previousClerkId,
    actor,
  };
  return {
    // The time keeps it unique when a restored or new database uses an event's id again.
    id: `evt_${id}_${createdAt}`,
    body: JSON.stringify({ type, timestamp: new Date(createdAt), data }),
  };
}

function describeTask({ id, status, version, facts, createdAt }: Task): object {
  const dueAt = facts.dueAt === null ? null : new Date(facts.dueAt);
  return { id, status, version, ...facts, dueAt, createdAt: new Date(createdAt) };
}
