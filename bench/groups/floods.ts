// Ways to fill a heap. Each goes on until the server refuses, or has more than it can hold.
import type { Engine } from "../../src/engine/engine";
import { BatchMode } from "../../src/engine/requests";
import { LimitError } from "../../src/kit";
import type { TaskDraft } from "../../src/model/tasks/facts";
import { choiceOf, listOf, resolveMany } from "../rosters";
import { type Queue, taskAt, WIDE } from "./queues";

type Flood = Omit<Queue, "sizes">;

const BY_DEPARTMENT = { department: {} };

const attributes = (count: number, value: string): { name: string; value: string }[] =>
  listOf(count, (n) => ({ name: `attribute-${n}`, value: value + n }));

export const FLOODS: readonly Flood[] = [
  ofTasks("full-kinds", "a sticky key for each task", 500, () => [
    { sticky: { otherwise: BY_DEPARTMENT } },
  ]),
  ofTasks("full-text", "110,000 characters of Greek in each", 10, (n) => [
    BY_DEPARTMENT,
    { title: `${n}`.padEnd(10_000, "λ"), attributes: attributes(20, `${n}`.padEnd(5000, "λ")) },
  ]),
  ofTasks("full-attributes", "1,000 short attributes in each", 10, (n) => [
    BY_DEPARTMENT,
    { attributes: attributes(1000, `value of task ${n}, `) },
  ]),
  ofTasks("full-filters", "each shuts out 1,000 ids of its own", 5, (n) => [
    { match: { where: [{ not: { filter: { id: { in: listOf(1000, (id) => `${n}-${id}`) } } } }] } },
  ]),
  ofTasks("full-plans", "254 strategies, and a department for each", 5, (n) => [
    WIDE,
    { department: `department-${n}` },
  ]),
  {
    name: "full-batches",
    title: "the same in batches of 100, then of 1,000",
    async fill(engine) {
      for (const size of [100, 1000]) {
        await untilRefused(1, (batch) => {
          const tasks = listOf(size, (n) => ({ department: `department-${size}-${batch}-${n}` }));
          return engine.resolveBatch({
            input: choiceOf(engine, WIDE),
            tasks,
            mode: BatchMode.OPTIMAL,
          });
        });
      }
    },
  },
  {
    name: "full-policy",
    title: "the policy of 2,000 kinds grows to 255 strategies",
    async fill(engine) {
      const save = (otherwise: object): Promise<unknown> =>
        engine.savePolicy("desk", choiceOf(engine, { sticky: { otherwise } }));
      await save(BY_DEPARTMENT);
      const input = choiceOf(engine, { policy: { name: "desk" } });
      await resolveMany(engine, 2000, (n) => ({ input, task: taskAt(n) }));
      await save(WIDE);
      await engine.settle();
    },
  },
  {
    name: "full-offers",
    title: "open offers, each with a deadline of its own",
    async fill(engine) {
      await engine.upsertClerks([{ id: "clerk-0" }]);
      const input = choiceOf(engine, { match: {} });
      await untilRefused(500, (n) =>
        engine.resolve({ input, task: { acceptWithinSeconds: 86_400 + n } }),
      );
    },
  },
  {
    name: "full-roster",
    title: "clerks with 200 skills and attributes of their own",
    fill: (engine) =>
      untilRefused(10, (n) => {
        const skills = listOf(200, (at) => ({ name: `skill-${n}-${at}`, level: 1 }));
        return engine.upsertClerks([
          { id: `clerk-${n}`, skills, attributes: attributes(200, `${n}-`) },
        ]);
      }),
  },
];

function ofTasks(
  name: string,
  title: string,
  atOnce: number,
  requestAt: (n: number) => [input: object, facts?: TaskDraft],
): Flood {
  const resolve = (engine: Engine, n: number): Promise<unknown> => {
    const [input, facts] = JSON.parse(JSON.stringify(requestAt(n)));
    return engine.resolve({ input: choiceOf(engine, input), task: { ...taskAt(n), ...facts } });
  };
  return { name, title, fill: (engine) => untilRefused(atOnce, (n) => resolve(engine, n)) };
}

async function untilRefused(atOnce: number, send: (n: number) => Promise<unknown>): Promise<void> {
  for (let start = 0; ; start += atOnce) {
    const results = await Promise.allSettled(listOf(atOnce, (n) => send(start + n)));
    const refused = results.find((it) => it.status === "rejected");
    if (refused?.reason instanceof LimitError) return;
    if (refused) throw refused.reason;
  }
}
