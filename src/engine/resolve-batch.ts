import {
  type BatchEntry,
  optimise,
  type Solution,
  withStatesAsNow,
} from "../routing/batch/problem-builder";
import { costOfPlan } from "../routing/decide/cost";
import { Pacer, STEPS_PER_SLICE } from "../routing/pacer";
import { Batch } from "./commands/tasks/batch";
import { readsOf } from "./commands/tasks/new-task";
import { planBatch } from "./planning/batch-planner";
import { type Answer, BatchMode, type BatchRequest, type Caller } from "./requests";
import type { Runtime } from "./runtime";
import type { WriteTransaction } from "./write/transaction";

/** A batch whose searches and solving may take longer than this is solved with no lock held. */
const MOST_STEPS_UNDER_LOCK = 2 * STEPS_PER_SLICE;

/** What is left to solve, and the placement that the result must be no worse than. */
interface Unsolved {
  readonly entries: readonly BatchEntry[];
  readonly rival: Solution | undefined;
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

  if (request.mode === BatchMode.IN_ORDER) return write((batch) => batch.placeInOrder());

  const first = await write(async (batch, transaction): Promise<Answer[] | Unsolved> => {
    // Only with equal costs is the solver exact, so otherwise the plain way gets its chance.
    const isExact = new Set(batch.entries.map(({ context }) => context.cost)).size <= 1;
    const rival = isExact ? undefined : await batch.tryInOrder();
    const entries = batch.entries.map(withStatesAsNow);
    if (!isQuick(entries, transaction)) return { entries, rival };
    return place(
      batch,
      await optimise(entries, rival, new Pacer(), (look) => Promise.resolve(look())),
    );
  });
  if (Array.isArray(first)) return first;

  // Other writes go on meanwhile. A task whose clerk they have taken is then decided on its own.
  const solution = await optimise(first.entries, first.rival, pacer, (look) => watcher.peek(look));
  return write((batch) => place(batch, solution));
}

function place(batch: Batch, solution: Solution | undefined): Promise<Answer[]> {
  return solution ? batch.place(solution) : batch.placeInOrder();
}

function isQuick(entries: readonly BatchEntry[], { roster }: WriteTransaction): boolean {
  const solving = entries.length ** 2 * Math.min(entries.length, roster.size);
  const searching = entries.reduce((sum, { plan }) => sum + costOfPlan(plan, roster), 0);
  return solving + searching <= MOST_STEPS_UNDER_LOCK;
}
