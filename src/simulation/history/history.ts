import { Engine } from "../../engine/engine";
import { count, excerpt, FileError } from "../../tabular/faults";
import type { RecordKind } from "../../import/records/kind";
import type { ReadOptions } from "../../import/records/options";
import { readRecords } from "../../import/records/read-records";
import { ACCOUNTS, CLERKS } from "../../import/roster/kinds";
import { tryStoring } from "../../import/records/try-storing";
import type { Account } from "../../model/account";
import type { Clerk } from "../../model/clerks/clerk";
import { StartupError } from "../../model/errors";
import type { Patch } from "../../model/patch";
import type { Policy } from "../../model/policy";
import { quote } from "../../model/text/names";
import type { Kit } from "../../kit";
import { type PastTask, pastTasks } from "./past-tasks";
import type { HistoryOptions } from "./task-assembler";
import { readStoredHistory, type StoredHistory } from "./stored-history";
import { localTime } from "../format";

/** What is replayed. */
export interface History {
  readonly clerks: readonly Patch<Clerk>[];
  readonly accounts: readonly Patch<Account>[];
  /** Every version of each. */
  readonly policies?: readonly Policy[];
  /** In order of arrival. */
  readonly tasks: readonly PastTask[];
}

export interface Source extends ReadOptions {
  readonly file: string;
}

/** A file takes the place of that part of the database. */
export interface Sources extends HistoryOptions {
  readonly db?: string;
  /** Only the tasks that arrived from this instant on, and before `to`, are replayed. */
  readonly from?: number;
  readonly to?: number;
  readonly clerks?: Source;
  readonly accounts?: Source;
  readonly tasks?: Source;
  /** For times without an offset. The default is UTC. */
  readonly timeZone?: string;
}

/** Reads and checks the files and the database. `onNote` hears what the user should know though nothing is wrong. */
export async function readHistory(
  sources: Sources,
  onNote: (note: string) => void,
): Promise<History> {
  const { db, from = -Infinity, to = Infinity, timeZone = "UTC" } = sources;
  const stored =
    db === undefined ? undefined : await readStoredHistory(db, { ...sources, from, to }, onNote);
  const { tasks, ...rest } = await readFiles(sources, stored, onNote);
  const inPeriod = tasks.filter(({ createdAt }) => from <= createdAt && createdAt < to);
  if (inPeriod.length === 0) {
    const period =
      sources.from === undefined && sources.to === undefined ? "" : " from that period";
    throw new StartupError(`There is no task${period} to replay.`);
  }
  if (rest.clerks.length === 0) throw new StartupError("The database has no clerks. Add --clerks.");
  const history = { ...rest, tasks: inPeriod.sort((a, b) => a.createdAt - b.createdAt) };
  for (const warning of warningsAbout(history, timeZone)) onNote(warning);
  return history;
}

async function readFiles(
  sources: Sources,
  stored: StoredHistory | undefined,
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
    const clerks = sources.clerks
      ? await readFile(sources.clerks, CLERKS, kit, onNote, (it) => engine.upsertClerks(it))
      : (stored?.clerks() ?? []);
    if (!sources.clerks && sources.accounts) await engine.upsertClerks(clerks);
    const accounts = sources.accounts
      ? await readFile(sources.accounts, ACCOUNTS, kit, onNote, (it) => engine.upsertAccounts(it))
      : (stored?.accounts(clerks) ?? []);
    const tasks = sources.tasks
      ? await readFile(sources.tasks, pastTasks(zone, sources), kit, onNote)
      : (stored?.tasks() ?? []);
    if (assumesUtc) {
      onNote("Times without an offset were read as UTC. To change it, add --time-zone.");
    }
    return { clerks, accounts, tasks, policies: stored?.policies };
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
