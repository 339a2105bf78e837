import type { Engine } from "../engine/engine";
import type { Change, UpsertOptions } from "../engine/requests";
import type { Account } from "../model/account";
import type { Clerk } from "../model/clerks/clerk";
import { nameKey } from "../model/text/names";
import type { Patch } from "../model/patch";
import { allAccounts } from "../store/queries/records";
import type { RecordKind } from "./records/kind";
import type { Reading } from "./records/read-records";
import { accountCells, clerkCells } from "./roster/cells";
import { ACCOUNTS, CLERKS } from "./roster/kinds";

export interface Identified {
  readonly id: string;
}

/** Stored records of one kind, which can be imported and exported. */
export interface Collection<T extends Identified> {
  readonly kind: RecordKind<Patch<T>>;
  /** A cell for each field of the kind. */
  cells(record: T): Readonly<Record<string, string>>;
  all(engine: Engine): Promise<T[]>;
  upsert(engine: Engine, reading: Reading<Patch<T>>, options: UpsertOptions): Promise<Change<T>[]>;
}

const clerks: Collection<Clerk> = {
  kind: CLERKS,
  cells: clerkCells,
  all: async (engine) => (await engine.listClerks({ first: Infinity })).clerks,
  upsert: async (engine, reading, options) =>
    engine.upsertClerks(await withOtherAttributes(engine, reading), options),
};

const accounts: Collection<Account> = {
  kind: ACCOUNTS,
  cells: accountCells,
  all: (engine) => allAccounts(engine.store.db),
  upsert: (engine, { records }, options) => engine.upsertAccounts(records, options),
};

export const COLLECTIONS: Record<"clerks" | "accounts", Collection<Identified>> = {
  clerks,
  accounts,
};

/** An upsert replaces the whole list, but a column for one attribute says nothing of the others. */
async function withOtherAttributes(
  engine: Engine,
  reading: Reading<Patch<Clerk>>,
): Promise<Patch<Clerk>[]> {
  const { records } = reading;
  const editing = records.filter((_, index) => reading.editedAttributes(index).length > 0);
  const stored = await engine.clerksById(editing.map(({ id }) => id));
  return records.map((patch, index) => {
    const old = stored.get(patch.id);
    if (!old || old.removed) return patch;
    const given = patch.attributes ?? [];
    const cleared = new Set(reading.editedAttributes(index).map(nameKey));
    for (const { name } of given) cleared.delete(nameKey(name));
    // Of two with one name, the upsert keeps the later value in the earlier place.
    const kept = old.attributes.filter(({ name }) => !cleared.has(nameKey(name)));
    return { ...patch, attributes: [...kept, ...given] };
  });
}
