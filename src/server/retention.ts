import type { Logger } from "pino";
import type { Engine } from "../engine/engine";
import { StartupError } from "../model/errors";
import { DAY } from "../model/clerks/time-zones";
import { type Pause, pause as realPause } from "./pause";

const BETWEEN_ROUNDS_MS = 60 * 60_000;

/** Leaves the write lock to routing. */
const BETWEEN_STEPS_MS = 20;

export interface RetentionSettings {
  readonly days: number;
  readonly pause?: Pause;
}

/** Prunes finished history now and every hour. Returns what stops it. */
export function startRetention(
  engine: Engine,
  { days, pause = realPause }: RetentionSettings,
  log: Logger,
): () => Promise<void> {
  if (!Number.isInteger(days) || days < 1) {
    throw new StartupError(`The days to retain must be a whole number from 1 up, not ${days}.`);
  }
  const stopping = new AbortController();
  const { signal } = stopping;

  async function prune(cutoff: number): Promise<void> {
    const total = { events: 0, tasks: 0, resolutions: 0 };
    for await (const { events = 0, tasks = 0, resolutions = 0 } of engine.history.prune(cutoff)) {
      total.events += events;
      total.tasks += tasks;
      total.resolutions += resolutions;
      await pause(BETWEEN_STEPS_MS, signal);
      if (signal.aborted) break;
    }
    if (total.events + total.resolutions > 0) log.info(total, "Pruned old history.");
  }

  async function run(): Promise<void> {
    while (!signal.aborted) {
      try {
        const cutoff = engine.clock() - days * DAY;
        await prune(cutoff);
        await warnOfLaggingWebhooks(engine, cutoff, log);
      } catch (error) {
        log.error({ err: error }, "Pruning failed and will be tried again in an hour.");
      }
      await pause(BETWEEN_ROUNDS_MS, signal);
    }
  }

  const running = run();
  return () => {
    stopping.abort();
    return running;
  };
}

/** Another server may be the one that sends to it, so only the operator can say that it is gone. */
async function warnOfLaggingWebhooks(
  { webhooks }: Engine,
  cutoff: number,
  log: Logger,
): Promise<void> {
  for (const { url, oldest } of await webhooks.lags()) {
    if (!oldest || oldest.createdAt >= cutoff) continue;
    log.warn(
      { origin: new URL(url).origin, event: oldest.id },
      "Old history is kept for a webhook that has not had it. If it is gone for good, run `allot webhooks remove`.",
    );
  }
}
