import { randomBytes } from "node:crypto";
import { type ApiKey, hashOfKey, type NewKey } from "../../model/api-key";
import { Refusal } from "../../model/errors";
import { didYouMean, quote } from "../../model/text/names";
import type { Store } from "../store";
import type { Db } from "../schema/tables";

/** Every key ever made, oldest first. */
export function allKeys(db: Db): Promise<ApiKey[]> {
  return db
    .selectFrom("api_keys")
    .select([
      "hash",
      "name",
      "role",
      "profile",
      "clerk_id as clerkId",
      "created_at as createdAt",
      "revoked_at as revokedAt",
    ])
    .orderBy("created_at")
    .orderBy("name")
    .execute();
}

/** How many times a key has been made or revoked. */
export async function countKeyChanges(db: Db): Promise<number> {
  const { made, revoked } = await db
    .selectFrom("api_keys")
    .select(({ fn }) => [fn.countAll().as("made"), fn.count("revoked_at").as("revoked")])
    .executeTakeFirstOrThrow();
  return Number(made) + Number(revoked);
}

/** Makes a key and returns it. Only its hash is stored, so it cannot be shown again. */
export function createKey(
  store: Store,
  { name, role, profile, clerkId }: NewKey,
  now: number,
): Promise<string> {
  return store.write(async (db) => {
    if ((await activeNames(db)).includes(name)) {
      const message = `There is already a key named ${quote(name)}. Revoke it, or choose another name.`;
      throw new Refusal("CONFLICT", message);
    }
    if (clerkId !== undefined) await requireClerk(db, clerkId);
    const key = `allot_${randomBytes(32).toString("base64url")}`;
    const row = { hash: hashOfKey(key), name, role, profile: profile ?? null, created_at: now };
    await db
      .insertInto("api_keys")
      .values({ ...row, clerk_id: clerkId ?? null, revoked_at: null })
      .execute();
    return key;
  });
}

/** Revokes the active key of that name, which frees the name. */
export function revokeKey(store: Store, name: string, now: number): Promise<void> {
  return store.write(async (db) => {
    const names = await activeNames(db);
    if (!names.includes(name)) {
      const message = `There is no active key named ${quote(name)}.${didYouMean(name, names)}`;
      throw new Refusal("NOT_FOUND", message);
    }
    await db
      .updateTable("api_keys")
      .set({ revoked_at: now })
      .where("name", "=", name)
      .where("revoked_at", "is", null)
      .execute();
  });
}

/** For the commit that removes these clerks, so that a later clerk of the same id inherits no key. */
export async function revokeKeysOf(
  db: Db,
  clerkIds: readonly string[],
  now: number,
): Promise<void> {
  await db
    .updateTable("api_keys")
    .set({ revoked_at: now })
    .where("clerk_id", "in", clerkIds)
    .where("revoked_at", "is", null)
    .execute();
}

async function requireClerk(db: Db, id: string): Promise<void> {
  const roster = db.selectFrom("clerks").select("id").where("removed", "=", 0);
  if (await roster.where("id", "=", id).executeTakeFirst()) return;
  const ids = (await roster.execute()).map((it) => it.id);
  throw new Refusal("NOT_FOUND", `There is no clerk ${quote(id)}.${didYouMean(id, ids)}`);
}

async function activeNames(db: Db): Promise<string[]> {
  return (await allKeys(db)).filter((it) => it.revokedAt === null).map((it) => it.name);
}
