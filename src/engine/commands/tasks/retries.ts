// Tells a request that is sent again from one that only reuses a task's id or an idempotency key.
import { Refusal } from "../../../model/errors";
import { areSameFacts } from "../../../model/tasks/facts";
import { quote } from "../../../model/text/names";
import type { Answer } from "../../requests";
import { storedAnswer } from "../../write/assignment";
import type { WriteTransaction } from "../../write/transaction";
import type { NewRequest } from "./new-task";

/** The first answer, if the request was sent before. Throws a `CONFLICT` if it was different then. */
export async function firstAnswer(
  transaction: WriteTransaction,
  request: NewRequest,
  key: string | null = null,
): Promise<Answer | undefined> {
  const used = key === null ? undefined : transaction.keys.get(key);
  if (used) {
    const answer = await storedAnswer(transaction, used.resolution_id);
    const isSame =
      used.fingerprint === fingerprintOf(request) && answers(transaction, answer, request);
    if (isSame) return answer;
    throw new Refusal(
      "CONFLICT",
      `The idempotency key ${quote(used.key)} was used for another request.`,
    );
  }
  const task = request.given.id === null ? undefined : transaction.tasks.get(request.given.id);
  if (!task) return undefined;
  const answer = await storedAnswer(transaction, task.number);
  if (answers(transaction, answer, request)) return answer;
  throw new Refusal("CONFLICT", `Task ${quote(task.id)} exists already, with other content.`);
}

/** Ties an idempotency key to its answer, unless it has one. */
export function rememberKey(
  transaction: WriteTransaction,
  key: string | null,
  request: NewRequest,
  { resolution }: Answer,
): void {
  if (key === null || transaction.keys.get(key)) return;
  transaction.keys.set(key, {
    key,
    fingerprint: fingerprintOf(request),
    resolution_id: resolution.id,
  });
}

/** The one thing about a request that neither its resolution nor its task shows. */
function fingerprintOf({ given }: NewRequest): string {
  return given.id === null ? "no id" : "id";
}

/** Whether a first answer was given to this very request. */
function answers(
  { dependencies }: WriteTransaction,
  { resolution, task }: Answer,
  { id, input, facts, given }: NewRequest,
): boolean {
  if (!dependencies.strategies.areSame(resolution.input, input)) return false;
  if (!task || id === null) return !task && id === null;
  const first = task.firstRequest;
  return (
    (given.id ?? task.id) === task.id &&
    areSameFacts(first?.facts ?? task.facts, facts) &&
    (first?.createdAt ?? null) === given.createdAt &&
    (first?.assignTo ?? null) === given.assignTo
  );
}
