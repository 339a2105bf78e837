import type { Task } from "../allot/client";
import type { Ticket } from "../tracker";
import { type Agreement, agreementOf } from "./agreement";
import { digestOfFacts } from "./facts";
import { isSameLogin, type Roster } from "../logins";

/** One move that brings a ticket and its task closer. A connector may be killed after any. */
export type Step =
  | { do: "create"; ticket: Ticket; clerkId: string | null }
  | ({ task: Task } & (
      | { do: "remember"; agreement: Agreement }
      | { do: "update"; ticket: Ticket }
      | { do: "finishWrite"; ticket: Ticket }
      | { do: "reopen"; ticket: Ticket; clerkId: string | null }
      | { do: "write"; ticket: Ticket; clerkId: string | null }
      | { do: "assign" | "passOn"; clerkId: string }
      | { do: "cancel"; because: string }
      | { do: "hold" | "resume" | "complete" }
    ));

/**
 * What must be done for a ticket and its task to agree, in order. Either may be missing. Only the
 * first step is sure, because Allot's answer to it may change the rest.
 */
export function stepsFor(ticket: Ticket | null, task: Task | null, roster: Roster): Step[] {
  if (!task || task.status === "COMPLETED" || task.status === "CANCELLED") {
    return ticket && ticket.state !== "closed" ? stepsToOpen(ticket, task, roster) : [];
  }
  if (!ticket) return [{ do: "cancel", task, because: "the ticket was deleted or moved away" }];
  if (agreementOf(task).writing) return [{ do: "finishWrite", task, ticket }];
  return [...stepsWhileOpen(ticket, task, roster)];
}

/** The clerk who has the task. An offer does not count until it is accepted. */
export function holderOf({ status, clerk }: Task): string | null {
  return status === "ASSIGNED" || status === "ON_HOLD" ? (clerk?.id ?? null) : null;
}

function stepsToOpen(ticket: Ticket, ended: Task | null, roster: Roster): Step[] {
  const agreed = ended && agreementOf(ended);
  const assignee = assigneeOf(ticket, agreed?.assignee ?? null, roster);
  const isOnHold = ticket.state === "on hold";
  if (assignee === null ? isOnHold : !roster.idOf(assignee)) return [];
  if (!ended) return [{ do: "create", ticket, clerkId: assignee }];
  const mustStay = agreed?.byHand || isOnHold;
  return [{ do: "reopen", task: ended, ticket, clerkId: mustStay ? assignee : null }];
}

function* stepsWhileOpen(ticket: Ticket, task: Task, roster: Roster): Generator<Step> {
  const agreed = agreementOf(task);
  const { facts } = agreed;
  const assignee = assigneeOf(ticket, agreed.assignee, roster);
  const holder = holderOf(task);
  const isNewChoice = !isSameLogin(assignee, agreed.assignee);
  const personMoved = isNewChoice || agreed.adopting;

  if (personMoved && assignee !== null) {
    const choice = { assignee, byHand: true, facts };
    const clerkId = roster.idOf(assignee);
    if (!clerkId || !isSameLogin(holder, clerkId)) {
      // Noted first, or a crash after `assign` would make the choice look like a move of Allot's.
      if (isNewChoice || !agreed.adopting) {
        yield { do: "remember", task, agreement: { ...choice, adopting: true } };
      }
      if (!clerkId) {
        yield { do: "cancel", task, because: `${assignee} has the ticket, and is no clerk` };
        return;
      }
      yield { do: "assign", task, clerkId };
    }
    yield { do: "remember", task, agreement: choice };
  }

  if (ticket.state === "closed") {
    if (holder !== null) yield { do: "complete", task };
    else yield { do: "cancel", task, because: "the ticket was closed while it waited" };
    return;
  }

  const isHeld = task.status === "ON_HOLD";
  const allotMoved = !personMoved && !isHeld && !isSameLogin(holder, assignee);
  if (ticket.state === "on hold" && !isHeld && !allotMoved) yield { do: "hold", task };
  if (facts !== digestOfFacts(ticket)) yield { do: "update", task, ticket };

  if (ticket.state === "open") {
    if (isHeld) {
      // `resumeTask` passes over a holder who is not free, even one whom a person chose.
      const isChosen = agreed.byHand && assignee !== null && roster.idOf(assignee) === holder;
      yield isChosen && holder ? { do: "assign", task, clerkId: holder } : { do: "resume", task };
    }
    if (personMoved && assignee === null) {
      const takenOff = roster.idOf(agreed.assignee ?? "");
      yield takenOff !== undefined && (holder === null || holder === takenOff)
        ? { do: "passOn", task, clerkId: takenOff }
        : { do: "remember", task, agreement: { assignee: null, takenOff, facts } };
    }
  }
  if (allotMoved) yield { do: "write", task, ticket, clerkId: holder };
}

/** Of several assignees, a clerk counts before others, and the agreed one before other clerks. */
function assigneeOf({ assignees }: Ticket, agreed: string | null, roster: Roster): string | null {
  const clerks = assignees.flatMap((login) => roster.idOf(login) ?? []);
  const candidates = clerks.length > 0 ? clerks : assignees;
  return candidates.find((it) => isSameLogin(it, agreed)) ?? candidates[0] ?? null;
}
