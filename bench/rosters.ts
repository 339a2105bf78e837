import { hash } from "node:crypto";
import { Engine } from "../src/engine/engine";
import type { Answer, ResolveRequest } from "../src/engine/requests";
import { Weekday } from "../src/model/clerks/calendar";
import type { Clerk } from "../src/model/clerks/clerk";
import type { Patch } from "../src/model/patch";
import type { TaskDraft } from "../src/model/tasks/facts";
import { strategies } from "../src/routing/families";
import type { StrategyChoice } from "../src/routing/plan/plan-context";
import { scratchFile } from "./databases";

export const DEPARTMENT_SIZE = 150;
const COUNTRIES = ["DK", "SE", "DE", "US", "IN", "JP", "BR"];
const ZONES = [
  "Europe/Copenhagen",
  "America/New_York",
  "Asia/Kolkata",
  "Asia/Tokyo",
  "Pacific/Honolulu",
];

/** Made-up clerks. They have a capacity, so that it is checked, but never reach it. */
export function clerks(count: number): Patch<Clerk>[] {
  return Array.from({ length: count }, (_, n) => ({
    id: `clerk-${n}`,
    name: `Clerk ${n}`,
    departments: [`department-${Math.floor(n / DEPARTMENT_SIZE)}`],
    countries: [COUNTRIES[n % COUNTRIES.length] ?? "DK"],
    skills: [{ name: `skill-${n % 50}`, level: 1 + (n % 97) }],
    capacity: 1_000_000,
    weight: 1 + (n % 3),
  }));
}

/** Gives a clerk ten hours a day in one of five zones, so that every department has someone in. */
export function withShifts(clerk: Patch<Clerk>, n: number): Patch<Clerk> {
  const shifts = [{ days: Object.values(Weekday), from: "08:00", to: "18:00" }];
  return { ...clerk, shifts, timeZone: ZONES[n % ZONES.length] };
}

/** One task for each department of a roster. */
export function tasks(clerkCount: number): TaskDraft[] {
  return Array.from({ length: clerkCount / DEPARTMENT_SIZE }, (_, n) => ({
    title: "The invoice shows the wrong address",
    department: `department-${n}`,
  }));
}

export function choiceOf(engine: Engine, input: object): StrategyChoice {
  return engine.strategies.kit.check(strategies.Input, input);
}

/** Runs `work` on an engine that has this roster. */
export async function withEngine<T>(
  roster: readonly Patch<Clerk>[],
  work: (engine: Engine) => Promise<T>,
  db: string = scratchFile(),
): Promise<T> {
  const engine = await Engine.open({ db });
  try {
    await engine.upsertClerks(roster);
    return await work(engine);
  } finally {
    await engine.close();
  }
}

/** Makes a database with this roster, and whatever `prepare` adds. */
export async function seeded(
  roster: readonly Patch<Clerk>[],
  prepare: (engine: Engine) => Promise<unknown> = () => Promise.resolve(),
  db: string = scratchFile(),
): Promise<string> {
  await withEngine(roster, prepare, db);
  return db;
}

/** Resolves `count` requests through the engine, a thousand at a time. */
export async function resolveMany(
  engine: Engine,
  count: number,
  requestAt: (n: number) => ResolveRequest,
  onAnswer: (answer: Answer, n: number) => unknown = () => undefined,
): Promise<void> {
  for (let start = 0; start < count; start += 1000) {
    const length = Math.min(1000, count - start);
    const places = Array.from({ length }, (_, n) => start + n);
    await Promise.all(places.map(async (n) => onAnswer(await engine.resolve(requestAt(n)), n)));
  }
}

/** Has each clerk of the roster reviewed `each` times. */
export function addReviews(engine: Engine, clerkCount: number, each: number): Promise<void> {
  return resolveMany(
    engine,
    clerkCount * each,
    (n) => ({ input: choiceOf(engine, { clerk: { id: `clerk-${n % clerkCount}` } }) }),
    ({ resolution }, n) =>
      engine.reportOutcome(resolution.id, { success: true, rating: 1 + draw("rating", n, 5) }),
  );
}

/** A row that has not set up what its title says must not print a figure. */
export function expectWaiting(engine: Engine, count: number): void {
  const { depth } = engine.queueStats();
  if (depth !== count) throw new Error(`${depth} tasks wait, and not ${count}.`);
}

/** A repeatable whole number below `limit`. */
export function draw(what: string, n: number, limit: number): number {
  return hash("md5", `${what}:${n}`, "buffer").readUInt32BE() % limit;
}

export function listOf<T>(length: number, item: (n: number) => T): T[] {
  return Array.from({ length }, (_, n) => item(n));
}
