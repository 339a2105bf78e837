import { type Clerk, type ClerkSnapshot, patchClerk, snapshotOf } from "../../model/clerks/clerk";
import { quote } from "../../model/text/names";
import type { Patch } from "../../model/patch";
import { holderOf } from "../../model/tasks/task";
import { topics } from "../../model/topics";
import { idsOfTasksHeldBy } from "../../store/queries/records";
import { InputError, type Issue } from "../../kit";
import { requeue, type Returned, serveQueue } from "../write/serve-queue";
import type { Change, UpsertOptions } from "../requests";
import { moved } from "../write/transitions";
import type { Turn } from "../write/transaction";
import type { Command } from "../write/write-loop";
import { repeatedIds } from "./repeated-ids";

export function upsertClerks(
  patches: readonly Patch<Clerk>[],
  { dryRun }: UpsertOptions,
): Command<Change<ClerkSnapshot>[]> {
  return {
    async run(turn) {
      const { roster } = turn;
      const issues = [
        ...repeatedIds(
          "clerks",
          patches.map(({ id }) => id),
        ),
        ...badDeputies(turn, patches),
      ];
      if (issues.length > 0) throw new InputError(issues);

      const changes = patches.map((patch) => {
        const member = roster.get(patch.id);
        const clerk = patchClerk(member?.clerk, patch);
        const changed = !member || JSON.stringify(clerk) !== JSON.stringify(member.clerk);
        return { before: member?.snapshot(), clerk: changed ? clerk : member.clerk, changed };
      });
      if (!dryRun) {
        // All are in place before any is served, so the first does not get the whole queue.
        for (const { clerk, changed } of changes) if (changed) turn.putClerk(clerk);
        await serveQueue(turn);
      }
      return changes.map(({ before, clerk, changed }) => {
        const after = snapshotOf(clerk, roster.get(clerk.id)?.load ?? 0);
        return { before, after, changed };
      });
    },
  };
}

/** Takes a clerk off the roster, and routes their open tasks again. Their record stays for history. */
export function removeClerk(id: string): Command<boolean> {
  return {
    async run(turn) {
      const member = turn.roster.get(id);
      if (!member) return false;

      const taskIds = [
        ...new Set([...(await idsOfTasksHeldBy(turn.db, id)), ...turn.tasks.changed.keys()]),
      ];
      await turn.tasks.load(taskIds);
      const orphans = taskIds.flatMap((taskId): Returned[] => {
        const task = turn.tasks.get(taskId);
        if (!task || holderOf(task) !== id) return [];
        return [{ task: moved(turn, task, "orphaned"), previousClerkId: id }];
      });
      for (const principalId of turn.roster.principalsOf(id)) {
        const principal = turn.roster.get(principalId);
        if (principal) turn.putClerk({ ...principal.clerk, deputyId: null });
      }
      turn.removeClerk(member.clerk);
      const disowned = await turn.db
        .updateTable("accounts")
        .set({ owner_id: null })
        .where("owner_id", "=", id)
        .returning("id")
        .execute();
      for (const account of disowned) turn.announce(topics.account(account.id));
      await requeue(turn, orphans);
      return true;
    },
  };
}

function badDeputies({ roster }: Turn, patches: readonly Patch<Clerk>[]): Issue[] {
  const arriving = new Set(patches.map(({ id }) => id));
  return patches.flatMap(({ id, deputyId = null }, index) => {
    const path = ["clerks", index, "deputyId"];
    if (deputyId === id) return { path, message: "A clerk cannot be their own deputy." };
    if (deputyId === null || arriving.has(deputyId) || roster.get(deputyId)) return [];
    return { path, message: `There is no clerk ${quote(deputyId)}.` };
  });
}
