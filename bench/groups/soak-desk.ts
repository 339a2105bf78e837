// The people of the soak: clerks who work through their tasks, and the systems that send and change them.
import { setTimeout } from "node:timers/promises";
import { Weekday } from "../../src/model/clerks/calendar";
import type { TaskDraft } from "../../src/model/tasks/facts";
import { ask, RESOLVE, type SeenEvent } from "../client";
import { listOf } from "../rosters";

export const CLERKS = 1000;
export const WAITING = 20_000;
const DEPARTMENTS = 20;
const SKILLS = 7;
const OFFER_SECONDS = 10;
/** With two tasks for each clerk at work, this makes about eighty completions a second. */
const WORK_MS = 20_000;
const DESK = { policy: { name: "desk" } };

export const POLICY = {
  rules: {
    cases: [
      { when: { priority: { atLeast: 2 } }, then: { sticky: { otherwise: { auto: {} } } } },
      { when: { waited: { seconds: 120 } }, then: { department: {} } },
    ],
    otherwise: { auto: {} },
  },
};

/** Each operation's arguments besides the task's `$id`. */
const CHANGES = {
  acceptTask: ["$clerkId: ID!", "clerkId: $clerkId"],
  declineTask: ["$clerkId: ID!", "clerkId: $clerkId"],
  assignTask: ["$clerkId: ID!", "clerkId: $clerkId"],
  completeTask: ["$clerkId: ID", "clerkId: $clerkId, outcome: { rating: 4 }"],
  holdTask: ["$until: DateTime", "until: $until"],
  updateTask: ["$priority: Int", "changes: { priority: $priority }"],
  reassignTask: ["", "excludeHolder: true"],
  resumeTask: ["", ""],
  cancelTask: ["", ""],
  reopenTask: ["", ""],
};

/** One clerk in five begins or ends a shift at some minute of the next ten. */
export function roster(): object[] {
  const timeIn = (minutes: number): string =>
    new Date(Date.now() + minutes * 60_000).toISOString().slice(11, 16);
  return listOf(CLERKS, (n) => {
    const minute = 1 + (Math.floor(n / 100) % 10);
    const isChanging = Math.floor(n / DEPARTMENTS) % 5 === 0;
    const start = !isChanging ? -120 : n % 2 ? minute : minute - 480;
    return {
      id: `clerk-${n}`,
      departments: [`department-${n % DEPARTMENTS}`],
      skills: [n, n + 1, n + 3].map((it) => ({
        name: `skill-${it % SKILLS}`,
        level: 1 + (n % 97),
      })),
      capacity: 2,
      shifts: [{ days: Object.values(Weekday), from: timeIn(start), to: timeIn(start + 480) }],
    };
  });
}

export class SoakDesk {
  /** Milliseconds by operation. */
  readonly times = new Map<string, number[]>();
  readonly failures: unknown[] = [];
  private readonly stopping = new AbortController();
  /** The tasks whose `resolve` is on its way. */
  private readonly unanswered = new Set<string>();
  private sent = 0;

  constructor(private readonly url: string) {}

  /** One task in three is offered, and one in twenty is urgent. */
  newTask(): TaskDraft & { id: string } {
    const n = this.sent++;
    return {
      id: `task-${n}`,
      title: `Invoice ${n} shows the wrong address`,
      department: `department-${n % DEPARTMENTS}`,
      accountId: `account-${n % 5000}`,
      skills: [{ name: `skill-${n % SKILLS}`, minLevel: 1 }],
      priority: Math.random() < 0.05 ? 2 : 0,
      acceptWithinSeconds: n % 3 === 0 ? OFFER_SECONDS : null,
    };
  }

  stop(): void {
    this.stopping.abort();
  }

  /** What a clerk does on hearing of one of their own events. */
  hear(clerkId: string, { type, createdAt, clerk, task: { id } }: SeenEvent): void {
    this.note("an event's way to its subscriber", Date.now() - Date.parse(createdAt));
    if (clerk?.id !== clerkId) return;
    if (type === "TASK_OFFERED") this.begin(this.answer(id, clerkId));
    if (type === "TASK_ASSIGNED") this.begin(this.work(id, clerkId));
  }

  /** What goes on whatever the clerks do. */
  start(): void {
    const recent = (): string => {
      const id = `task-${this.sent - 1 - Math.floor(Math.random() * 5000)}`;
      return this.unanswered.has(id) ? recent() : id;
    };
    const anyone = (): string => `clerk-${Math.floor(Math.random() * CLERKS)}`;
    this.every(200, () => this.change("updateTask", recent(), { priority: 1 }));
    this.every(1000, () => this.change("assignTask", recent(), { clerkId: anyone() }));
    this.every(1000, async () => (await this.change("cancelTask", recent())) && this.resolve());
    this.every(200, () =>
      this.send("task", "query ($id: ID!) { task(id: $id) { whyWaiting { summary } } }", {
        id: recent(),
      }),
    );
    this.every(1000, async () => {
      const query = `mutation ($clerkId: ID!, $available: Boolean!) {
        setAvailability(clerkId: $clerkId, available: $available, releaseTasks: true) { id }
      }`;
      const clerkId = anyone();
      await this.send("setAvailability", query, { clerkId, available: false });
      await this.pause(WORK_MS);
      await this.send("setAvailability", query, { clerkId, available: true });
    });
  }

  /** One offer in ten lapses. */
  private async answer(id: string, clerkId: string): Promise<void> {
    const draw = Math.random();
    await this.pause(2000);
    if (draw < 0.9) await this.change(draw < 0.8 ? "acceptTask" : "declineTask", id, { clerkId });
  }

  /** Each task that ends is followed by another, so the queue keeps its length. */
  private async work(id: string, clerkId: string): Promise<void> {
    const draw = Math.random();
    await this.pause(WORK_MS);
    if (draw < 0.04) {
      await this.change("reassignTask", id);
    } else if (draw < 0.08) {
      await this.change("holdTask", id, { until: new Date(Date.now() + WORK_MS) });
    } else if (draw < 0.12) {
      await this.change("holdTask", id);
      await this.pause(WORK_MS);
      await this.change("resumeTask", id);
    } else if (await this.change("completeTask", id, { clerkId })) {
      await (draw < 0.16 ? this.change("reopenTask", id) : this.resolve());
    }
  }

  private async resolve(): Promise<void> {
    const task = this.newTask();
    this.unanswered.add(task.id);
    await this.send("resolve", RESOLVE, { input: DESK, task });
    this.unanswered.delete(task.id);
  }

  private change(name: keyof typeof CHANGES, id: string, more: object = {}): Promise<boolean> {
    const [variables, args] = CHANGES[name];
    return this.send(name, `mutation ($id: ID! ${variables}) { ${name}(id: $id ${args}) { id } }`, {
      id,
      ...more,
    });
  }

  /** Whether it was done. Someone else may have moved the task first. */
  private async send(name: string, query: string, variables: object): Promise<boolean> {
    const start = performance.now();
    try {
      await ask(this.url, query, variables);
    } catch (error) {
      if (error instanceof Error && error.cause === "CONFLICT") return false;
      throw error;
    }
    this.note(`\`${name}\``, performance.now() - start);
    return true;
  }

  private note(name: string, milliseconds: number): void {
    if (!this.times.get(name)?.push(milliseconds)) this.times.set(name, [milliseconds]);
  }

  private every(milliseconds: number, act: () => Promise<unknown>): void {
    const timer = setInterval(() => this.begin(act()), milliseconds);
    this.stopping.signal.addEventListener("abort", () => clearInterval(timer));
  }

  private async pause(meanMilliseconds: number): Promise<void> {
    await setTimeout(2 * meanMilliseconds * Math.random(), undefined, { ref: false });
    this.stopping.signal.throwIfAborted();
  }

  private begin(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.stopping.signal.aborted || this.failures.push(error));
  }
}
