import { randomUUID } from "node:crypto";
import type { Lease } from "../../store/backends/backend";
import { eventRange, eventsAfter } from "../../store/queries/events";
import * as queries from "../../store/queries/webhooks";
import type { Store } from "../../store/store";

/** How far a receiver is behind. */
export interface WebhookLag {
  readonly url: string;
  /** How many events it is owed. */
  readonly owed: number;
  /** The first of them. */
  readonly oldest: { readonly id: number; readonly createdAt: number } | undefined;
}

/** One server's right to send to one receiver. */
export interface DeliveryLease {
  /** The last event that the receiver was known to have had when the lease began. */
  readonly lastEvent: number;
  /** The secrets that sign now, newest first. There are none once the lease is lost. */
  secrets(): Promise<string[]>;
  /** Notes that the receiver has had this event, unless the lease is lost. */
  saveDelivered(eventId: number): Promise<void>;
  release(): Promise<void>;
}

/** The receivers of webhooks, and how far each has got. */
export class Webhooks {
  constructor(
    private readonly store: Store,
    private readonly clock: () => number,
  ) {}

  find(url: string): Promise<queries.StoredWebhook | undefined> {
    return queries.webhookAt(this.store.db, url);
  }

  /** A new receiver starts with the next event. A known one keeps its place. */
  register(url: string, secret?: string): Promise<void> {
    return this.store.write(async (db) => {
      await queries.addWebhook(db, url, secret);
      if (secret !== undefined) await queries.changeSecret(db, url, this.clock(), secret);
    });
  }

  async lags(): Promise<WebhookLag[]> {
    const { db } = this.store;
    const webhooks = await queries.allWebhooks(db);
    const { last } = await eventRange(db);
    const lags: WebhookLag[] = [];
    for (const { url, lastEvent } of webhooks) {
      const [oldest] = await eventsAfter(db, { after: lastEvent, first: 1 });
      lags.push({ url, owed: last - lastEvent, oldest });
    }
    return lags;
  }

  /**
   * There is none while another server holds it, or once the receiver is removed.
   *
   * The database's lock elects a sender, but one whose connection has gone silent never hears that
   * it lost the lock. So each new holder also writes its own token beside the receiver.
   */
  async tryLease(url: string): Promise<DeliveryLease | undefined> {
    if (!(await this.find(url))) return undefined;
    const lock = await this.store.tryLease(`webhook ${url}`);
    if (!lock) return undefined;
    const token = randomUUID();
    let lastEvent: number | undefined;
    try {
      lastEvent = await this.store.write((db) => queries.claimWebhook(db, url, token));
    } finally {
      if (lastEvent === undefined) await lock.release();
    }
    if (lastEvent === undefined) return undefined;
    return {
      lastEvent,
      secrets: () => this.secretsFor(url, token, lock),
      saveDelivered: (id) => this.store.write((db) => queries.saveDelivered(db, url, token, id)),
      release: () => lock.release(),
    };
  }

  private async secretsFor(url: string, token: string, lock: Lease): Promise<string[]> {
    const webhook = await this.find(url);
    if (!lock.held || webhook?.sender !== token) return [];
    const { secret, previousSecret, previousSecretUntil } = webhook;
    const overlaps = previousSecret !== null && this.clock() < (previousSecretUntil ?? 0);
    return overlaps ? [secret, previousSecret] : [secret];
  }
}
