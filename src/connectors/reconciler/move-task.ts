import type { TaskChanges, TaskInput } from "../../client";
import type { Task } from "../allot/client";
import * as Api from "../allot/generated";
import type { Ticket } from "../tracker";
import { type Agreement, agreementOf, withAgreement } from "./agreement";
import type { Context } from "./context";
import { copyOfFacts, digestOfFacts } from "./facts";
import type { Step } from "./steps";

type StepInAllot = Exclude<Step, { do: "write" | "finishWrite" }>;

/**
 * Takes a step in Allot, and returns the task as it then is. Each names the version that it was
 * decided on, so it is a `CONFLICT` if someone else has changed the task since.
 */
export async function moveTask(context: Context, step: StepInAllot): Promise<Task> {
  const { allot } = context;
  if (step.do === "create") {
    const task = newTask(context, step.ticket, step.clerkId);
    const variables = { input: allot.strategy, task, assignTo: step.clerkId };
    return taskOf((await allot.request(Api.ResolveDocument, variables)).resolve);
  }
  const { task } = step;
  const agreed = agreementOf(task);
  switch (step.do) {
    case "remember":
      return remember(context, task, step.agreement);
    case "update":
      return update(context, task, copyOfFacts(step.ticket, task.attributes, agreed));
    case "assign": {
      const variables = { ...asRead(task), clerkId: step.clerkId };
      return taskOf((await allot.request(Api.AssignDocument, variables)).assignTask);
    }
    case "passOn": {
      const takenOff = step.clerkId;
      return passOn(context, task, [takenOff], { assignee: null, takenOff, facts: agreed.facts });
    }
    case "reopen":
      return reopen(context, task, step.ticket, step.clerkId);
    case "hold":
      return (await allot.request(Api.HoldDocument, asRead(task))).task;
    case "resume":
      return (await allot.request(Api.ResumeDocument, asRead(task))).task;
    case "complete":
      return (await allot.request(Api.CompleteDocument, asRead(task))).task;
    case "cancel":
      return (await allot.request(Api.CancelDocument, asRead(task))).task;
  }
}

/** The task for a ticket that `clerkId` has, or nobody. */
export function newTask(context: Context, ticket: Ticket, clerkId: string | null): TaskInput {
  const agreement = clerkId === null ? { assignee: null } : { assignee: clerkId, byHand: true };
  // The tracker's clock may be ahead, and Allot refuses a task from the future.
  const createdAt = Math.min(Date.parse(ticket.createdAt), context.clock());
  return {
    id: context.tracker.idPrefix + ticket.key,
    createdAt: new Date(createdAt).toISOString(),
    ...copyOfFacts(ticket, [], agreement),
  };
}

/** Stores a new agreement. */
export function remember(context: Context, task: Task, agreement: Agreement): Promise<Task> {
  return update(context, task, { attributes: withAgreement(task.attributes, agreement) });
}

/** Routes the task to someone other than these clerks, and stores the agreement in the same commit. */
export function passOn(
  context: Context,
  task: Task,
  clerkIds: string[],
  agreement: Agreement,
): Promise<Task> {
  const attributes = withAgreement(task.attributes, agreement);
  return reassign(context, task, { attributes }, clerkIds);
}

async function reopen(
  context: Context,
  ended: Task,
  ticket: Ticket,
  clerkId: string | null,
): Promise<Task> {
  const { allot } = context;
  if (clerkId !== null) {
    const variables = { ...asRead(ended), clerkId };
    return taskOf((await allot.request(Api.ReopenForDocument, variables)).assignTask);
  }
  const { task } = await allot.request(Api.ReopenDocument, asRead(ended));
  const agreed = agreementOf(task);
  if (ticket.assignees.length > 0 || agreed.assignee !== null) return task;
  if (agreed.facts === digestOfFacts(ticket)) return task;
  // A task that has ended cannot be updated, so it was just routed by facts that no longer hold.
  return reassign(context, task, copyOfFacts(ticket, task.attributes, agreed), []);
}

async function update({ allot }: Context, task: Task, changes: TaskChanges): Promise<Task> {
  return (await allot.request(Api.UpdateDocument, { ...asRead(task), changes })).task;
}

async function reassign(
  { allot }: Context,
  task: Task,
  changes: TaskChanges,
  exclude: string[],
): Promise<Task> {
  const variables = { ...asRead(task), changes, exclude };
  return taskOf((await allot.request(Api.ReassignDocument, variables)).reassignTask);
}

function asRead({ id, version }: Task): { id: string; ifVersion: number } {
  return { id, ifVersion: version };
}

function taskOf({ task }: { task?: Task | null }): Task {
  if (!task) throw new Error("Allot answered without the task.");
  return task;
}
