import type { Logger } from "pino";
import { Webhook } from "standardwebhooks";
import type { Engine } from "../../engine/engine";
import { followEvents } from "../../engine/queries/follow-events";
import { messageOf } from "../../model/errors";
import type { TaskEvent } from "../../model/tasks/event";
import type { Lease } from "../../store/backends/backend";
import { enlistWebhook, saveDelivered } from "../../store/queries/webhooks";
import { type Pause, pause } from "../pause";
import { messageFor } from "./message";
import { post } from "./post";
import type { Receiver } from "./settings";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 5 * 60_000;

export interface Timing {
  /** How long a receiver has to answer. */
  readonly timeoutMs: number;
  /** How often the sender saves its place. */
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
  /** The last event that the receiver took in this turn, and the last saved as such. */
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
        const lease = await this.engine.store.tryLease(`webhook ${this.receiver.url}`);
        if (lease) await this.lead(lease).finally(() => lease.release());
      } catch (error) {
        this.log.error({ err: error }, "Webhook delivery was interrupted and will resume.");
      }
      await pause(this.timing.standByMs, signal);
    }
  }

  /** Delivers until the server stops, the lease is lost or the database fails. */
  private async lead(lease: Lease): Promise<void> {
    this.delivered = this.saved = 0;
    const turn = new AbortController();
    const end = (): void => turn.abort();
    this.stopping.signal.addEventListener("abort", end, { signal: turn.signal });
    if (this.stopping.signal.aborted) end();
    const jobs = [this.deliverAll(lease, turn.signal), this.keepPlace(lease, turn.signal)];
    await Promise.allSettled(jobs.map((job) => job.finally(end)));
    await this.save();
    await Promise.all(jobs);
  }

  private async deliverAll(lease: Lease, signal: AbortSignal): Promise<void> {
    const { store } = this.engine;
    const { secret, lastEvent } = await store.write((db) => enlistWebhook(db, this.receiver.url));
    const signer = new Webhook(secret);
    const events = await followEvents(this.engine, { after: lastEvent });
    if (signal.aborted) return;
    signal.addEventListener("abort", () => void events.return?.());
    for await (const event of events) {
      if (!(await this.deliver(event, signer, lease, signal))) return;
      this.delivered = event.id;
    }
  }

  /** Tries until the receiver takes the event. False if this server's turn ends first. */
  private async deliver(
    event: TaskEvent,
    signer: Webhook,
    lease: Lease,
    signal: AbortSignal,
  ): Promise<boolean> {
    const message = await messageFor(this.engine, event);
    const attempt = {
      target: this.receiver.target,
      signer,
      timeoutMs: this.timing.timeoutMs,
      signal,
    };
    for (let failures = 0; lease.held && !signal.aborted; failures++) {
      try {
        await post(message, attempt);
        if (failures) this.log.info({ event: event.id }, "The webhook takes events again.");
        return true;
      } catch (error) {
        if (signal.aborted) break;
        const retryInMs = Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS);
        const details = { event: event.id, reason: messageOf(error), retryInMs };
        this.log.warn(details, "The webhook did not take an event.");
        await this.timing.backOff(retryInMs, signal);
      }
    }
    return false;
  }

  /** Saving takes the write lock that routing needs, so it is done by time and not by event. */
  private async keepPlace(lease: Lease, signal: AbortSignal): Promise<void> {
    while (lease.held && !signal.aborted) {
      await pause(this.timing.saveEveryMs, signal);
      await this.save();
    }
  }

  private async save(): Promise<void> {
    const { delivered } = this;
    if (delivered === this.saved) return;
    await this.engine.store.write((db) => saveDelivered(db, this.receiver.url, delivered));
    this.saved = delivered;
  }
}
