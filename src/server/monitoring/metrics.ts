import { Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Engine } from "../../engine/engine";
import type { Resolution } from "../../model/tasks/resolution";

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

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
  private readonly memory = this.gauge("process_resident_memory_bytes", "Resident memory.");

  countDecision({ strategy, clerkId }: Resolution): void {
    this.decisions.inc({ strategy, result: clerkId === null ? "nobody" : "found" });
  }

  countError(code: string): void {
    this.errors.inc({ code });
  }

  timeRequest(milliseconds: number): void {
    this.latency.observe(milliseconds / 1000);
  }

  /** The text that Prometheus scrapes. */
  print(engine: Engine): Promise<string> {
    const { depth, oldestCreatedAt = Infinity } = engine.queueStats();
    this.queueDepth.set(depth);
    this.queueAge.set(Math.max(0, engine.clock() - oldestCreatedAt) / 1000);
    this.memory.set(process.memoryUsage.rss());
    return this.registry.metrics();
  }

  private gauge(name: string, help: string): Gauge {
    return new Gauge({ name, help, registers: [this.registry] });
  }
}
