import type { Roster } from "../model/clerks/roster";
import {
  type BatchEntry,
  decisionFor,
  optimise,
  type ReadRoster,
  type Solution,
  withStatesAsNow,
} from "../routing/batch/problem-builder";
import { type Proposals, rehearse } from "../routing/batch/rehearsal";
import { costOfPlan } from "../routing/decide/cost";
import { Pacer, STEPS_PER_SLICE } from "../routing/pacer";
import { Batch } from "./commands/tasks/batch";
import { readsOf } from "./commands/tasks/new-task";
import { RehearsedStates } from "./commands/tasks/rehearsed-states";
import { planBatch } from "./planning/batch-planner";
import { type Answer, BatchMode, type BatchRequest, type Caller } from "./requests";
import type { Runtime } from "./runtime";
import type { WriteTransaction } from "./write/transaction";

/** A batch that may take longer than this is decided with no lock held, and then committed. */
const MOST_STEPS_UNDER_LOCK = 2 * STEPS_PER_SLICE;

/** A batch that has been checked, and is too large to decide under the lock. */
interface Undecided {
  readonly entries: readonly BatchEntry[];
  readonly states: RehearsedStates;
}

/** Decides many tasks, and commits them together. */
export async function resolveBatch(
  { planner, commands, watcher, dependencies }: Runtime,
  request: BatchRequest,
  caller: Caller,
): Promise<Answer[]> {
  const { pacer = new Pacer() } = caller;
  const items = await planBatch(planner, dependencies.memory.budget, request, { ...caller, pacer });
  const reads = readsOf(
    items.map((it) => it.request),
    items.map((it) => it.planned),
  );
  const write = <T>(
    work: (batch: Batch, transaction: WriteTransaction) => Promise<T>,
  ): Promise<T> =>
    commands.run({ reads, run: async (it) => work(await Batch.begin(it, items), it) }, caller);

  const isOptimal = request.mode === BatchMode.OPTIMAL;
  const first = await write(async (batch, transaction): Promise<Answer[] | Undecided> => {
    const entries = batch.entries.map(withStatesAsNow);
    if (costOf(entries, transaction.roster, isOptimal) > MOST_STEPS_UNDER_LOCK) {
      const states = new RehearsedStates(entries, transaction.states, dependencies.strategies);
      return { entries, states };
    }
    if (!isOptimal) return batch.placeInOrder();
    const rival = hasMixedCosts(entries) ? await batch.tryInOrder() : undefined;
    const read: ReadRoster = (look) => Promise.resolve(look());
    const proposals = await proposeOptimal(entries, rival, new Pacer(), read);
    return proposals ? batch.placeFirst(proposals) : batch.placeInOrder();
  });
  if (Array.isArray(first)) return first;

  // Checking the batch took a while, so other requests go first.
  await pacer.pause();

  // Other writes go on meanwhile. A task whose clerk they take is then decided on its own.
  const { entries, states } = first;
  const read: ReadRoster = (look) => watcher.peek(look);
  const inOrder =
    !isOptimal || hasMixedCosts(entries)
      ? await rehearse(entries, (it) => states.decide(it), pacer, read)
      : undefined;
  const rival = inOrder && solutionOf(inOrder);
  const optimal = isOptimal ? await proposeOptimal(entries, rival, pacer, read) : undefined;
  return write((batch, transaction) => {
    if (optimal) return batch.placeFirst(optimal);
    return batch.placeInOrder(states.areStill(transaction.states) ? inOrder : undefined);
  });
}

/** The best placement, or `undefined` if its rival is better. */
async function proposeOptimal(
  entries: readonly BatchEntry[],
  rival: Solution | undefined,
  pacer: Pacer,
  read: ReadRoster,
): Promise<Proposals | undefined> {
  const solution = await optimise(entries, rival, pacer, read);
  return solution && rehearse(entries, (it) => decisionFor(it, solution), pacer, read);
}

function solutionOf(proposals: Proposals): Solution {
  return new Map([...proposals].map(([index, { clerk }]) => [index, clerk.id]));
}

/** Only with equal costs is the solver exact, so otherwise the plain way gets its chance. */
function hasMixedCosts(entries: readonly BatchEntry[]): boolean {
  return new Set(entries.map(({ context }) => context.cost)).size > 1;
}

function costOf(entries: readonly BatchEntry[], roster: Roster, isOptimal: boolean): number {
  const solving = isOptimal ? entries.length ** 2 * Math.min(entries.length, roster.size) : 0;
  return entries.reduce((sum, { plan }) => sum + costOfPlan(plan, roster), solving);
}
