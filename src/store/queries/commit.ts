import { setImmediate as nextTick } from "node:timers/promises";
import type { Workload } from "../../model/clerks/clerk";
import type { ReportedOutcome, Resolution } from "../../model/tasks/resolution";
import type { Task } from "../../model/tasks/task";
import { inserting, type Put, type Rows, upserting } from "../backends/writes";
import * as rows from "../schema/rows";
import type { Db, Tables } from "../schema/tables";
import { chunksOf } from "./chunks";
import { pruneRevisions, type Revision, revisionRow, type StoredClerk } from "./revisions";

const ROWS_AT_ONCE = 200;

/** All that one transaction of the engine has changed. */
export interface Commit {
  readonly revision: Revision;
  readonly clerks: readonly StoredClerk[];
  readonly workloads: ReadonlyMap<string, Workload>;
  readonly states: readonly Tables["memos"][];
  readonly tasks: readonly Task[];
  readonly resolutions: readonly Resolution[];
  readonly outcomes: readonly ReportedOutcome[];
  readonly keys: readonly Tables["idempotency_keys"][];
  readonly events: readonly rows.LinkedEvent[];
}

/** Writes a commit's rows: in one step if they are few, and else in parts that let other work run. */
export async function storeCommit(db: Db, put: Put, commit: Commit): Promise<void> {
  const [last, earlier]: [Rows[], (() => Rows)[]] = [[], []];
  const add = <Item>(items: readonly Item[], rowsOf: (items: readonly Item[]) => Rows): void => {
    if (items.length <= ROWS_AT_ONCE) last.push(rowsOf(items));
    else for (const chunk of chunksOf(items, ROWS_AT_ONCE)) earlier.push(() => rowsOf(chunk));
  };
  add(commit.clerks, (it) => upserting("clerks", "id", it.map(rows.clerkRow)));
  add([...commit.workloads], (it) =>
    upserting(
      "workloads",
      "clerk_id",
      it.map((entry) => rows.workloadRow(...entry)),
    ),
  );
  add(commit.states, (it) => upserting("memos", "key", it));
  add(commit.tasks, (it) => upserting("tasks", "number", it.map(rows.taskRow)));
  add(commit.resolutions, (it) => inserting("resolutions", it.map(rows.resolutionRow)));
  add(commit.outcomes, (it) => inserting("outcomes", it.map(rows.outcomeRow)));
  add(commit.keys, (it) => inserting("idempotency_keys", it));
  add(commit.events, (it) => inserting("events", it.map(rows.eventRow)));

  for (const part of earlier) {
    await put(part());
    await nextTick();
  }
  await put(...last, inserting("revisions", [revisionRow(commit.revision)]));
  await pruneRevisions(db, commit.revision);
}
