import { type Issue, LimitError } from "../../kit";
import type { Absence } from "../../model/clerks/calendar";
import { type Clerk, type ClerkSnapshot, patchClerk } from "../../model/clerks/clerk";
import { ClerkState } from "../../model/clerks/clerk-state";
import { LIMITS } from "../../model/limits";
import type { Patch } from "../../model/patch";
import { holderOf } from "../../model/tasks/task";
import { quote } from "../../model/text/names";
import { topics } from "../../model/topics";
import { clerksPassing } from "../../routing/decide/filtering";
import type { ClerkTest } from "../../routing/plan/plan";
import { chunksOf } from "../../store/queries/chunks";
import { revokeKeysOf } from "../../store/queries/keys";
import { idsOfTasksHeldBy } from "../../store/queries/records";
import type { TaskPlans } from "../planning/task-plans";
import type { AvailabilityRequest, Change, ClerkUpsertOptions } from "../requests";
import { requeue, type ReturnedTask, serveQueue } from "../write/serve-queue";
import type { WriteTransaction } from "../write/transaction";
import { moved } from "../write/transitions";
import type { Command } from "../write/write-loop";
import { repeatedIds } from "./repeated-ids";
import { refuseIfAny } from "./tasks/new-task";
import { checkActsAs, clerkIn } from "./tasks/on-task";

export function upsertClerks(
  patches: readonly Patch<Clerk>[],
  { dryRun, removeIds = [] }: ClerkUpsertOptions,
  plans: TaskPlans,
): Command<Change<ClerkSnapshot>[]> {
  return {
    async run(transaction) {
      const { roster, now } = transaction;
      const ids = patches.map(({ id }) => id);
      refuseIfAny([...repeatedIds("clerks", ids), ...badDeputies(transaction, patches)]);
      const released = dryRun ? [] : await releaseTasksOf(transaction, removeIds, plans);

      const changes = patches.map((patch) => {
        const known = roster.get(patch.id);
        const clerk = patchClerk(known?.clerk, patch);
        const changed = !known || JSON.stringify(clerk) !== JSON.stringify(known.clerk);
        return { before: known?.snapshot(now), clerk: changed ? clerk : known.clerk, changed };
      });
      if (!dryRun) {
        const { rosterBytes } = transaction.memory.budget;
        // All are in place before any is served, so the first does not get the whole queue.
        for (const { clerk, changed } of changes) if (changed) transaction.putClerk(clerk);
        transaction.memory.budget.checkRoster(rosterBytes);
        await removeClerks(transaction, removeIds);
        await requeue(transaction, released);
      }
      return changes.map(({ before, clerk, changed }) => {
        const known = roster.get(clerk.id);
        const after = known && !dryRun ? known : new ClerkState(clerk, roster);
        if (known && dryRun) after.workload = known.workload;
        return { before, after: after.snapshot(now), changed };
      });
    },
  };
}

/** Takes a clerk off the roster, and routes their open tasks again. Their record stays for history. */
export function removeClerk(id: string, plans: TaskPlans): Command<boolean> {
  return {
    async run(transaction) {
      if (!transaction.roster.get(id)) return false;
      const released = await releaseTasksOf(transaction, [id], plans);
      await removeClerks(transaction, [id]);
      await requeue(transaction, released);
      return true;
    },
  };
}

/** Signs a clerk in or out. */
export function setAvailability(
  { clerkId, available, releaseTasks }: AvailabilityRequest,
  plans: TaskPlans,
): Command<ClerkSnapshot> {
  return {
    async run(transaction) {
      checkActsAs(transaction, clerkId);
      const state = clerkIn(transaction, clerkId);
      const leaving = releaseTasks && !available ? [clerkId] : [];
      const released = await releaseTasksOf(transaction, leaving, plans);
      if (state.clerk.available !== available) transaction.putClerk({ ...state.clerk, available });
      await requeue(transaction, released);
      return state.snapshot(transaction.now);
    },
  };
}

/** Adds an absence to every clerk who passes the tests and lacks it. Gives how many passed. */
export function addAbsence({ from, to }: Absence, tests: readonly ClerkTest[]): Command<number> {
  return {
    async run(transaction) {
      const passing = clerksPassing(tests, transaction);
      const { rosterBytes } = transaction.memory.budget;
      for (const { clerk } of passing) {
        if (clerk.absences.some((it) => it.from === from && it.to === to)) continue;
        const max = LIMITS.listItems;
        if (clerk.absences.length >= max) {
          const message = `The clerk ${quote(clerk.id)} has ${max} absences, which is the limit. Remove past ones.`;
          throw new LimitError("listItems", max, message);
        }
        transaction.putClerk({ ...clerk, absences: [...clerk.absences, { from, to }] });
      }
      transaction.memory.budget.checkRoster(rosterBytes);
      await serveQueue(transaction);
      return passing.length;
    },
  };
}

/** Takes these clerks' offered and assigned tasks from them. They are to be queued. */
async function releaseTasksOf(
  transaction: WriteTransaction,
  clerkIds: readonly string[],
  plans: TaskPlans,
): Promise<ReturnedTask[]> {
  const loaded = new Set(clerkIds.filter((id) => transaction.roster.get(id)?.load));
  if (loaded.size === 0) return [];
  const ids = new Set(transaction.tasks.changed.keys());
  for (const clerkId of loaded) {
    for (const id of await idsOfTasksHeldBy(transaction.db, clerkId)) ids.add(id);
  }
  await transaction.tasks.load([...ids]);
  const held = [...ids]
    .flatMap((id) => transaction.tasks.get(id) ?? [])
    .filter((task) => loaded.has(holderOf(task) ?? ""));
  const planned = plans.require(held);
  return held.map((task, at) => ({
    task: moved(transaction, task, "released"),
    plan: planned[at],
    previousClerkId: task.clerkId,
  }));
}

/** Also revokes their keys, and ends their part as a deputy or an account's owner. */
async function removeClerks(transaction: WriteTransaction, ids: readonly string[]): Promise<void> {
  const { roster, db } = transaction;
  for (const id of ids) {
    const leaving = roster.get(id);
    if (!leaving) continue;
    for (const principalId of roster.principalsOf(id)) {
      const principal = roster.get(principalId);
      if (principal) transaction.putClerk({ ...principal.clerk, deputyId: null });
    }
    transaction.removeClerk(leaving.clerk);
  }
  for (const chunk of chunksOf(ids)) {
    await revokeKeysOf(db, chunk, transaction.now);
    const update = db
      .updateTable("accounts")
      .set({ owner_id: null })
      .where("owner_id", "in", chunk);
    for (const { id } of await update.returning("id").execute()) {
      transaction.announce(topics.account(id));
    }
  }
}

function badDeputies({ roster }: WriteTransaction, patches: readonly Patch<Clerk>[]): Issue[] {
  const arriving = new Set(patches.map(({ id }) => id));
  return patches.flatMap(({ id, deputyId = null }, index) => {
    const path = ["clerks", index, "deputyId"];
    if (deputyId === id) return { path, message: "A clerk cannot be their own deputy." };
    if (deputyId === null || arriving.has(deputyId) || roster.get(deputyId)) return [];
    return { path, message: roster.noSuchClerk(deputyId) };
  });
}
