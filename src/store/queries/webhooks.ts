import { randomBytes } from "node:crypto";
import type { Db } from "../schema/tables";
import { eventRange } from "./events";

/** How long a secret goes on signing after it is replaced. */
export const SECRET_OVERLAP_HOURS = 24;

/** A receiver of events. Its URL holds no user name or password. */
export interface StoredWebhook {
  readonly url: string;
  readonly secret: string;
  readonly previousSecret: string | null;
  readonly previousSecretUntil: number | null;
  /** The last event that it is known to have had. */
  readonly lastEvent: number;
  /** The token of the server that last took its lease. */
  readonly sender: string | null;
}

const COLUMNS = [
  "url",
  "secret",
  "previous_secret as previousSecret",
  "previous_secret_until as previousSecretUntil",
  "last_event as lastEvent",
  "sender",
] as const;

export function allWebhooks(db: Db): Promise<StoredWebhook[]> {
  return db.selectFrom("webhooks").select(COLUMNS).orderBy("url").execute();
}

export function webhookAt(db: Db, url: string): Promise<StoredWebhook | undefined> {
  return db.selectFrom("webhooks").select(COLUMNS).where("url", "=", url).executeTakeFirst();
}

/** A new receiver starts with the next event. A known one is left as it is. */
export async function addWebhook(db: Db, url: string, secret = randomSecret()): Promise<void> {
  const { last } = await eventRange(db);
  await db
    .insertInto("webhooks")
    .values({ url, secret, last_event: last })
    .onConflict((it) => it.column("url").doNothing())
    .execute();
}

/** Returns the new secret. The one that it replaces signs too for {@link SECRET_OVERLAP_HOURS}. */
export async function changeSecret(
  db: Db,
  url: string,
  now: number,
  secret = randomSecret(),
): Promise<string> {
  await db
    .updateTable("webhooks")
    .set((it) => ({
      secret,
      previous_secret: it.ref("secret"),
      previous_secret_until: now + SECRET_OVERLAP_HOURS * 3_600_000,
    }))
    .where("url", "=", url)
    .where("secret", "!=", secret)
    .execute();
  return secret;
}

/** Makes `sender` the only one who may send to a receiver, and returns its place if it is stored. */
export async function claimWebhook(
  db: Db,
  url: string,
  sender: string,
): Promise<number | undefined> {
  const claim = db.updateTable("webhooks").set({ sender }).where("url", "=", url);
  return (await claim.returning("last_event").executeTakeFirst())?.last_event;
}

/** Does nothing once another sender has claimed the receiver. */
export async function saveDelivered(
  db: Db,
  url: string,
  sender: string,
  eventId: number,
): Promise<void> {
  await db
    .updateTable("webhooks")
    .set({ last_event: eventId })
    .where("url", "=", url)
    .where("sender", "=", sender)
    .execute();
}

export async function removeWebhook(db: Db, url: string): Promise<void> {
  await db.deleteFrom("webhooks").where("url", "=", url).execute();
}

function randomSecret(): string {
  return `whsec_${randomBytes(32).toString("base64")}`;
}
