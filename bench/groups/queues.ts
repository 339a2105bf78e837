// The long queues whose heap is measured. No clerk who fits them is at work.
import type { Engine } from "../../src/engine/engine";
import { BatchMode } from "../../src/engine/requests";
import type { TaskDraft } from "../../src/model/tasks/facts";
import { addReviews, choiceOf, clerks, expectWaiting, listOf, resolveMany } from "../rosters";

export interface Queue {
  readonly name: string;
  readonly title: string;
  readonly sizes: readonly number[];
  fill(engine: Engine, size: number): Promise<void>;
}

type Prepare = (engine: Engine, size: number) => Promise<unknown>;

const BY_DEPARTMENT = { department: {} };
const TIERS = { firstOf: { strategies: [{ skills: {} }, BY_DEPARTMENT, { country: {} }] } };
const RULES = {
  rules: {
    cases: [
      { when: { words: { allow: ["refund"] } }, then: { skills: {} } },
      { when: { waited: { seconds: 86_400 } }, then: { country: {} } },
    ],
    otherwise: BY_DEPARTMENT,
  },
};

/** As many strategies as an input may hold, but for two that may stand around them. */
export const WIDE = {
  firstOf: {
    strategies: listOf(253, (n) => ({
      department: { where: [{ skill: { name: `skill-${n}` } }] },
    })),
  },
};

export const QUEUES: readonly Queue[] = [
  single("department", "20 departments", BY_DEPARTMENT),
  single("country", "three countries", { country: {} }),
  single("skills", "50 skills at five levels", { skills: {} }),
  single("match", "one filter", { match: { where: [{ language: { in: ["is"] } }] } }),
  single("clerk", "one clerk", { clerk: { id: "clerk-0" } }),
  {
    ...single("satisfaction", "1,000 clerks have reviews", { satisfaction: {} }, addTeam),
    sizes: [10_000, 100_000],
  },
  single("account", "an account for each task", { account: {} }, addAccounts),
  single("auto", "an account for each task", { auto: {} }, addAccounts),
  single("sticky", "a key for each task", { sticky: { otherwise: BY_DEPARTMENT } }),
  single("firstOf", "three strategies", TIERS),
  single("rules", "words of the title, and time waited", RULES),
  single("adaptive", "three strategies", { adaptive: { name: "desk", ...TIERS.firstOf } }),
  single("policy", "three strategies", { policy: { name: "tiers" } }, (engine) =>
    engine.savePolicy("tiers", choiceOf(engine, TIERS)),
  ),
  {
    name: "wide-batch",
    title: "one batch, with 254 strategies",
    sizes: [100, 1000],
    fill: addWideBatch,
  },
];

/** Every task has a title and an account of its own. */
export function taskAt(n: number): TaskDraft {
  return {
    title: `Invoice ${n} shows the wrong address, and the customer asks for a new one`,
    accountId: `account-${n}`,
    department: `department-${n % 20}`,
    country: ["DK", "SE", "DE"][n % 3],
    skills: [{ name: `skill-${n % 50}`, minLevel: 1 + (Math.floor(n / 50) % 5) }],
    priority: n % 3,
  };
}

/** Each request is parsed on its own, as if it came over HTTP, so that they share nothing by chance. */
function single(strategy: string, title: string, input: object, prepare?: Prepare): Queue {
  return {
    name: `waiting-${strategy}`,
    title,
    sizes: [100_000],
    async fill(engine, size) {
      await prepare?.(engine, size);
      await resolveMany(engine, size, (n) => {
        const request = JSON.parse(JSON.stringify({ input, task: taskAt(n) }));
        return { input: choiceOf(engine, request.input), task: request.task };
      });
      expectWaiting(engine, size);
    },
  };
}

async function addWideBatch(engine: Engine, size: number): Promise<void> {
  const tasks = listOf(size, (n) => ({ ...taskAt(n), department: "closed" }));
  await engine.resolveBatch({ input: choiceOf(engine, WIDE), tasks, mode: BatchMode.OPTIMAL });
  expectWaiting(engine, size);
}

async function addTeam(engine: Engine): Promise<void> {
  await engine.upsertClerks(clerks(1000));
  await addReviews(engine, 1000, 5);
  await engine.upsertClerks(clerks(1000).map(({ id }) => ({ id, available: false })));
}

async function addAccounts(engine: Engine, size: number): Promise<void> {
  await engine.upsertClerks(clerks(1000).map((it) => ({ ...it, available: false })));
  await engine.upsertAccounts(
    Array.from({ length: size }, (_, n) => ({
      id: `account-${n}`,
      ownerId: `clerk-${n % 1000}`,
      department: `department-${n % 20}`,
      country: "DK",
    })),
  );
}
