import type { Logger } from "pino";
import type { Engine } from "../../engine/engine";
import type { DeliveryLease } from "../../engine/services/webhooks";
import { messageOf } from "../../model/errors";
import type { TaskEvent } from "../../model/tasks/event";
import { type Pause, pause } from "../pause";
import { messageFor } from "./message";
import { post, RefusedPost } from "./post";
import type { Receiver } from "./settings";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 5 * 60_000;

/** The most that a receiver's `Retry-After` can ask for, so that a wrong one does not end delivery. */
const LONGEST_RETRY_AFTER_MS = 60 * 60_000;

export interface Timing {
  /** How long a receiver has to answer. */
  readonly timeoutMs: number;
  /** How often the sender saves its place and checks its lease. */
  readonly saveEveryMs: number;
  /** How often the other servers ask for its lease. */
  readonly standByMs: number;
  /** Waits between two attempts at one event. */
  readonly backOff: Pause;
}

/** Gives one receiver every event in order, whenever this server holds the receiver's lease. */
export class Sender {
  private readonly stopping = new AbortController();
  private readonly running: Promise<void>;
  /** The last event that the receiver took under this lease, and the last saved as such. */
  private delivered = 0;
  private saved = 0;

  constructor(
    private readonly engine: Engine,
    private readonly receiver: Receiver,
    private readonly timing: Timing,
    private readonly log: Logger,
  ) {
    this.running = this.run();
  }

  /** Gives up the attempt in flight, and saves the place. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  private async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      try {
        const lease = await this.engine.webhooks.tryLease(this.receiver.url);
        if (lease) await this.sendUnder(lease).finally(() => lease.release());
      } catch (error) {
        this.log.error({ err: error }, "Webhook delivery was interrupted and will resume.");
      }
      await pause(this.timing.standByMs, signal);
    }
  }

  /** Delivers until the server stops, the lease is lost or the database fails. */
  private async sendUnder(lease: DeliveryLease): Promise<void> {
    this.delivered = this.saved = lease.lastEvent;
    const ending = new AbortController();
    const end = (): void => ending.abort();
    this.stopping.signal.addEventListener("abort", end, { signal: ending.signal });
    if (this.stopping.signal.aborted) end();
    const jobs = [this.deliverAll(lease, ending.signal), this.watchLease(lease, ending.signal)];
    await Promise.allSettled(jobs.map((job) => job.finally(end)));
    await this.save(lease);
    await Promise.all(jobs);
    if (this.stopping.signal.aborted) return;
    const isStored = await this.engine.webhooks.find(this.receiver.url);
    const reason = isStored ? "This server lost the webhook's lease" : "The webhook was removed";
    this.log.warn(`${reason}, so it has stopped sending.`);
  }

  private async deliverAll(lease: DeliveryLease, signal: AbortSignal): Promise<void> {
    const events = await this.engine.history.follow({ after: lease.lastEvent });
    if (signal.aborted) return;
    signal.addEventListener("abort", () => void events.return?.());
    for await (const event of events) {
      if (!(await this.deliver(event, lease, signal))) return;
      this.delivered = event.id;
    }
  }

  /** Tries until the receiver takes the event. False if this server must stop first. */
  private async deliver(
    event: TaskEvent,
    lease: DeliveryLease,
    signal: AbortSignal,
  ): Promise<boolean> {
    const message = await messageFor(this.engine, event);
    const { timeoutMs, backOff } = this.timing;
    for (let failures = 0; !signal.aborted; failures++) {
      const secrets = await lease.secrets();
      if (secrets.length === 0) break;
      try {
        await post(message, { target: this.receiver.target, secrets, timeoutMs, signal });
        if (failures) this.log.info({ event: event.id }, "The webhook takes events again.");
        return true;
      } catch (error) {
        if (signal.aborted) break;
        const retryInMs = retryDelay(failures, error);
        const details = { event: event.id, reason: messageOf(error), retryInMs };
        this.log.warn(details, "The webhook did not take an event.");
        await backOff(retryInMs, signal);
      }
    }
    return false;
  }

  /** Ends when the lease is lost, which cuts a slow attempt or a long back-off short. */
  private async watchLease(lease: DeliveryLease, signal: AbortSignal): Promise<void> {
    do {
      await pause(this.timing.saveEveryMs, signal);
      await this.save(lease);
    } while (!signal.aborted && (await lease.secrets()).length > 0);
  }

  /** Saving takes the write lock that routing needs, so it is done by time and not by event. */
  private async save(lease: DeliveryLease): Promise<void> {
    const { delivered } = this;
    if (delivered === this.saved) return;
    await lease.saveDelivered(delivered);
    this.saved = delivered;
  }
}

function retryDelay(failures: number, error: unknown): number {
  const asked = error instanceof RefusedPost ? error.retryAfterMs : 0;
  const backOff = Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS);
  return Math.max(backOff, Math.min(asked, LONGEST_RETRY_AFTER_MS));
}
