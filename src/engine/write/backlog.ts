// One change may free thousands of waiting tasks. They are then given out over several commits, so
// that other requests get their turn. Only a command that could overtake those tasks has to wait.
import type { ClerkState } from "../../model/clerks/clerk-state";
import type { WriteTransaction } from "./transaction";

/** How many waiting tasks one pass over the queue gives out before it lets others commit. */
export const TASKS_PER_PASS = 500;

/** Undoes a command, and has the write loop run it again in the next transaction. */
export class Postponed extends Error {}

/** Postpones the running command until every waiting task that can be served has been. */
export function waitForBacklog({ hasBacklog }: WriteTransaction): void {
  if (hasBacklog) throw new Postponed();
}

/** Postpones the running command if choosing this clerk could leave a waiting task without them. */
export function giveWayToBacklog(
  transaction: WriteTransaction,
  clerk: ClerkState,
  cost: number,
): void {
  if (!transaction.hasBacklog) return;
  const { capacity, intake } = clerk.clerk;
  const usesRoom = intake !== null || (capacity !== null && cost > 0);
  if (usesRoom && transaction.memory.queue.lines.mayWant(clerk)) throw new Postponed();
}
