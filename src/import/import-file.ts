import type { Engine } from "../engine/engine";
import type { Change } from "../engine/requests";
import { FileError } from "../tabular/faults";
import type { Collection, Identified } from "./collections";
import { isNewFile, withEngine } from "./database";
import type { ReadOptions } from "./records/options";
import { type Reading, readRecords } from "./records/read-records";
import { tryStoring } from "./records/try-storing";

export interface ImportOptions extends ReadOptions {
  readonly db: string;
  readonly dryRun?: boolean;
  /** Removes the stored clerks that the file lacks, in the same commit. */
  readonly removeMissing?: boolean;
  /** Called when the file has been read, before the database is asked. */
  readonly onSaving?: (records: number) => void;
}

/** What an import did, or in a dry run would do. */
export interface ImportResult {
  readonly changes: readonly Change<Identified>[];
  /** Undefined unless removing was asked for. */
  readonly removed?: readonly Identified[];
  readonly notes: readonly string[];
}

/** Imports all of a file, or throws a `FileError` with every fault and imports nothing. */
export async function importFile(
  collection: Collection<Identified>,
  file: string,
  options: ImportOptions,
): Promise<ImportResult> {
  const { db, dryRun = false } = options;
  // An empty database stands in for a new one, so that only a successful import leaves a file.
  const isNew = isNewFile(db);
  const { reading, result } = await withEngine(isNew ? ":memory:" : db, async (engine) => {
    const reading = await readRecords(file, collection.kind, engine.strategies.kit, options);
    options.onSaving?.(reading.records.length);
    const result = await save(engine, collection, reading, { ...options, dryRun: dryRun || isNew });
    return { reading, result };
  });
  if (!isNew || dryRun) return result;
  return withEngine(db, (engine) => save(engine, collection, reading, options));
}

async function save(
  engine: Engine,
  collection: Collection<Identified>,
  reading: Reading<Identified>,
  { dryRun = false, removeMissing = false }: ImportOptions,
): Promise<ImportResult> {
  const hasFaults = reading.faults.length > 0;
  // A row with a fault may be missing from the records, though its clerk is in the file.
  const removed =
    removeMissing && !hasFaults ? await missing(engine, collection, reading) : undefined;
  const options = { dryRun: dryRun || hasFaults, removeIds: removed?.map(({ id }) => id) };
  const changes = await tryStoring(reading, "Nothing was imported.", () =>
    collection.upsert(engine, reading, options),
  );
  return { changes, removed, notes: reading.notes };
}

/** The stored records that the file lacks. */
async function missing(
  engine: Engine,
  collection: Collection<Identified>,
  { records }: Reading<Identified>,
): Promise<Identified[]> {
  if (records.length === 0) {
    throw new FileError(
      `The file has no ${collection.kind.noun}s, so --remove-missing would remove them all. Nothing was changed.`,
    );
  }
  const given = new Set(records.map(({ id }) => id));
  return (await collection.all(engine)).filter(({ id }) => !given.has(id));
}
