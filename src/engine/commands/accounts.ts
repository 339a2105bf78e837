import { type Account, patchAccount } from "../../model/account";
import type { Patch } from "../../model/patch";
import { topics } from "../../model/topics";
import { accountsById } from "../../store/queries/records";
import { accountRow } from "../../store/schema/rows";
import { upserting } from "../../store/backends/writes";
import { InputError } from "../../kit";
import type { Change, UpsertOptions } from "../requests";
import type { Command } from "../write/write-loop";
import { repeatedIds } from "./repeated-ids";

export function upsertAccounts(
  patches: readonly Patch<Account>[],
  { dryRun }: UpsertOptions,
): Command<Change<Account>[]> {
  return {
    async run(transaction) {
      const ids = patches.map(({ id }) => id);
      const unknownOwners = patches.flatMap(({ ownerId = null }, index) =>
        ownerId === null || transaction.roster.get(ownerId)
          ? []
          : {
              path: ["accounts", index, "ownerId"],
              message: transaction.roster.noSuchClerk(ownerId),
            },
      );
      const issues = [...repeatedIds("accounts", ids), ...unknownOwners];
      if (issues.length > 0) throw new InputError(issues);

      const stored = await accountsById(transaction.db, ids);
      const changes = patches.map((patch) => {
        const before = stored.get(patch.id);
        const after = patchAccount(before, patch);
        return { before, after, changed: JSON.stringify(before) !== JSON.stringify(after) };
      });
      if (dryRun) return changes;
      const changed = changes.filter((it) => it.changed).map(({ after }) => after);
      await transaction.put(upserting("accounts", "id", changed.map(accountRow)));
      for (const { id } of changed) transaction.announce(topics.account(id));
      return changes;
    },
  };
}

export function removeAccount(id: string): Command<boolean> {
  return {
    async run(transaction) {
      const removed = await transaction.db
        .deleteFrom("accounts")
        .where("id", "=", id)
        .returning("id")
        .execute();
      if (removed.length > 0) transaction.announce(topics.account(id));
      return removed.length > 0;
    },
  };
}
