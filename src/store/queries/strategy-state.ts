// What strategies and pickers have stored. The table's name is that of format 1.
import { readJson } from "../schema/json";
import type { Db } from "../schema/tables";
import { inChunks } from "./chunks";

export async function statesByKey(db: Db, keys: readonly string[]): Promise<Map<string, unknown>> {
  const query = db.selectFrom("memos").selectAll();
  const rows = await inChunks(keys, (chunk) => query.where("key", "in", chunk).execute());
  return new Map(rows.map(({ key, value }) => [key, readJson.state(value)]));
}

/** Each value of a shared state has a row of its own. The state's key holds no slash. */
export function sharedValueKey(key: string, name: string): string {
  return `${key}/${name}`;
}

export function splitSharedValueKey(valueKey: string): [key: string, name: string] {
  const slash = valueKey.indexOf("/");
  return [valueKey.slice(0, slash), valueKey.slice(slash + 1)];
}

/** All values of one shared state, by name. */
export async function sharedState(db: Db, key: string): Promise<Map<string, unknown>> {
  const rows = await db
    .selectFrom("memos")
    .selectAll()
    .where("key", ">=", sharedValueKey(key, ""))
    .where("key", "<", `${key}0`) // "0" follows "/".
    .execute();
  return new Map(rows.map((row) => [splitSharedValueKey(row.key)[1], readJson.state(row.value)]));
}
