import { randomBytes } from "node:crypto";
import { eventRange } from "./events";
import type { Db } from "../schema/tables";

/** A receiver of events. Its URL holds no user name or password. */
export interface StoredWebhook {
  readonly url: string;
  readonly secret: string;
  /** The last event that it is known to have had. */
  readonly lastEvent: number;
}

export function allWebhooks(db: Db): Promise<StoredWebhook[]> {
  return db
    .selectFrom("webhooks")
    .select(["url", "secret", "last_event as lastEvent"])
    .orderBy("url")
    .execute();
}

/** A new receiver starts with the next event. A known one keeps its place, and its secret unless given one. */
export async function enlistWebhook(db: Db, url: string, secret?: string): Promise<StoredWebhook> {
  const { last } = await eventRange(db);
  return db
    .insertInto("webhooks")
    .values({
      url,
      secret: secret ?? `whsec_${randomBytes(32).toString("base64")}`,
      last_event: last,
    })
    .onConflict((it) => it.column("url").doUpdateSet({ url, secret }))
    .returning(["url", "secret", "last_event as lastEvent"])
    .executeTakeFirstOrThrow();
}

/** Never moves back: a sender that has lost its lease may still report late. */
export async function saveDelivered(db: Db, url: string, eventId: number): Promise<void> {
  await db
    .updateTable("webhooks")
    .set({ last_event: eventId })
    .where("url", "=", url)
    .where("last_event", "<", eventId)
    .execute();
}

/** False if there was none. */
export async function removeWebhook(db: Db, url: string): Promise<boolean> {
  const result = await db.deleteFrom("webhooks").where("url", "=", url).executeTakeFirstOrThrow();
  return result.numDeletedRows > 0;
}
