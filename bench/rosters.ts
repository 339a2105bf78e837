import { Engine } from "../src/engine/engine";
import { Weekday } from "../src/model/clerks/calendar";
import type { Clerk } from "../src/model/clerks/clerk";
import type { Patch } from "../src/model/patch";
import type { TaskDraft } from "../src/model/tasks/facts";
import { strategies, type StrategyChoice } from "../src/routing/families";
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
  requestAt: (n: number) => { input: StrategyChoice; task?: TaskDraft },
): Promise<void> {
  for (let start = 0; start < count; start += 1000) {
    const length = Math.min(1000, count - start);
    await Promise.all(Array.from({ length }, (_, n) => engine.resolve(requestAt(start + n))));
  }
}

/** Leaves tasks waiting for ten departments whose clerks are all unavailable. */
export async function queueElsewhere(engine: Engine, count: number): Promise<void> {
  const departmentOf = (n: number): string => `closed-${n % 10}`;
  await engine.upsertClerks(
    Array.from({ length: 100 }, (_, n) => ({
      id: `away-${n}`,
      departments: [departmentOf(n)],
      available: false,
    })),
  );
  const input = choiceOf(engine, { department: {} });
  await resolveMany(engine, count, (n) => ({ input, task: { department: departmentOf(n) } }));
  if (engine.queueStats().depth !== count) throw new Error("The tasks did not all wait.");
}
