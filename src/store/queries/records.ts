// Look-ups of many records at once. A key that is not stored is missing from the result.
import { sql, type SqlBool } from "kysely";
import type { Account } from "../../model/account";
import type { Policy } from "../../model/policy";
import type { ReportedOutcome, Resolution } from "../../model/tasks/resolution";
import { type Task, TaskStatus } from "../../model/tasks/task";
import { ofClerk } from "./by-clerk";
import { inChunks } from "./chunks";
import { accountOf, outcomeOf, policyOf, resolutionOf, taskOf } from "../schema/rows";
import type { Db, Tables } from "../schema/tables";

export async function tasksById(db: Db, ids: readonly string[]): Promise<Map<string, Task>> {
  const query = db.selectFrom("tasks").selectAll();
  const rows = await inChunks(ids, (chunk) => query.where("id", "in", chunk).execute());
  return new Map(rows.map((row) => [row.id, taskOf(row)]));
}

/** Ids that may have been meant by one that is not stored: its neighbours, and the latest. */
export async function taskIdsNear(db: Db, id: string): Promise<string[]> {
  const ids = db.selectFrom("tasks").select("id").limit(20);
  const queries = [...new Set([id, id.toLowerCase(), id.toUpperCase()])].flatMap((it) => [
    ids.where("id", ">=", it).orderBy("id"),
    ids.where("id", "<", it).orderBy("id", "desc"),
  ]);
  const found: string[] = [];
  for (const query of [...queries, ids.orderBy("number", "desc").limit(200)]) {
    for (const row of await query.execute()) found.push(row.id);
  }
  return found;
}

/** The ids of the tasks that take up a clerk's capacity. */
export async function idsOfTasksHeldBy(db: Db, clerkId: string): Promise<string[]> {
  const isHeld = sql<SqlBool>`status in (${TaskStatus.OFFERED}, ${TaskStatus.ASSIGNED})`;
  const rows = await db
    .selectFrom("tasks")
    .select("id")
    .where(ofClerk("tasks", clerkId, isHeld))
    .execute();
  return rows.map(({ id }) => id);
}

export async function accountsById(db: Db, ids: readonly string[]): Promise<Map<string, Account>> {
  const query = db.selectFrom("accounts").selectAll();
  const rows = await inChunks(ids, (chunk) => query.where("id", "in", chunk).execute());
  return new Map(rows.map((row) => [row.id, accountOf(row)]));
}

export async function allAccounts(db: Db): Promise<Account[]> {
  return (await db.selectFrom("accounts").selectAll().orderBy("id").execute()).map(accountOf);
}

export async function resolutionsById(
  db: Db,
  ids: readonly number[],
): Promise<Map<number, Resolution>> {
  const query = db.selectFrom("resolutions").selectAll();
  const rows = await inChunks(ids, (chunk) => query.where("id", "in", chunk).execute());
  return new Map(rows.map((row) => [row.id, resolutionOf(row)]));
}

export async function outcomesByResolution(
  db: Db,
  ids: readonly number[],
): Promise<Map<number, ReportedOutcome>> {
  const query = db.selectFrom("outcomes").selectAll();
  const rows = await inChunks(ids, (chunk) => query.where("resolution_id", "in", chunk).execute());
  return new Map(rows.map((row) => [row.resolution_id, outcomeOf(row)]));
}

export async function idempotencyKeys(
  db: Db,
  keys: readonly string[],
): Promise<Map<string, Tables["idempotency_keys"]>> {
  const query = db.selectFrom("idempotency_keys").selectAll();
  const rows = await inChunks(keys, (chunk) => query.where("key", "in", chunk).execute());
  return new Map(rows.map((row) => [row.key, row]));
}

/** Every version of the named policies, or of all: the oldest first, removed ones included. */
export async function policiesByName(
  db: Db,
  names?: readonly string[],
): Promise<Map<string, Policy[]>> {
  const query = db.selectFrom("policies").selectAll().orderBy("name").orderBy("version");
  const rows = names
    ? await inChunks([...new Set(names)], (chunk) => query.where("name", "in", chunk).execute())
    : await query.execute();
  const versions = new Map<string, Policy[]>();
  for (const row of rows) {
    if (!versions.has(row.name)) versions.set(row.name, []);
    versions.get(row.name)?.push(policyOf(row));
  }
  return versions;
}

/** The latest version of the named policies, or of all, by name. Removed ones are left out. */
export async function latestPolicies(
  db: Db,
  names?: readonly string[],
): Promise<Map<string, Policy>> {
  const latest = sql<number>`(select max(version) from policies as p where p.name = policies.name)`;
  const query = db
    .selectFrom("policies")
    .selectAll()
    .where("removed", "=", 0)
    .where("version", "=", latest);
  const rows = names
    ? await inChunks([...new Set(names)], (chunk) => query.where("name", "in", chunk).execute())
    : await query.orderBy("name").execute();
  return new Map(rows.map((row) => [row.name, policyOf(row)]));
}
