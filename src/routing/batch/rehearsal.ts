// Deciding a large batch with no lock held, so that committing it takes only a check of each clerk.
import type { Workload } from "../../model/clerks/clerk";
import type { ClerkState } from "../../model/clerks/clerk-state";
import { costOfDecision } from "../decide/cost";
import type { Decision } from "../decide/decide";
import type { Turn } from "../decide/pick";
import { type Placement, placementFrom } from "../explain/explain";
import type { Pacer } from "../pacer";
import type { BatchEntry, ReadRoster } from "./problem-builder";

/** Above every resolution's id, so that a clerk who is chosen counts as the least idle. */
const LATER = 2 ** 48;

/** A task's clerk, with the reasons as they stood, and how often the clerk had been edited then. */
export interface Proposal {
  readonly placement: Placement;
  readonly turn: Turn;
  readonly clerk: ClerkState;
  readonly edits: number;
}

/** By the tasks' places in the request. A task for which no one was found has none. */
export type Proposals = ReadonlyMap<number, Proposal>;

/** Decides each task as if the earlier ones had been placed. It leaves the roster as it was. */
export async function rehearse(
  entries: readonly BatchEntry[],
  decide: (entry: BatchEntry) => Decision | undefined,
  pacer: Pacer,
  read: ReadRoster,
): Promise<Proposals> {
  const proposals = new Map<number, Proposal>();
  const given: [ClerkState, BatchEntry][] = [];
  const pending = [...entries].reverse();
  const decideSome = (): void => {
    const before = new Map<ClerkState, Workload>();
    const pretend = ([clerk, { context }]: [ClerkState, BatchEntry], at: number): void => {
      const { workload } = clerk;
      if (!before.has(clerk)) before.set(clerk, workload);
      clerk.workload = {
        ...workload,
        ...clerk.workloadAfter(LATER + at, context.cost, context.now),
      };
    };
    try {
      given.forEach(pretend);
      for (let entry = pending.pop(); entry; entry = pacer.isDue ? undefined : pending.pop()) {
        const decision = decide(entry);
        if (decision) pacer.spend(costOfDecision(decision));
        // A plug-in's failure is logged, or refuses the batch, when the task is decided for good.
        if (!decision?.winner || decision.failedSearches) continue;
        const { clerk, rotation, rotationState, sharedChanges } = decision.winner;
        const turn = { rotation, rotationState, sharedChanges };
        const placement = placementFrom(entry.plan, decision, entry.context.roster);
        proposals.set(entry.index, { placement, turn, clerk, edits: clerk.edits });
        pretend([clerk, entry], given.push([clerk, entry]) - 1);
      }
    } finally {
      for (const [clerk, workload] of before) clerk.workload = workload;
    }
  };
  while (pending.length > 0) {
    await read(decideSome);
    if (pacer.isDue) await pacer.pause();
  }
  // Those whom it pretended to fill are free again.
  for (const { context } of entries) context.fruitless?.clear();
  return proposals;
}

/** Whether the proposed clerk is as they were, and still free. */
export function stillHolds({ clerk, edits }: Proposal, { context }: BatchEntry): boolean {
  const { roster, now, cost } = context;
  return roster.get(clerk.id) === clerk && clerk.edits === edits && !clerk.whyNotFree(now, cost);
}
