import type { Engine } from "../engine/engine";
import type { Change } from "../engine/requests";
import type { Collection, Identified } from "./collections";
import { isNewFile, withEngine } from "./database";
import type { ReadOptions } from "./records/options";
import { type Reading, readRecords } from "./records/read-records";
import { tryStoring } from "./records/try-storing";

export interface ImportOptions extends ReadOptions {
  readonly db: string;
  readonly dryRun?: boolean;
  /** Called when the file has been read, before the database is asked. */
  readonly onSaving?: (records: number) => void;
}

/** What an import did, or in a dry run would do. */
export interface ImportResult {
  readonly changes: readonly Change<Identified>[];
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
  const { reading, changes } = await withEngine(isNew ? ":memory:" : db, async (engine) => {
    const reading = await readRecords(file, collection.kind, engine.strategies.kit, options);
    options.onSaving?.(reading.records.length);
    const changes = await save(engine, collection, reading, dryRun || isNew);
    return { reading, changes: isNew && !dryRun ? undefined : changes };
  });
  return {
    changes:
      changes ?? (await withEngine(db, (engine) => save(engine, collection, reading, false))),
    notes: reading.notes,
  };
}

function save(
  engine: Engine,
  collection: Collection<Identified>,
  reading: Reading<Identified>,
  dryRun: boolean,
): Promise<Change<Identified>[]> {
  return tryStoring(reading, "Nothing was imported.", () =>
    collection.upsert(engine, reading, { dryRun: dryRun || reading.faults.length > 0 }),
  );
}
