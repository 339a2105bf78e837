// The desks whose operations growth.ts compares.
import { Engine } from "../../src/engine/engine";
import type { EngineOptions } from "../../src/engine/requests";
import type { Clerk } from "../../src/model/clerks/clerk";
import type { Patch } from "../../src/model/patch";
import type { TaskDraft } from "../../src/model/tasks/facts";
import { ask, RESOLVE, subscribe } from "../client";
import { scratchFile } from "../databases";
import { multiplyHistory } from "../history";
import { cpuTimed } from "../report";
import { addReviews, choiceOf, clerks, expectWaiting, resolveMany, seeded } from "../rosters";
import { type Served, startAllot } from "../servers";
import { LookupStrategy } from "./plugins";

/** A desk of some size, and the operation that is measured on it. */
export interface Desk {
  /** Gives the operation's CPU time in milliseconds, and leaves the desk as it was. */
  operate(): Promise<number>;
  close(): Promise<void>;
}

interface Request {
  readonly input: object;
  readonly task?: TaskDraft;
}

const TEAM = { department: { department: "department-0" } };
const inTeam = (filter: object): object => ({
  department: { ...TEAM.department, where: [filter] },
});

/** Requests that no clerk of {@link team} fits. */
export const LACKS = {
  attribute: { input: inTeam({ attribute: { name: "tier", in: ["gold"] } }) },
  level: { input: { skills: { required: [{ name: "billing", minLevel: 90 }] } } },
  language: { input: inTeam({ language: { in: ["is"] } }) },
  cost: { input: TEAM, task: { cost: 2 } },
} satisfies Record<string, Request>;

export function unfitCompletion(size: number, request: Request): Promise<Desk> {
  return fullTeam(size, () => request);
}

/** A clerk is tested for every line once after their record has changed. That is not measured. */
export async function manyLines(size: number): Promise<Desk> {
  const desk = await fullTeam(size, (n) => ({
    input: inTeam({ attribute: { name: "customer", in: [`customer-${n}`] } }),
  }));
  for (let n = 0; n < 150; n++) await desk.operate();
  return desk;
}

export async function signIn(size: number): Promise<Desk> {
  const engine = await open(team(500).map((it) => ({ ...it, available: false })));
  const lacks = Object.values(LACKS);
  await queue(engine, size, (n) => lacks[n % lacks.length] ?? LACKS.cost);
  let turn = 0;
  return deskOf(engine, async () => {
    const clerkId = `clerk-${turn++ % 500}`;
    const cost = await cpuTimed(() => engine.setAvailability({ clerkId, available: true }));
    if (turn % 500 === 0)
      await engine.upsertClerks(team(500).map(({ id }) => ({ id, available: false })));
    return cost;
  });
}

export function stickyKey(size: number): Promise<Desk> {
  return servedQueue(size, { sticky: { key: "one customer", otherwise: TEAM } });
}

export function pluginQueue(size: number): Promise<Desk> {
  return servedQueue(size, { lookup: { department: "department-0" } });
}

export async function declined(size: number): Promise<Desk> {
  const engine = await open([{ id: "clerk-0", departments: ["department-0"] }]);
  const input = choiceOf(engine, TEAM);
  await resolveMany(
    engine,
    size,
    (n) => ({ input, task: { id: `task-${n}`, acceptWithinSeconds: 3600 } }),
    (_, n) => engine.declineTask(`task-${n}`, "clerk-0"),
  );
  expectWaiting(engine, size);
  return deskOf(engine, async () => {
    const { task } = await engine.resolve({ input, task: {} });
    return cpuTimed(() => engine.completeTask(task?.id ?? ""));
  });
}

export async function lapses(size: number): Promise<Desk> {
  let now = Date.now();
  const engine = await open(team(2000), { clock: () => now, upkeep: "manual" });
  const input = choiceOf(engine, TEAM);
  return deskOf(engine, async () => {
    const ids: string[] = [];
    const request = { input, task: { acceptWithinSeconds: 30 } };
    await resolveMany(
      engine,
      size,
      () => request,
      ({ task }) => ids.push(task?.id ?? ""),
    );
    now += 30_000;
    const cost = await cpuTimed(() => engine.settle());
    await Promise.all(ids.map((id) => engine.cancelTask(id)));
    return cost / size;
  });
}

export async function reviews(size: number): Promise<Desk> {
  const db = await seeded(clerks(1000), (engine) => addReviews(engine, 1000, 1));
  await multiplyHistory(db, ["outcomes"], size / 1000);
  const engine = await Engine.open({ db });
  const input = choiceOf(engine, { satisfaction: {} });
  return deskOf(engine, () => cpuTimed(() => engine.resolve({ input, task: {} })));
}

/** A file whose log has `size` events, none of them of the clerk "newcomer". */
export async function longLog(roster: readonly Patch<Clerk>[], size: number): Promise<string> {
  const db = await seeded([...roster, { id: "newcomer" }], (engine) => {
    const input = choiceOf(engine, TEAM);
    return resolveMany(engine, 1000, () => ({ input, task: {} }));
  });
  await multiplyHistory(db, ["events"], size / 1000);
  return db;
}

export const NEWCOMER_EVENTS = '{ events(clerkId: "newcomer") { id } }';

export async function clerkEvents(size: number): Promise<Desk> {
  return askingDesk(await startAllot(await longLog(clerks(150), size)), NEWCOMER_EVENTS);
}

export async function subscribers(size: number, db: string): Promise<Desk> {
  const server = await startAllot(await seeded(clerks(1500), undefined, db));
  for (let n = 0; n < size; n++) await subscribe(server.url, `clerk-${150 + n}`, () => undefined);
  return askingDesk(server, RESOLVE, { input: TEAM, task: {} });
}

/** Clerks of one department, who take one task at a time. */
function team(size: number): Patch<Clerk>[] {
  return Array.from({ length: size }, (_, n) => ({
    id: `clerk-${n}`,
    departments: ["department-0"],
    languages: ["en"],
    skills: [{ name: "billing", level: 10 }],
    attributes: [{ name: "tier", value: "silver" }],
    capacity: 1,
  }));
}

/** 150 full clerks, and a queue that none of them fits. */
async function fullTeam(size: number, requestAt: (n: number) => Request): Promise<Desk> {
  const engine = await open(team(150));
  const input = choiceOf(engine, TEAM);
  const give = (n: number): Promise<unknown> =>
    engine.resolve({ input, task: { id: `task-${n}` } });
  await Promise.all(Array.from({ length: 150 }, (_, n) => give(n)));
  await queue(engine, size, requestAt);
  let turn = 0;
  return deskOf(engine, async () => {
    const cost = await cpuTimed(() => engine.completeTask(`task-${turn}`));
    await give(150 + turn++);
    return cost;
  });
}

/** 150 full clerks, each of whom takes the next waiting task on completing one. */
async function servedQueue(size: number, raw: object): Promise<Desk> {
  const engine = await open(team(150), { plugins: [LookupStrategy] });
  const input = choiceOf(engine, raw);
  const taskAt = (n: number): TaskDraft => ({ id: `task-${n}`, title: `Ticket ${n}` });
  await resolveMany(engine, 150 + size, (n) => ({ input, task: taskAt(n) }));
  expectWaiting(engine, size);
  let turn = 0;
  return deskOf(engine, async () => {
    const cost = await cpuTimed(() => engine.completeTask(`task-${turn}`));
    await engine.resolve({ input, task: taskAt(150 + size + turn++) });
    return cost;
  });
}

async function open(
  roster: readonly Patch<Clerk>[],
  options: Partial<EngineOptions> = {},
): Promise<Engine> {
  const engine = await Engine.open({ db: scratchFile(), ...options });
  await engine.upsertClerks(roster);
  return engine;
}

async function queue(
  engine: Engine,
  size: number,
  requestAt: (n: number) => Request,
): Promise<void> {
  await resolveMany(engine, size, (n) => {
    const { input, task } = requestAt(n);
    return { input: choiceOf(engine, input), task: { title: `Ticket ${n}`, ...task } };
  });
  expectWaiting(engine, size);
}

function deskOf(engine: Engine, operate: Desk["operate"]): Desk {
  return { operate, close: () => engine.close() };
}

/** Counts the server's CPU time, and with it what a request leaves to be done after its answer. */
function askingDesk(server: Served, query: string, variables?: object): Desk {
  const count = 20;
  return {
    async operate() {
      const before = await server.usage("cpu");
      for (let n = 0; n < count; n++) await ask(server.url, query, variables);
      return ((await server.usage("cpu")).cpu - before.cpu) / count;
    },
    close: () => server.stop(),
  };
}
