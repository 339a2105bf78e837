import type { AccountInput } from "../../inputs/account";
import type { ClerkInput } from "../../inputs/clerk";
import { Engine } from "../../engine/engine";
import { count, excerpt, FileError } from "../../tabular/faults";
import type { RecordKind } from "../../import/records/kind";
import type { ReadOptions } from "../../import/records/options";
import { readRecords } from "../../import/records/read-records";
import { ACCOUNTS, CLERKS } from "../../import/roster/kinds";
import { tryStoring } from "../../import/records/try-storing";
import { quote } from "../../model/text/names";
import type { Kit } from "../../kit";
import { type HistoryOptions, type PastTask, pastTasks } from "./past-tasks";
import { localTime } from "../report/wording";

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

export interface Sources extends HistoryOptions {
  readonly clerks: Source;
  readonly accounts?: Source;
  readonly tasks: Source;
  /** For times without an offset. The default is UTC. */
  readonly timeZone?: string;
}

/** Reads and checks the files. `onNote` hears what the user should know though nothing is wrong. */
export async function readHistory(
  sources: Sources,
  onNote: (note: string) => void,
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
    const clerks = await readFile(sources.clerks, CLERKS, kit, onNote, (records) =>
      engine.upsertClerks(records),
    );
    const accounts = sources.accounts
      ? await readFile(sources.accounts, ACCOUNTS, kit, onNote, (it) => engine.upsertAccounts(it))
      : [];
    const tasks = await readFile(sources.tasks, pastTasks(zone, sources), kit, onNote);
    if (assumesUtc)
      onNote("Times without an offset were read as UTC. To change it, add --time-zone.");
    const history = {
      clerks,
      accounts,
      tasks: tasks.toSorted((a, b) => a.createdAt - b.createdAt),
    };
    for (const warning of warningsAbout(history, sources.timeZone ?? "UTC")) onNote(warning);
    return history;
  } finally {
    await engine.close();
  }
}

/** As there are several files, each note and error says which one it is about. */
async function readFile<T extends object>(
  source: Source,
  kind: RecordKind<T>,
  kit: Kit,
  onNote: (note: string) => void,
  store?: (records: readonly T[]) => Promise<unknown>,
): Promise<readonly T[]> {
  const role = `${kind.noun}s`;
  const heading = `In --${role} ${quote(source.file)}:`;
  try {
    const reading = await readRecords(source.file, kind, kit, source);
    for (const note of reading.notes) onNote(`${heading} ${forRole(note, role)}`);
    await tryStoring(reading, "Nothing was simulated.", async () => store?.(reading.records));
    if (reading.records.length === 0) throw new FileError(`The file has no ${role}.`);
    return reading.records;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new FileError(`${heading}\n${forRole(error.message, role)}`);
  }
}

/** An option that a message suggests must name its file, unless that is the history. */
function forRole(message: string, role: string): string {
  if (role === "tasks") return message;
  return message.replace(/--(map|values|sheet) ["']?(?=[\w.]+=|NAME)/g, `$&${role}:`);
}

/** What would skew the figures, though a server would take such tasks too. */
function warningsAbout({ accounts, tasks }: History, zone: string): string[] {
  const warnings: string[] = [];
  const isMidnight = (time: number): boolean => +localTime(time, zone).startOf("day") === time;
  if (tasks.length > 1 && tasks.every(({ createdAt }) => isMidnight(createdAt))) {
    warnings.push(
      "Every task arrives at midnight. If the time of day has a column of its own, add --map createdDate=COLUMN --map createdTime=COLUMN.",
    );
  }
  const known = new Set(accounts.map(({ id }) => id));
  const unknown = tasks.flatMap(({ accountId: id }) => (id && !known.has(id) ? id : []));
  if (unknown[0] !== undefined) {
    warnings.push(
      `The account of ${count(unknown.length, "task")} is not in --accounts, such as ${excerpt(unknown[0])}.`,
    );
  }
  return warnings;
}
