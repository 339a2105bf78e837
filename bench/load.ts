import autocannon from "autocannon";
import type { TaskDraft } from "../src/model/tasks/facts";
import { RESOLVE } from "./client";
import type { Settings } from "./group";
import { median, percentile } from "./report";

/** One server, and the requests that it gets in turn. */
export interface Work {
  readonly title: string;
  readonly url: string;
  readonly input: object;
  readonly tasks: readonly TaskDraft[];
  readonly connections?: number;
}

/** Medians over the rounds. Times are in milliseconds. */
export interface Measured {
  readonly title: string;
  readonly perSecond: number;
  readonly p50: number;
  readonly p99: number;
}

/** Warms each server up, then takes them in turn, so that a slow minute hits all alike. */
export async function compare(
  works: readonly Work[],
  { rounds, seconds }: Settings,
): Promise<Measured[]> {
  gc?.(); // Seeding leaves garbage, which would pause the load generator.
  for (const work of works) await load(work, seconds);
  const results: Measured[] = [];
  for (let round = 0; round < rounds; round++) {
    for (const work of works) {
      // V8 shrinks the heap of a server that has stood idle while the others were measured.
      await load(work, 0.5);
      results.push(await load(work, seconds));
    }
  }
  return works.map(({ title }) => {
    const of = (key: "perSecond" | "p50" | "p99"): number =>
      median(results.filter((it) => it.title === title).map((it) => it[key]));
    return { title, perSecond: of("perSecond"), p50: of("p50"), p99: of("p99") };
  });
}

function load(
  { title, url, input, tasks, connections = 32 }: Work,
  duration: number,
): Promise<Measured> {
  const bodies = tasks.map((task) =>
    JSON.stringify({ query: RESOLVE, variables: { input, task } }),
  );
  let clients = 0;
  const options: autocannon.Options = {
    url: `${url}/graphql`,
    method: "POST",
    headers: { "content-type": "application/json" },
    connections,
    duration,
    sampleInt: 100,
    // Each connection has its own share of the departments.
    setupClient(client) {
      const own = clients++;
      client.setRequests(
        bodies.filter((_, n) => n % connections === own).map((body) => ({ body })),
      );
    },
    verifyBody: (body) => String(body).includes('"clerk":{"id":"clerk-'),
  };
  // Autocannon's own percentiles are in whole milliseconds, too coarse for a lone caller.
  const times: number[] = [];
  return new Promise((resolve, reject) => {
    let start: number | undefined;
    let end = 0;
    autocannon(options, (error: Error | null, result) => {
      if (error) return reject(error);
      const failed = result.errors + result.non2xx + result.mismatches;
      if (failed > 0) return reject(new Error(`${title}: ${failed} answers named no clerk.`));
      const perSecond = (times.length * 1000) / (end - (start ?? 0));
      resolve({ title, perSecond, p50: median(times), p99: percentile(times, 0.99) });
    }).on("response", (_client, _status, _bytes, milliseconds) => {
      end = performance.now();
      start ??= end - milliseconds;
      times.push(milliseconds);
    });
  });
}
