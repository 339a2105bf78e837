import type { Plan } from "../../routing/plan/plan";
import { stateKeysOf } from "../../routing/plan/steps";
import type { WriteTransaction } from "./transaction";

/** What a command will read. A transaction loads that for all its commands at once. */
export interface Reads {
  readonly tasks?: readonly string[];
  readonly keys?: readonly string[];
  readonly accounts?: readonly string[];
  /** The plans that it will decide by. */
  readonly plans?: readonly Plan[];
}

/** Loads what all the commands will read, in one statement for each table that any of them names. */
export async function loadReads(
  transaction: WriteTransaction,
  commands: readonly { readonly reads: Reads | undefined }[],
): Promise<void> {
  const { tasks, keys, accounts, plans } =
    commands.length === 1 ? (commands[0]?.reads ?? {}) : joined(commands.map((it) => it.reads));
  if (tasks?.length) await transaction.tasks.load(tasks);
  if (keys?.length) await transaction.keys.load(keys);
  if (accounts?.length) await transaction.accounts.load(accounts);
  if (plans?.length) await transaction.states.load(stateKeysOf(new Set(plans)));
}

function joined(all: readonly (Reads | undefined)[]): Reads {
  const each = <T>(listIn: (reads: Reads) => readonly T[] | undefined): T[] => {
    const items: T[] = [];
    for (const reads of all) for (const item of (reads && listIn(reads)) ?? []) items.push(item);
    return items;
  };
  return {
    tasks: each((it) => it.tasks),
    keys: each((it) => it.keys),
    accounts: each((it) => it.accounts),
    plans: each((it) => it.plans),
  };
}
