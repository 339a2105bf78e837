// What all commands on a stored task share.
import type { ClerkState } from "../../../model/clerks/clerk-state";
import { Refusal } from "../../../model/errors";
import type { Task } from "../../../model/tasks/task";
import { didYouMean, quote } from "../../../model/text/names";
import { taskIdsNear } from "../../../store/queries/records";
import type { Preconditions } from "../../requests";
import type { WriteTransaction } from "../../write/transaction";
import type { Command } from "../../write/write-loop";

/** A command on one task, which must exist, be the caller's to change, and meet the preconditions. */
export function onTask<T>(
  id: string,
  { ifVersion = null }: Preconditions,
  run: (transaction: WriteTransaction, task: Task) => T | Promise<T>,
  isCallers: (task: Task, clerkId: string) => boolean = (task, it) => task.clerkId === it,
): Command<T> {
  return {
    reads: { tasks: [id] },
    async run(transaction) {
      const task = transaction.tasks.get(id);
      const { clerkId } = transaction.caller;
      // A clerk's key does not even learn whether another's task exists.
      if (clerkId !== undefined && !(task && isCallers(task, clerkId))) {
        throw new Refusal("FORBIDDEN", `Task ${quote(id)} is not yours, or no longer is.`);
      }
      if (!task) {
        const hint = didYouMean(id, await taskIdsNear(transaction.db, id));
        throw new Refusal("NOT_FOUND", `There is no task ${quote(id)}.${hint}`);
      }
      if (ifVersion !== null && ifVersion !== task.version) {
        const message = `Task ${quote(id)} is at version ${task.version}, not ${ifVersion}. It is ${task.status}.`;
        throw new Refusal("CONFLICT", message);
      }
      return run(transaction, task);
    },
  };
}

/** The task as this transaction has left it. */
export function latest(transaction: WriteTransaction, task: Task): Task {
  return transaction.tasks.get(task.id) ?? task;
}

export function stored(transaction: WriteTransaction, task: Task): Task {
  transaction.putTask(task);
  return task;
}

/** A clerk on the roster. Throws `NOT_FOUND` if there is none such. */
export function clerkIn({ roster }: WriteTransaction, id: string): ClerkState {
  const clerk = roster.get(id);
  if (!clerk) throw new Refusal("NOT_FOUND", roster.noSuchClerk(id));
  return clerk;
}

/** A clerk's key may not act in another clerk's name. */
export function checkActsAs({ caller }: WriteTransaction, clerkId: string): void {
  if (caller.clerkId === undefined || caller.clerkId === clerkId) return;
  throw new Refusal("FORBIDDEN", `This key acts for the clerk ${quote(caller.clerkId)} alone.`);
}
