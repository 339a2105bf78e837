import { GraphQLError } from "graphql";
import { InputError, type Issue } from "../../../kit";
import { isUnavailable, Refusal } from "../../../model/errors";
import { ProblemBuilder } from "../../../routing/batch/problem-builder";
import { solveBatch } from "../../../routing/batch/solve";
import { newSubject } from "../../../routing/decide/context";
import { decideOrRefuse } from "../../../routing/decide/decide";
import { Pacer } from "../../../routing/pacer";
import type { Plan } from "../../../routing/plan/plan";
import { planOf, type Planned } from "../../planning/request-planner";
import { type Answer, BatchMode } from "../../requests";
import type { WriteTransaction } from "../../write/transaction";
import type { Command } from "../../write/write-loop";
import { repeatedIds } from "../repeated-ids";
import { faultsIn, type NewRequest, readsOf, refuseIfAny, storeDecision } from "./new-task";
import { firstAnswer } from "./retries";

/** One task of a batch, planned. */
export interface BatchItem {
  readonly request: NewRequest;
  readonly planned: Planned;
}

/** A task that was not sent before, and its place in the batch. */
interface Entry {
  readonly request: NewRequest;
  readonly plan: Plan;
  readonly index: number;
}

/** Decides many tasks in one transaction. One bad task refuses them all. */
export function resolveBatch(items: readonly BatchItem[], mode: BatchMode): Command<Answer[]> {
  const requests = items.map(({ request }) => request);
  return {
    reads: readsOf(
      requests,
      items.map(({ planned }) => planned),
    ),
    async run(transaction) {
      const answers: Answer[] = [];
      const entries: Entry[] = [];
      const issues: Issue[] = repeatedIds(
        "tasks",
        requests.map(({ given }) => given.id),
      );
      for (const [index, { request, planned }] of items.entries()) {
        issues.push(...faultsIn(request, ["tasks", index]));
        try {
          const answer = await firstAnswer(transaction, request);
          if (answer) answers[index] = answer;
          else entries.push({ request, plan: planOf(planned), index });
        } catch (error) {
          if (!(error instanceof InputError)) throw naming(index, error);
          issues.push(...error.issues.map(({ message }) => ({ path: ["tasks", index], message })));
        }
      }
      refuseIfAny(issues);

      if (mode === BatchMode.OPTIMAL) await placeOptimally(transaction, entries, answers);
      else await placeInOrder(transaction, entries, answers);
      return answers;
    },
  };
}

async function placeInOrder(
  transaction: WriteTransaction,
  entries: readonly Entry[],
  answers: Answer[],
): Promise<void> {
  const pacer = new Pacer();
  for (const { request, plan, index } of entries) {
    const context = transaction.contextFor(newSubject(request.facts));
    const decision = blaming(index, () => decideOrRefuse(plan, context));
    answers[index] = await storeDecision(transaction, request, plan, decision);
    pacer.spendOn(decision);
    if (pacer.isDue) await pacer.pause();
  }
}

/** The clerks that `IN_ORDER` would choose. */
async function tryInOrder(
  transaction: WriteTransaction,
  entries: readonly Entry[],
): Promise<(string | null)[]> {
  const { mark } = transaction.undoLog;
  const answers: Answer[] = [];
  await placeInOrder(transaction, entries, answers);
  transaction.undoLog.rollBackTo(mark);
  return entries.map(({ index }) => answers[index]?.resolution.clerkId ?? null);
}

async function placeOptimally(
  transaction: WriteTransaction,
  entries: readonly Entry[],
  answers: Answer[],
): Promise<void> {
  // Only with equal costs is the solver exact, so otherwise the plain way gets its chance.
  const isExact = new Set(entries.map(({ request }) => request.facts.cost)).size <= 1;
  const inOrder = isExact ? undefined : await tryInOrder(transaction, entries);

  const builder = new ProblemBuilder(entries.length);
  for (const [at, { request, plan }] of entries.entries()) {
    const { facts } = request;
    await builder.pause();
    builder.add(
      plan,
      transaction.contextFor(newSubject(facts)),
      facts.priority,
      inOrder?.[at] ?? null,
    );
  }
  const solution = await solveBatch(builder.problem);
  if (inOrder && !builder.isAsGood(solution, inOrder))
    return placeInOrder(transaction, entries, answers);

  const left: Entry[] = [];
  for (const [at, entry] of entries.entries()) {
    const { request, plan, index } = entry;
    await builder.pause();
    const decision = builder.decisionFor(at, solution[at]);
    if (decision) answers[index] = await storeDecision(transaction, request, plan, decision);
    else left.push(entry);
  }
  left.sort((a, b) => b.request.facts.priority - a.request.facts.priority);
  await placeInOrder(transaction, left, answers);
}

function blaming<T>(index: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw naming(index, error);
  }
}

/** Makes a refusal say which task it is about. */
function naming(index: number, error: unknown): unknown {
  if (!(error instanceof GraphQLError) || isUnavailable(error)) return error;
  const message = `tasks[${index}]: ${error.message}`;
  if (error instanceof Refusal) return new Refusal(error.code, message, error.cause);
  return new GraphQLError(message, { extensions: error.extensions });
}
