// A server's own past, as a history.
import type { Account } from "../../model/account";
import type { Policy } from "../../model/policy";
import type { Clerk } from "../../model/clerks/clerk";
import { TaskStatus } from "../../model/tasks/task";
import { type Past, type Period, readPast, type WorkedTask } from "../../store/queries/past";
import { readOnly } from "../../store/read-only";
import { count, excerpt, some } from "../../tabular/faults";
import type { PastTask } from "./past-tasks";
import { noteOnMissingTimes } from "./task-assembler";

/** The parts of a history, each of which gives its notes only if it is used. */
export interface StoredHistory {
  readonly policies: readonly Policy[];
  clerks(): Clerk[];
  /** An owner who is not among `clerks` is dropped, as when a server removes them. */
  accounts(clerks: readonly { id: string }[]): Account[];
  tasks(): PastTask[];
}

/** Reads the database, and changes nothing in it. */
export async function readStoredHistory(
  db: string,
  { from, to, defaultHandling }: Period & { readonly defaultHandling?: number },
  onNote: (note: string) => void,
): Promise<StoredHistory> {
  const past = await readOnly(db, (snapshot) => readPast(snapshot, { from, to }));
  return {
    accounts(clerks) {
      const ids = new Set<string | null>(clerks.map(({ id }) => id));
      return past.accounts.map((it) => (ids.has(it.ownerId) ? it : { ...it, ownerId: null }));
    },
    policies: past.policies,
    clerks: () => rosterOf(past, onNote),
    tasks: () => tasksOf(past, defaultHandling, onNote),
  };
}

/** Who is signed in says nothing of the past: in the evening, no one may be. */
function rosterOf({ clerks, workerIds }: Past, onNote: (note: string) => void): Clerk[] {
  const noteOn = (ids: readonly string[], lead: string, state: string): void => {
    if (ids.length > 0)
      onNote(`${lead} ${count(ids.length, "clerk")} ${state}: ${some(ids, excerpt)}.`);
  };
  const signedOut = clerks.filter(({ available }) => !available).map(({ id }) => id);
  const onRoster = new Set(clerks.map(({ id }) => id));
  noteOn(
    signedOut.filter((id) => workerIds.has(id)),
    "Taken as available:",
    "now signed out who had some of these tasks",
  );
  noteOn(
    signedOut.filter((id) => !workerIds.has(id)),
    "Left unavailable:",
    "now signed out who had none of these tasks",
  );
  noteOn(
    [...workerIds].filter((id) => !onRoster.has(id)),
    "Left out:",
    "now removed who had some of these tasks",
  );
  return clerks.map((clerk) => ({
    ...clerk,
    available: clerk.available || workerIds.has(clerk.id),
  }));
}

function tasksOf(
  past: Past,
  defaultHandling: number | undefined,
  onNote: (note: string) => void,
): PastTask[] {
  const untimed = past.tasks.filter((task) => secondsOf(task) === undefined);
  if (untimed.length > 0) {
    const ids = some(untimed, ({ id }) => excerpt(id));
    const tasks = `${count(untimed.length, "task")} still open, or ended with no assignment on record (${ids})`;
    onNote(noteOnMissingTimes(tasks, defaultHandling));
  }
  return past.tasks.flatMap((task) => {
    const { id, facts, input, createdAt } = task;
    const handlingSeconds = secondsOf(task) ?? defaultHandling;
    if (handlingSeconds === undefined) return [];
    const [skills, attributes] = [[...facts.skills], [...facts.attributes]];
    return { ...facts, skills, attributes, id, createdAt, handlingSeconds, storedInput: input };
  });
}

function secondsOf({ status, workedFor }: WorkedTask): number | undefined {
  const hasEnded = status === TaskStatus.COMPLETED || status === TaskStatus.CANCELLED;
  return hasEnded && workedFor !== undefined ? workedFor / 1000 : undefined;
}
