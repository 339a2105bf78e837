// What a simulation replays. It names only columns of format 1, as it runs on any format.
import type { Account } from "../../model/account";
import type { Clerk } from "../../model/clerks/clerk";
import type { Policy } from "../../model/policy";
import { EventType } from "../../model/tasks/event";
import type { Task } from "../../model/tasks/task";
import { readJson } from "../schema/json";
import { policyOf } from "../schema/rows";
import type { Db } from "../schema/tables";
import { allAccounts } from "./records";

const PAGE_ROWS = 5000;

/** From one instant up to, not including, another. */
export interface Period {
  readonly from: number;
  readonly to: number;
}

export interface WorkedTask extends Pick<Task, "id" | "facts" | "status" | "input" | "createdAt"> {
  /** How long it was assigned, to anyone, in milliseconds. Undefined if the events show no end. */
  workedFor?: number;
}

export interface Past {
  readonly clerks: readonly Clerk[];
  readonly accounts: readonly Account[];
  /** Every version, the oldest first. */
  readonly policies: readonly Policy[];
  /** In the order in which they were stored. */
  readonly tasks: readonly WorkedTask[];
  /** The clerks who were assigned any of the tasks, removed ones included. */
  readonly workerIds: ReadonlySet<string>;
}

/** Today's roster, accounts and policies, with the tasks that were created in `period`. */
export async function readPast(db: Db, period: Period): Promise<Past> {
  const clerks = await db
    .selectFrom("clerks")
    .select("record")
    .where("removed", "=", 0)
    .orderBy("id")
    .execute();
  const policies = await db.selectFrom("policies").selectAll().orderBy("version").execute();
  const tasks = await tasksIn(db, period);
  return {
    clerks: clerks.map(({ record }) => readJson.clerk(record)),
    accounts: await allAccounts(db),
    policies: policies.map((row) => policyOf({ ...row, saved_by: null })),
    workerIds: await addWorkedTimes(db, tasks),
    tasks: [...tasks.values()],
  };
}

async function tasksIn(db: Db, { from, to }: Period): Promise<Map<string, WorkedTask>> {
  const tasks = new Map<string, WorkedTask>();
  const query = db
    .selectFrom("tasks")
    .select(["number as key", "id", "status", "facts", "input", "created_at"])
    .orderBy("number")
    .limit(PAGE_ROWS);
  await eachRow(
    (after) => query.where("number", ">", after).execute(),
    ({ id, status, facts, input, created_at: createdAt }) => {
      if (createdAt < from || createdAt >= to) return;
      const stored = { facts: readJson.facts(facts), input: readJson.input(input) };
      tasks.set(id, { id, status, createdAt, ...stored });
    },
  );
  return tasks;
}

/** Sets each task's `workedFor`, and gives who worked. Time on hold or back in the queue is left out. */
async function addWorkedTimes(
  db: Db,
  tasks: ReadonlyMap<string, WorkedTask>,
): Promise<Set<string>> {
  const workerIds = new Set<string>();
  const assignedSince = new Map<WorkedTask, number>();
  const query = db
    .selectFrom("events")
    .select(["id as key", "type", "task_id", "clerk_id", "created_at"])
    .orderBy("id")
    .limit(PAGE_ROWS);
  await eachRow(
    (after) => query.where("id", ">", after).execute(),
    ({ type, task_id, clerk_id, created_at: at }) => {
      const task = tasks.get(task_id);
      if (!task || type === EventType.TASK_UPDATED) return;
      const since = assignedSince.get(task);
      if (since !== undefined) task.workedFor = (task.workedFor ?? 0) + Math.max(0, at - since);
      assignedSince.delete(task);
      if (type !== EventType.TASK_ASSIGNED || clerk_id === null) return;
      assignedSince.set(task, at);
      workerIds.add(clerk_id);
    },
  );
  return workerIds;
}

/** A page at a time, so that no statement runs long however large the table is. */
async function eachRow<Row extends { key: number }>(
  pageAfter: (key: number) => Promise<Row[]>,
  visit: (row: Row) => void,
): Promise<void> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const rows: Row[] = await pageAfter(after);
    rows.forEach(visit);
    after = rows.at(-1)?.key;
  }
}
