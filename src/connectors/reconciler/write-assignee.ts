import type { Task } from "../allot/client";
import { concernsAll, messageOf } from "../errors";
import type { Ticket } from "../tracker";
import { type Agreement, agreementOf } from "./agreement";
import type { Context } from "./context";
import { passOn, remember } from "./move-task";
import { hasLogin, isSameLogin, type Roster } from "../logins";
import { holderOf } from "./steps";

/** A ticket and its task, as last read or written. */
export interface Pair {
  ticket: Ticket | null;
  task: Task | null;
}

/**
 * Makes the ticket's assignee follow the task, and keeps `pair` current. The write is noted in
 * Allot before it is sent, and `finishWrite` ends it, whether or not a crash came between. Returns
 * whether the tracker took it.
 */
export async function writeAssignee(
  context: Context,
  roster: Roster,
  pair: Pair,
  { task, ticket, clerkId }: { task: Task; ticket: Ticket; clerkId: string | null },
): Promise<boolean> {
  const { tracker, warn } = context;
  const agreed = agreementOf(task);
  const { text } = await explain(context, task);
  const changesBefore = await tracker.countAssigneeChanges(ticket.key);
  const writing = { assignee: clerkId, changesBefore };
  const noted = (pair.task = await remember(context, task, { ...agreed, writing }));

  // No tracker has a conditional write, so the last look comes right before it.
  const before = (pair.ticket = await tracker.read(ticket.key));
  if (before?.state !== ticket.state || before.assignees.join() !== ticket.assignees.join()) {
    pair.task = await remember(context, noted, agreed);
    return false;
  }
  const others = before.assignees.filter((it) => !isSameLogin(it, agreed.assignee));
  const logins = clerkId === null || hasLogin(others, clerkId) ? others : [clerkId, ...others];
  const after = (pair.ticket = await tracker.assign(before, logins, text));
  if (!after) return false;
  if (shows(after, clerkId, agreed)) return true;
  if (after.assignees.some((it) => !hasLogin(before.assignees, it))) return false;
  if (clerkId === null) throw new Error("The tracker did not clear the assignee.");

  warn(`${task.id}: the tracker would not take ${clerkId}, so the task goes to someone else.`);
  const dropped = [...new Set([...(agreed.dropped ?? []), clerkId])];
  const barred = [...dropped, agreed.takenOff ?? ""].flatMap((id) => roster.idOf(id) ?? []);
  // Gitea removes the old assignee before it refuses the new one.
  const lost = hasLogin(after.assignees, agreed.assignee)
    ? {}
    : { assignee: null, byHand: undefined };
  pair.task = await passOn(context, noted, barred, { ...agreed, ...lost, dropped });
  return false;
}

/** Finds out what became of the write that the task notes, and stores the agreement that follows. */
export async function finishWrite(context: Context, task: Task, ticket: Ticket): Promise<Task> {
  const { writing, ...agreed } = agreementOf(task);
  if (!writing) return task;
  const { assignee, changesBefore } = writing;
  if (shows(ticket, assignee, agreed)) {
    if (assignee !== null && assignee === holderOf(task)) await comment(context, task, ticket);
  } else if ((await context.tracker.countAssigneeChanges(ticket.key)) === changesBefore) {
    return remember(context, task, agreed);
  }
  // The write arrived. If the ticket does not show it, the next step sees a person's change.
  const dropped = assignee === null ? agreed.dropped : undefined;
  return remember(context, task, { assignee, facts: agreed.facts, dropped });
}

/** Whether the ticket has gone from the agreed assignee to `assignee`. */
function shows({ assignees }: Ticket, assignee: string | null, agreed: Agreement): boolean {
  return assignee === null ? !hasLogin(assignees, agreed.assignee) : hasLogin(assignees, assignee);
}

/** A comment that is refused, as on a locked ticket, must not hold up the assignment. */
async function comment(context: Context, task: Task, ticket: Ticket): Promise<void> {
  const { tracker, warn } = context;
  if (!tracker.comment) return;
  try {
    const { id, text } = await explain(context, task);
    await tracker.comment(ticket.key, text, id);
  } catch (error) {
    if (concernsAll(error)) throw error;
    warn(`${task.id}: the explanation was not posted. ${messageOf(error)}`);
  }
}

/** Allot's explanation, with the clerks who were passed over because the tracker dropped them. */
async function explain({ allot }: Context, task: Task): Promise<{ id: string; text: string }> {
  const { id, summary } = await allot.latestResolution(task.id);
  const { dropped } = agreementOf(task);
  const drops = dropped ? ` The tracker would not take ${dropped.join(", ")}.` : "";
  return { id, text: summary + drops };
}
