import { GraphQLError } from "graphql";
import { isUnavailable, Refusal } from "../../model/errors";
import { ProblemBuilder, surveyCost } from "../../routing/batch/problem-builder";
import { Pacer } from "../../routing/batch/pacer";
import { solveBatch } from "../../routing/batch/solve";
import { InputError, type Issue } from "../../kit";
import { newSubject, place, situationIn } from "../write/assignment";
import { type Answer, BatchMode } from "../requests";
import type { DatedPlan } from "../state/topic-log";
import type { Turn } from "../write/transaction";
import type { Command } from "../write/write-loop";
import { repeatedIds } from "./repeated-ids";
import { admit, type Arrival, newTask, planOf, readsOf, repeated } from "./resolve";

/** A task that was not sent before, and its place in the request. */
interface Entry {
  readonly arrival: Arrival;
  readonly plan: DatedPlan;
  readonly index: number;
}

/** Decides many tasks in one transaction. One bad task refuses them all. */
export function resolveBatch(arrivals: readonly Arrival[], mode: BatchMode): Command<Answer[]> {
  return {
    reads: readsOf(arrivals),
    async run(turn) {
      const answers: Answer[] = [];
      const entries: Entry[] = [];
      const issues: Issue[] = repeatedIds(
        "tasks",
        arrivals.map(({ taskId }) => taskId),
      );
      for (const [index, arrival] of arrivals.entries()) {
        try {
          const answer = await repeated(turn, arrival);
          if (answer) answers[index] = answer;
          else entries.push({ arrival, plan: planOf(arrival), index });
        } catch (error) {
          if (!(error instanceof InputError)) throw naming(index, error);
          issues.push(...error.issues.map(({ message }) => ({ path: ["tasks", index], message })));
        }
      }
      if (issues.length > 0) throw new InputError(issues);

      if (mode === BatchMode.OPTIMAL) await placeOptimally(turn, entries, answers);
      else await placeInOrder(turn, entries, answers);
      return answers;
    },
  };
}

async function placeInOrder(
  turn: Turn,
  entries: readonly Entry[],
  answers: Answer[],
): Promise<void> {
  const pacer = new Pacer();
  for (const { arrival, index } of entries) {
    const answer = (answers[index] = blaming(index, () => admit(turn, arrival, true)));
    for (const { considered } of answer.resolution.explanation.steps)
      pacer.spend(surveyCost(considered));
    if (pacer.isDue) await pacer.pause();
  }
}

/** The clerks that `IN_ORDER` would choose. */
async function tryInOrder(turn: Turn, entries: readonly Entry[]): Promise<(string | null)[]> {
  const { mark } = turn.journal;
  const answers: Answer[] = [];
  await placeInOrder(turn, entries, answers);
  turn.journal.rollBackTo(mark);
  return entries.map(({ index }) => answers[index]?.resolution.clerkId ?? null);
}

async function placeOptimally(
  turn: Turn,
  entries: readonly Entry[],
  answers: Answer[],
): Promise<void> {
  // Only with equal costs is the solver exact, so otherwise the plain way gets its chance.
  const isExact = new Set(entries.map(({ arrival }) => arrival.facts.cost)).size <= 1;
  const inOrder = isExact ? undefined : await tryInOrder(turn, entries);

  const survey = new ProblemBuilder(entries.length);
  for (const [at, { arrival, plan, index }] of entries.entries()) {
    const { facts } = arrival;
    const situation = situationIn(turn, newSubject(facts));
    await survey.pause();
    blaming(index, () => survey.add(plan, situation, facts.priority, inOrder?.[at] ?? null));
  }
  const placement = await solveBatch(survey.problem);
  if (inOrder && !survey.isAsGood(placement, inOrder)) return placeInOrder(turn, entries, answers);

  const left: Entry[] = [];
  for (const [at, entry] of entries.entries()) {
    const { arrival, plan, index } = entry;
    await survey.pause();
    const verdict = blaming(index, () => survey.verdictFor(at, placement[at]));
    if (verdict) answers[index] = place(turn, newTask(turn, arrival), plan, verdict);
    else left.push(entry);
  }
  left.sort((a, b) => b.arrival.facts.priority - a.arrival.facts.priority);
  await placeInOrder(turn, left, answers);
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
