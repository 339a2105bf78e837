// For a longer search: ALLOT_TEST_RUNS=1000 ALLOT_TEST_SEED=2 npx jest test/engine/model
// To play one history again, give the seed and ALLOT_TEST_PATH that its failure printed.
import fc from "fast-check";
import { EventType } from "../../../src/model/tasks/event";
import { DATABASES } from "../../support/databases";
import { play } from "./run";
import { history } from "./steps";

const RUNS = Number(process.env.ALLOT_TEST_RUNS ?? 16);
const SEED = Number(process.env.ALLOT_TEST_SEED ?? 1);

test.each(DATABASES)(
  "on %s no history overfills a clerk, leaves a task waiting out of turn, or differs from its events",
  async (kind) => {
    const seen = new Set();
    const property = fc.asyncProperty(history, async (drawn) => {
      for (const { type } of await play(kind, drawn)) seen.add(type);
    });
    const seed = SEED + DATABASES.indexOf(kind);
    await fc.assert(property, {
      seed,
      path: process.env.ALLOT_TEST_PATH,
      numRuns: RUNS,
      unbiased: true,
      endOnFailure: true,
      includeErrorInReport: true,
    });
    expect(seen).toEqual(new Set(Object.values(EventType)));
  },
  RUNS * 20_000,
);
