import { PreviewDocument } from "../allot/generated";
import type { Context } from "./context";
import { newTask } from "./move-task";
import type { Step } from "./steps";

const PAST = {
  route: "routed",
  count: "counted",
  give: "gave",
  assign: "assigned",
  clear: "cleared",
  cancel: "cancelled",
  update: "updated",
  hold: "held",
  resume: "resumed",
  complete: "completed",
  reopen: "reopened",
};

/** Reports a step that was taken. */
export function reportStep({ report }: Context, id: string, step: Step): void {
  const words = wordsFor(step);
  if (words) report(`${id}: ${PAST[words[0]]} ${words[1]}.`);
}

/** Reports the steps without taking them. */
export async function rehearse(context: Context, id: string, steps: Step[]): Promise<void> {
  const { allot, report } = context;
  for (const step of steps) {
    const words = wordsFor(step)?.join(" ");
    if (step.do === "create" && step.clerkId === null) {
      const variables = { input: allot.strategy, task: newTask(context, step.ticket, null) };
      const { preview } = await allot.request(PreviewDocument, variables);
      report(`${id}: would ${words}. ${preview.explanation.summary}`);
    } else if (words) {
      report(`${id}: would ${words}.`);
    }
  }
}

/** Undefined for mere bookkeeping. */
function wordsFor(step: Step): [verb: keyof typeof PAST, rest: string] | undefined {
  switch (step.do) {
    case "create":
      return step.clerkId
        ? ["count", `it as ${step.clerkId}'s, who has the ticket`]
        : ["route", "it"];
    case "assign":
      return ["give", `the task to ${step.clerkId}, who has the ticket`];
    case "passOn":
      return ["route", `it again without ${step.clerkId}, who was taken off the ticket`];
    case "write":
      return step.clerkId ? ["assign", `the ticket to ${step.clerkId}`] : ["clear", "the assignee"];
    case "cancel":
      return ["cancel", `the task, as ${step.because}`];
    case "remember":
    case "finishWrite":
      return undefined;
    default:
      return [step.do, "the task"];
  }
}
