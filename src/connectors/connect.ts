import { setTimeout } from "node:timers/promises";
import { AllotClient } from "./allot/client";
import { messageOf, Outage, RequestFailed, SetupError } from "./errors";
import { createSend } from "./http";
import { Reconciler } from "./reconciler/reconciler";
import type { Adapter } from "./tracker";
import { listen, type Listener, type ListenOptions } from "./webhooks";

/** Settings of a connector. They mirror the flags of `allot connect`. */
export interface ConnectOptions {
  readonly adapter: Adapter;
  /** Allot's address, such as `http://127.0.0.1:4000`. */
  readonly server: string;
  /** Allot's key, unless the server has none. */
  readonly key?: string;
  /** The saved policy that routes new tickets. The default is the `auto` strategy. */
  readonly policy?: string;
  /** Keeps the roster in step with the tracker's agents. */
  readonly syncClerks?: boolean;
  /** Makes one pass, and returns. */
  readonly once?: boolean;
  /** Makes one pass that changes nothing, and reports what it would do. */
  readonly dryRun?: boolean;
  /** The time between polls. The default is 30. */
  readonly intervalSeconds?: number;
  readonly listen?: ListenOptions;
  /** Stops the connector. That is safe at any moment. */
  readonly signal?: AbortSignal;
  /** Takes a line for each thing done. The default is standard output. */
  readonly report?: (line: string) => void;
  /** Takes a line for each fault. The default is standard error. */
  readonly warn?: (line: string) => void;
  /** @internal */
  readonly clock?: () => number;
  /** @internal */
  readonly pause?: (ms: number, signal: AbortSignal) => Promise<void>;
  /** @internal */
  readonly timeoutMs?: number;
}

const LONGEST_BACKOFF_MS = 60_000;
/** A single pass gives up after this many tries in a row that got nowhere. */
const TRIES_OF_ONE_PASS = 5;

/**
 * Keeps a tracker and Allot in step until `signal` aborts, or for one pass. Resolves to the number
 * of tickets that are left with a fault. Rejects with `SetupError` if it cannot start, and with
 * `Outage` if a single pass gives up.
 */
export function connect(options: ConnectOptions): Promise<number> {
  return new Connector(options).run();
}

/** Decides when the reconciler works: at each interval, on a webhook, and again after an outage. */
class Connector {
  private readonly signal: AbortSignal;
  private readonly clock: () => number;
  private readonly report: (line: string) => void;
  private readonly warn: (line: string) => void;
  private readonly isOnePass: boolean;
  private reconciler?: Reconciler;
  /** Aborted to end the wait between passes. */
  private idle = new AbortController();

  constructor(private readonly options: ConnectOptions) {
    this.signal = options.signal ?? new AbortController().signal;
    this.clock = options.clock ?? Date.now;
    this.report = options.report ?? console.log;
    this.warn = options.warn ?? console.error;
    this.isOnePass = Boolean(options.once || options.dryRun);
  }

  async run(): Promise<number> {
    const wake = (): void => this.idle.abort();
    this.signal.addEventListener("abort", wake);
    let listener: Listener | undefined;
    try {
      const reconciler = await this.retrying(() => this.start(), isPassing);
      if (!reconciler) return 0;
      this.reconciler = reconciler;
      if (this.isOnePass) {
        await this.retrying(() => reconciler.pass());
      } else {
        listener = await this.listen(reconciler);
        await this.follow(reconciler);
      }
      return reconciler.faults;
    } finally {
      listener?.close();
      this.signal.removeEventListener("abort", wake);
    }
  }

  private async start(): Promise<Reconciler> {
    const { adapter, server, key, policy, timeoutMs = 30_000 } = this.options;
    const { syncClerks = false, dryRun = false } = this.options;
    const { signal, clock, report, warn } = this;
    const sending = { signal, clock, timeoutMs };
    const allot = new AllotClient(createSend("Allot", sending), { server, key, policy });
    await allot.check(dryRun ? "reader" : syncClerks ? "admin" : "router");
    const tracker = await adapter.open(createSend(adapter.name, sending), clock);
    await tracker.check();
    if (syncClerks && !tracker.agents) throw new SetupError(`${adapter.name} lists no agents.`);
    return new Reconciler({ allot, tracker, syncClerks, dryRun, clock, report, warn });
  }

  private async listen(reconciler: Reconciler): Promise<Listener | undefined> {
    const { adapter, listen: address } = this.options;
    if (!address) return undefined;
    if (!adapter.webhooks) throw new SetupError(`${adapter.name} sends no webhooks.`);
    const listener = await listen(address, adapter.webhooks, (key) => {
      reconciler.prompt(key);
      this.idle.abort();
    });
    this.report(`Listening for webhooks at ${listener.url}`);
    return listener;
  }

  private async follow(reconciler: Reconciler): Promise<void> {
    const { adapter, intervalSeconds = 30 } = this.options;
    this.report(`Connected to ${adapter.name}, and polling every ${intervalSeconds} s.`);
    let nextPollAt = 0;
    while (!this.signal.aborted) {
      // Made before the pass, so that a webhook during it ends the wait after it.
      this.idle = new AbortController();
      await this.retrying(() => {
        if (this.clock() >= nextPollAt) {
          reconciler.prompt();
          nextPollAt = this.clock() + intervalSeconds * 1000;
        }
        return reconciler.pass();
      });
      await this.pause(Math.max(0, nextPollAt - this.clock()), this.idle.signal);
    }
  }

  /** Does `work` until it succeeds, waiting longer after each failure. Undefined if stopped. */
  private async retrying<T>(
    work: () => Promise<T>,
    mayRetry: (error: unknown) => boolean = () => true,
  ): Promise<T | undefined> {
    let failures = 0;
    while (!this.signal.aborted) {
      const visitsBefore = this.reconciler?.visits;
      try {
        return await work();
      } catch (error) {
        if (this.signal.aborted) break;
        if (!mayRetry(error)) throw error;
        failures = this.reconciler?.visits === visitsBefore ? failures + 1 : 1;
        if (this.isOnePass && failures >= TRIES_OF_ONE_PASS) throw new Outage(messageOf(error));
        const backoff = Math.min(500 * 2 ** failures, LONGEST_BACKOFF_MS);
        const wait = Math.max(backoff, error instanceof Outage ? (error.retryAfterMs ?? 0) : 0);
        this.warn(`${messageOf(error)} Trying again in ${Math.ceil(wait / 1000)} s.`);
        await this.pause(wait, this.signal);
      }
    }
    return undefined;
  }

  private pause(ms: number, signal: AbortSignal): Promise<void> {
    if (this.options.pause) return this.options.pause(ms, signal);
    return setTimeout(ms, undefined, { signal }).catch(() => undefined);
  }
}

/** Whether a failure at start may pass by itself. */
function isPassing(error: unknown): boolean {
  return error instanceof Outage || (error instanceof RequestFailed && error.status >= 500);
}
