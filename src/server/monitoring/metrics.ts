import { Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Engine } from "../../engine/engine";
import type { WebhookLag } from "../../engine/services/webhooks";
import type { Resolution } from "../../model/tasks/resolution";
import { strategies } from "../../routing/families";

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

/** Prometheus sees no increase in a series that first appears at 1, so these start at 0. */
const ERROR_CODES = [
  "BAD_REQUEST",
  "BAD_USER_INPUT",
  "CONFLICT",
  "FORBIDDEN",
  "GRAPHQL_PARSE_FAILED",
  "GRAPHQL_VALIDATION_FAILED",
  "INTERNAL_SERVER_ERROR",
  "LIMIT_EXCEEDED",
  "NOT_FOUND",
  "OPERATION_RESOLUTION_FAILURE",
  "PLUGIN_FAILED",
  "REQUEST_CANCELLED",
  "UNAUTHENTICATED",
  "UNAVAILABLE",
];

/** The Prometheus metrics of one server. Servers in one process share none. */
export class Metrics {
  private readonly registry = new Registry();
  readonly contentType: string = this.registry.contentType;

  private readonly decisions = new Counter({
    name: "allot_decisions_total",
    help: "Decisions that this server committed, by the strategy called and whether it found a clerk.",
    labelNames: ["strategy", "result"],
    registers: [this.registry],
  });
  private readonly errors = new Counter({
    name: "allot_errors_total",
    help: "Errors sent to clients, by code.",
    labelNames: ["code"],
    registers: [this.registry],
  });
  private readonly latency = new Histogram({
    name: "allot_request_duration_seconds",
    help: "Time from reading a GraphQL request over HTTP to having its answer, commit included.",
    buckets: SECONDS,
    registers: [this.registry],
  });
  private readonly queueDepth = this.gauge("allot_queue_depth", "Tasks that wait for a clerk.");
  private readonly queueAge = this.gauge(
    "allot_queue_oldest_age_seconds",
    "Age of the oldest waiting task, or 0 if none waits.",
  );
  private readonly databaseUp = this.gauge(
    "allot_database_up",
    "1 if this server can use the database, else 0.",
  );
  private readonly webhookEvents = this.gauge(
    "allot_webhook_lag_events",
    "Events that a webhook is owed. Of several at one origin, the one furthest behind.",
    ["origin"],
  );
  private readonly webhookAge = this.gauge(
    "allot_webhook_lag_seconds",
    "Age of the oldest event that a webhook is owed, or 0 if there is none.",
    ["origin"],
  );
  private readonly memory = this.gauge("process_resident_memory_bytes", "Resident memory.");

  /** Makes each counter's series, at 0. */
  start(engine: Engine): void {
    for (const code of ERROR_CODES) this.errors.inc({ code }, 0);
    for (const { name: strategy } of engine.strategies.kit.catalog(strategies)) {
      for (const result of ["found", "nobody"]) this.decisions.inc({ strategy, result }, 0);
    }
    for (const strategy of ["byHand", "lastHolder"])
      this.decisions.inc({ strategy, result: "found" }, 0);
  }

  countDecision({ strategy, clerkId }: Resolution): void {
    this.decisions.inc({ strategy, result: clerkId === null ? "nobody" : "found" });
  }

  countError(code: string): void {
    this.errors.inc({ code });
  }

  timeRequest(milliseconds: number): void {
    this.latency.observe(milliseconds / 1000);
  }

  /** The text that Prometheus scrapes. There are no `lags` while the database is down. */
  print(engine: Engine, lags: readonly WebhookLag[] | undefined): Promise<string> {
    const secondsSince = (time = Infinity): number => Math.max(0, engine.clock() - time) / 1000;
    const { depth, oldestCreatedAt } = engine.queueStats();
    this.queueDepth.set(depth);
    this.queueAge.set(secondsSince(oldestCreatedAt));
    this.databaseUp.set(lags ? 1 : 0);
    this.memory.set(process.memoryUsage.rss());

    this.webhookEvents.reset();
    this.webhookAge.reset();
    for (const { url, owed, oldest } of lags?.toSorted((a, b) => a.owed - b.owed) ?? []) {
      // Many services put a token in the path.
      const { origin } = new URL(url);
      this.webhookEvents.set({ origin }, owed);
      this.webhookAge.set({ origin }, secondsSince(oldest?.createdAt));
    }
    return this.registry.metrics();
  }

  private gauge(name: string, help: string, labelNames: string[] = []): Gauge {
    return new Gauge({ name, help, labelNames, registers: [this.registry] });
  }
}
