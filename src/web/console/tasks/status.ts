import type { TaskStatus } from "../generated/graphql";

/** Whether a task has yet to be completed or cancelled. */
export function isOpen(status: TaskStatus): boolean {
  return status !== "COMPLETED" && status !== "CANCELLED";
}
