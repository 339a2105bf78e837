import { GraphQLError } from "graphql";
import { InputError, type Issue } from "../../../kit";
import { isUnavailable, Refusal } from "../../../model/errors";
import type { BatchEntry, Solution } from "../../../routing/batch/problem-builder";
import { type Proposals, stillHolds } from "../../../routing/batch/rehearsal";
import { type DecisionContext, newSubject } from "../../../routing/decide/context";
import { costOfDecision, STEPS_TO_STORE } from "../../../routing/decide/cost";
import { decideOrRefuse, type Decision } from "../../../routing/decide/decide";
import { Pacer } from "../../../routing/pacer";
import { stateKeysOf } from "../../../routing/plan/steps";
import { planOf, type Planned } from "../../planning/request-planner";
import type { Answer } from "../../requests";
import { give } from "../../write/assignment";
import type { WriteTransaction } from "../../write/transaction";
import { repeatedIds } from "../repeated-ids";
import { faultsIn, type NewRequest, newTask, refuseIfAny, storeDecision } from "./new-task";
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
        const { priority, acceptWithinSeconds } = request.facts;
        const entry = { request, index, priority, isOffer: acceptWithinSeconds !== null, context };
        if (answer) batch.answers[index] = answer;
        else batch.entries.push({ ...entry, plan: planOf(planned) });
      } catch (error) {
        if (!(error instanceof InputError)) throw naming(index, error);
        issues.push(...error.issues.map(({ message }) => ({ path: ["tasks", index], message })));
      }
    }
    refuseIfAny(issues);
    return batch;
  }

  /** Places the tasks one by one: each as proposed, if that still holds, and else by its plan. */
  async placeInOrder(proposals?: Proposals): Promise<Answer[]> {
    let standing = proposals;
    for (const entry of this.entries) {
      if (await this.placeAsProposed(entry, standing)) continue;
      await this.decide(entry);
      // The later proposals rest on the turn and the state that this one would have left.
      const isChanged = standing?.has(entry.index) || this.answers[entry.index]?.clerk;
      if (isChanged && stateKeysOf([entry.plan]).states.length > 0) standing = undefined;
    }
    return this.answers;
  }

  /** Places every task whose proposal still holds, and then the others in the order of priority. */
  async placeFirst(proposals: Proposals): Promise<Answer[]> {
    const left: Entry[] = [];
    for (const entry of this.entries)
      if (!(await this.placeAsProposed(entry, proposals))) left.push(entry);
    for (const entry of left.sort((a, b) => b.priority - a.priority)) await this.decide(entry);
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

  private async placeAsProposed(entry: Entry, proposals: Proposals | undefined): Promise<boolean> {
    const { request, plan, index } = entry;
    const proposal = proposals?.get(index);
    if (!proposal || request.id === null || !stillHolds(proposal, entry)) return false;
    const task = await newTask(this.transaction, request.id, request, plan);
    this.transaction.states.advanceRotation(proposal.turn);
    this.answers[index] = give(this.transaction, task, proposal.placement, {});
    await this.pacer.pace(STEPS_TO_STORE);
    return true;
  }

  private async decide({ request, plan, context, index }: Entry): Promise<void> {
    let decision: Decision;
    try {
      decision = decideOrRefuse(plan, context);
    } catch (error) {
      throw naming(index, error);
    }
    this.answers[index] = await storeDecision(this.transaction, request, plan, decision);
    await this.pacer.pace(costOfDecision(decision));
  }
}

/** Makes a refusal say which task it is about. */
function naming(index: number, error: unknown): unknown {
  if (!(error instanceof GraphQLError) || isUnavailable(error)) return error;
  const message = `tasks[${index}]: ${error.message}`;
  if (error instanceof Refusal) return new Refusal(error.code, message, error.cause);
  return new GraphQLError(message, { extensions: error.extensions });
}
