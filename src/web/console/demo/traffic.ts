import { request } from "../api/client";
import { ApiError } from "../api/errors";
import { randomId } from "../forms/values";
import {
  AcceptTaskDocument,
  CancelTaskDocument,
  CompleteTaskDocument,
  CreateTaskDocument,
  DeclineTaskDocument,
  type DemoTasksFragment,
  OpenDemoTasksDocument,
  type StrategyInput,
} from "../generated/graphql";

type Task = DemoTasksFragment["nodes"][number];

/** Marks the made-up tasks, so that the user's own are left alone. */
const ID_PREFIX = "demo-";

/** Arrivals rise and fall over this time, so that queues form and then clear. */
const WAVE_SECONDS = 80;
const OPENING_RUSH = 30;
const MOST_WAITING = 40;

/** The chances, in each second, of what a clerk does with a task. */
const CHANCE = { accept: 0.3, decline: 0.04, complete: 0.055 };

/** The demo's own policy. The user may edit it and watch, or even remove it. */
const STRATEGY: StrategyInput = { policy: { name: "triage", orDefault: true } };

const TITLES = {
  billing: [
    "Invoice shows the wrong VAT",
    "Refund for a double charge",
    "Copy of the March invoice",
    "Refund has not arrived",
    "New address on the invoice",
  ],
  sales: ["Quote for 40 more seats", "Price of the yearly plan", "Quote for a second office"],
  support: [
    "Cannot sign in after the update",
    "VPN drops every hour",
    "Export stops halfway",
    "Report shows old figures",
    "Printer is offline",
    "Backup failed last night",
  ],
};

const KINDS = Object.entries(TITLES).flatMap(([department, titles]) =>
  titles.map((title) => ({ department, title })),
);

/** Plays customers and clerks through the API until `signal` aborts, then ends their tasks. */
export async function playTraffic(signal: AbortSignal): Promise<void> {
  for (let second = 0; !signal.aborted; second++) {
    const { waiting, offered, assigned } = await openTasks();
    const rate = 1.6 + 0.8 * Math.cos((2 * Math.PI * second) / WAVE_SECONDS);
    const arrivals = second === 0 ? OPENING_RUSH : Math.floor(rate + Math.random());
    const room = Math.max(0, MOST_WAITING - waiting.length);
    await settle([
      ...Array.from({ length: Math.min(arrivals, room) }, createTask),
      ...offered.map(answerOffer),
      ...assigned.filter(() => Math.random() < CHANCE.complete).map(complete),
    ]);
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
  await clearUp();
}

/** Leaves the clerks free for whatever the user tries next. */
async function clearUp(): Promise<void> {
  for (;;) {
    const { waiting, offered, assigned } = await openTasks();
    if (waiting.length + offered.length + assigned.length === 0) return;
    const cancel = ({ id, version }: Task): Promise<unknown> =>
      request(CancelTaskDocument, { id, ifVersion: version });
    await settle([...waiting, ...offered].map(cancel));
    await settle(assigned.map(complete));
  }
}

async function openTasks(): Promise<Record<"waiting" | "offered" | "assigned", Task[]>> {
  const { waiting, offered, assigned } = await request(OpenDemoTasksDocument, {
    search: ID_PREFIX,
  });
  const madeUp = ({ nodes }: DemoTasksFragment): Task[] =>
    nodes.filter(({ id }) => id.startsWith(ID_PREFIX));
  return { waiting: madeUp(waiting), offered: madeUp(offered), assigned: madeUp(assigned) };
}

function createTask(): Promise<unknown> {
  const isUrgent = Math.random() < 0.15;
  const task = {
    ...KINDS[Math.floor(Math.random() * KINDS.length)],
    id: ID_PREFIX + randomId(),
    priority: isUrgent ? 2 : 0,
    dueAt: Math.random() < 0.3 ? new Date(Date.now() + 15_000).toISOString() : undefined,
    acceptWithinSeconds: Math.random() < 0.2 ? 20 : undefined,
  };
  return request(CreateTaskDocument, { input: STRATEGY, task });
}

async function answerOffer({ id, clerk }: Task): Promise<void> {
  const [luck, offer] = [Math.random(), { id, clerkId: clerk?.id ?? "" }];
  if (luck < CHANCE.accept) await request(AcceptTaskDocument, offer);
  else if (luck < CHANCE.accept + CHANCE.decline) await request(DeclineTaskDocument, offer);
}

function complete({ id }: Task): Promise<unknown> {
  return request(CompleteTaskDocument, { id });
}

/** Waits for requests. A conflict only means that the user or a timer came first. */
async function settle(requests: Promise<unknown>[]): Promise<void> {
  const ignoreConflict = (error: unknown): void => {
    if (!(error instanceof ApiError && error.code === "CONFLICT")) throw error;
  };
  await Promise.all(requests.map((it) => it.catch(ignoreConflict)));
}
