import type { AccountInput } from "../api/inputs/account";
import type { ClerkInput } from "../api/inputs/clerk";
import { Engine } from "../engine/engine";
import { faultsError, FileError } from "../import/faults";
import type { RecordKind } from "../import/kind";
import { type Reading, type ReadOptions, readRecords } from "../import/read-records";
import { ACCOUNTS, CLERKS } from "../import/roster-kinds";
import { quote } from "../model/names";
import { InputError, type Kit } from "../strategy";
import { type PastTask, pastTasks } from "./past-tasks";

/** What is replayed. */
export interface History {
  readonly clerks: readonly ClerkInput[];
  readonly accounts: readonly AccountInput[];
  /** In order of arrival. */
  readonly tasks: readonly PastTask[];
}

export interface Source extends ReadOptions {
  readonly file: string;
}

export interface Sources {
  readonly clerks: Source;
  readonly accounts?: Source;
  readonly tasks: Source;
  /** For times without an offset. The default is UTC. */
  readonly timeZone?: string;
}

/** Reads and checks the files. `tell` hears what the user should know though nothing is wrong. */
export async function readHistory(
  sources: Sources,
  tell: (note: string) => void,
): Promise<History> {
  // Only an engine can tell whether deputies and owners exist.
  const engine = await Engine.open({ db: ":memory:", upkeep: "off" });
  const { kit } = engine.strategies;
  let assumesUtc = false;
  const zone = (): string => {
    assumesUtc = sources.timeZone === undefined;
    return sources.timeZone ?? "UTC";
  };
  try {
    const clerks = await readFile(sources.clerks, CLERKS, kit, tell, (records) =>
      engine.upsertClerks(records),
    );
    const accounts = sources.accounts
      ? await readFile(sources.accounts, ACCOUNTS, kit, tell, (it) => engine.upsertAccounts(it))
      : [];
    const tasks = await readFile(sources.tasks, pastTasks(zone), kit, tell);
    if (assumesUtc)
      tell("Times without an offset were read as UTC. To change it, add --time-zone.");
    return { clerks, accounts, tasks: tasks.toSorted((a, b) => a.createdAt - b.createdAt) };
  } finally {
    await engine.close();
  }
}

/** As there are several files, each note and error says which one it is about. */
async function readFile<T extends object>(
  source: Source,
  kind: RecordKind<T>,
  kit: Kit,
  tell: (note: string) => void,
  store?: (records: readonly T[]) => Promise<unknown>,
): Promise<readonly T[]> {
  const role = `${kind.noun}s`;
  const heading = `In --${role} ${quote(source.file)}:`;
  try {
    const reading = await readRecords(source.file, kind, kit, source);
    for (const note of reading.notes) tell(`${heading} ${note}`);
    const faults = [...reading.faults, ...(await faultsOnStoring(reading, store))];
    if (faults.length > 0) throw faultsError(faults, "Nothing was simulated.");
    if (reading.records.length === 0) throw new FileError(`The file has no ${role}.`);
    return reading.records;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const option = /--(map|sheet)\b/.exec(error.message)?.[0];
    const hint = option && `For this file, start the value of ${option} with "${role}:".`;
    const lines = [heading, error.message, ...(hint && role !== "tasks" ? [hint] : [])];
    throw new FileError(lines.join("\n"));
  }
}

async function faultsOnStoring<T>(
  reading: Reading<T>,
  store?: (records: readonly T[]) => Promise<unknown>,
): Promise<Reading<T>["faults"]> {
  try {
    await store?.(reading.records);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.issues.map(({ path: [, index, ...path], message }) =>
      reading.locate(Number(index), { path, message }),
    );
  }
}
