import type { Engine } from "../engine/engine";
import type { Change, ClerkUpsertOptions } from "../engine/requests";
import { InputError } from "../kit";
import type { Account } from "../model/account";
import type { Clerk } from "../model/clerks/clerk";
import { nameKey, quote } from "../model/text/names";
import type { Patch } from "../model/patch";
import type { RecordKind } from "./records/kind";
import type { Reading } from "./records/read-records";
import { accountCells, clerkCells } from "./roster/cells";
import { ACCOUNTS, CLERK_FIELDS, CLERKS } from "./roster/kinds";

export interface Identified {
  readonly id: string;
}

/** Stored records of one kind, which can be imported and exported. */
export interface Collection<T extends Identified> {
  readonly kind: RecordKind<Patch<T>>;
  /** The fields that are stored, in the order of an export. */
  readonly header: readonly string[];
  /** A cell for each of them. */
  cells(record: T): Readonly<Record<string, string>>;
  all(engine: Engine): Promise<T[]>;
  upsert(
    engine: Engine,
    reading: Reading<Patch<T>>,
    options: ClerkUpsertOptions,
  ): Promise<Change<T>[]>;
}

const clerks: Collection<Clerk> = {
  kind: CLERKS,
  header: CLERK_FIELDS.map(({ name }) => name),
  cells: clerkCells,
  all: async (engine) => (await engine.listClerks({ first: Infinity })).clerks,
  async upsert(engine, reading, options) {
    refuseRemovedDeputies(reading.records, new Set(options.removeIds));
    return engine.upsertClerks(await withOtherItems(engine, reading), options);
  },
};

const accounts: Collection<Account> = {
  kind: ACCOUNTS,
  header: ACCOUNTS.fields.map(({ name }) => name),
  cells: accountCells,
  all: (engine) => engine.records.allAccounts(),
  upsert: (engine, { records }, options) => engine.upsertAccounts(records, options),
};

export const COLLECTIONS: Record<"clerks" | "accounts", Collection<Identified>> = {
  clerks,
  accounts,
};

/** The engine would quietly leave such a clerk without a deputy. */
function refuseRemovedDeputies(patches: readonly Patch<Clerk>[], removed: Set<string>): void {
  const issues = patches.flatMap(({ deputyId: id }, index) => {
    if (!id || !removed.has(id)) return [];
    const message = `The clerk ${quote(id)} is not in the file, so --remove-missing would remove them.`;
    return { path: ["clerks", index, "deputyId"], message };
  });
  if (issues.length > 0) throw new InputError(issues);
}

/** An upsert replaces a whole list, but a column for one skill or attribute says nothing of others. */
async function withOtherItems(
  engine: Engine,
  reading: Reading<Patch<Clerk>>,
): Promise<Patch<Clerk>[]> {
  const { records } = reading;
  const editing = records.filter((_, index) =>
    ["skills", "attributes"].some((field) => reading.editedItems(index, field).length > 0),
  );
  const stored = await engine.clerksById(editing.map(({ id }) => id));
  return records.map((patch, index) => {
    const old = stored.get(patch.id);
    if (!old || old.removed) return patch;
    return {
      ...patch,
      skills: edited(old.skills, patch.skills, reading.editedItems(index, "skills")),
      attributes: edited(
        old.attributes,
        patch.attributes,
        reading.editedItems(index, "attributes"),
      ),
    };
  });
}

/** `old` with the items called `names` as `given` has them, or else without them. */
function edited<T extends { readonly name: string }>(
  old: readonly T[],
  given: readonly T[] | null | undefined,
  names: readonly string[],
): readonly T[] | null | undefined {
  if (names.length === 0) return given;
  const cleared = new Set(names.map(nameKey));
  for (const { name } of given ?? []) cleared.delete(nameKey(name));
  // Of two with one name, the upsert keeps the later value in the earlier place.
  return [...old.filter(({ name }) => !cleared.has(nameKey(name))), ...(given ?? [])];
}
