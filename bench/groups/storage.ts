// What an offer that no one answers adds to the database.
import { statSync } from "node:fs";
import { Engine } from "../../src/engine/engine";
import { scratchFile } from "../databases";
import { groupOf } from "../group";
import { figure, type Target, verdict, withTarget } from "../report";
import { choiceOf, clerks } from "../rosters";

const OFFERS = 50;
/** A steady rate would give 10. */
const RATIO: Target = { must: 5, aim: 2 };

export const storage = groupOf(
  {
    name: "storage",
    title: "Offers that no one answers",
    head: ["Lapses of each", "KiB stored", withTarget("Ratio", RATIO), "Met"],
  },
  [
    {
      name: "unanswered",
      title: "50 offers go round five clerks",
      async measure() {
        const before = await sizeAfter(0);
        const [few, many] = [(await sizeAfter(50)) - before, (await sizeAfter(500)) - before];
        return [
          ["50", figure(few)],
          ["500", figure(many), figure(many / few, 2), verdict([many / few, RATIO])],
        ];
      },
    },
  ],
);

async function sizeAfter(lapses: number): Promise<number> {
  let now = Date.now();
  const db = scratchFile();
  const engine = await Engine.open({ db, clock: () => now, upkeep: "manual" });
  await engine.upsertClerks(clerks(5));
  const input = choiceOf(engine, { match: {} });
  for (let n = 0; n < OFFERS; n++)
    await engine.resolve({ input, task: { acceptWithinSeconds: 30 } });
  for (let n = 0; n < lapses; n++) {
    now += 30_000;
    await engine.settle();
  }
  await engine.close();
  return statSync(db).size / 1024;
}
