import { GraphQLError } from "graphql";
import { InputError, type Issue } from "../../../kit";
import { isUnavailable, Refusal } from "../../../model/errors";
import {
  type BatchEntry,
  decisionFor,
  type Solution,
  withStatesAsNow,
} from "../../../routing/batch/problem-builder";
import { type DecisionContext, newSubject } from "../../../routing/decide/context";
import { costOfDecision } from "../../../routing/decide/cost";
import { decideOrRefuse, type Decision } from "../../../routing/decide/decide";
import { Pacer } from "../../../routing/pacer";
import { planOf, type Planned } from "../../planning/request-planner";
import type { Answer } from "../../requests";
import type { WriteTransaction } from "../../write/transaction";
import { repeatedIds } from "../repeated-ids";
import { faultsIn, type NewRequest, refuseIfAny, storeDecision } from "./new-task";
import { firstAnswer } from "./retries";

/** One task of a batch, planned. */
export interface BatchItem {
  readonly request: NewRequest;
  readonly planned: Planned;
}

/** A task that was not sent before. */
interface Entry extends BatchEntry {
  readonly request: NewRequest;
}

/** A batch in one transaction. One bad task refuses them all. */
export class Batch {
  /** By the tasks' places in the request. */
  readonly answers: Answer[] = [];
  readonly entries: Entry[] = [];
  private readonly pacer = new Pacer();

  private constructor(private readonly transaction: WriteTransaction) {}

  /** Answers the tasks that were sent before, and checks the others. */
  static async begin(transaction: WriteTransaction, items: readonly BatchItem[]): Promise<Batch> {
    const batch = new Batch(transaction);
    const issues: Issue[] = repeatedIds(
      "tasks",
      items.map(({ request }) => request.given.id),
    );
    // Within a batch no clerk becomes free, so a search that finds no one need not be made again.
    const fruitless: DecisionContext["fruitless"] = new Map();
    for (const [index, { request, planned }] of items.entries()) {
      issues.push(...faultsIn(request, ["tasks", index]));
      try {
        const answer = await firstAnswer(transaction, request);
        const context = { ...transaction.contextFor(newSubject(request.facts)), fruitless };
        const { priority } = request.facts;
        if (answer) batch.answers[index] = answer;
        else batch.entries.push({ request, index, priority, context, plan: planOf(planned) });
      } catch (error) {
        if (!(error instanceof InputError)) throw naming(index, error);
        issues.push(...error.issues.map(({ message }) => ({ path: ["tasks", index], message })));
      }
    }
    refuseIfAny(issues);
    return batch;
  }

  async placeInOrder(entries: readonly Entry[] = this.entries): Promise<Answer[]> {
    for (const entry of entries) {
      let decision: Decision;
      try {
        decision = decideOrRefuse(entry.plan, entry.context);
      } catch (error) {
        throw naming(entry.index, error);
      }
      await this.store(entry, decision);
    }
    return this.answers;
  }

  /** The clerks that {@link placeInOrder} would choose. Nothing is kept. */
  async tryInOrder(): Promise<Solution> {
    const { undoLog } = this.transaction;
    const { mark } = undoLog;
    const answers = await this.placeInOrder();
    undoLog.rollBackTo(mark);
    for (const { context } of this.entries) context.fruitless?.clear();
    return new Map(
      this.entries.map(({ index }) => [index, answers[index]?.resolution.clerkId ?? null]),
    );
  }

  /** Gives each task its clerk, if they are still free. The others go in the order of priority. */
  async place(solution: Solution): Promise<Answer[]> {
    const left: Entry[] = [];
    const asNow = this.entries.map(withStatesAsNow);
    for (const [at, entry] of this.entries.entries()) {
      const decision = decisionFor(asNow[at] ?? entry, solution);
      if (decision) await this.store(entry, decision);
      else left.push(entry);
    }
    return this.placeInOrder(left.sort((a, b) => b.priority - a.priority));
  }

  private async store({ request, plan, index }: Entry, decision: Decision): Promise<void> {
    this.answers[index] = await storeDecision(this.transaction, request, plan, decision);
    this.pacer.spend(costOfDecision(decision));
    if (this.pacer.isDue) await this.pacer.pause();
  }
}

/** Makes a refusal say which task it is about. */
function naming(index: number, error: unknown): unknown {
  if (!(error instanceof GraphQLError) || isUnavailable(error)) return error;
  const message = `tasks[${index}]: ${error.message}`;
  if (error instanceof Refusal) return new Refusal(error.code, message, error.cause);
  return new GraphQLError(message, { extensions: error.extensions });
}
