import type { ServerOptions } from "../../../src";
import { type Adapter, connect, type ConnectOptions } from "../../../src/connectors";
import { until } from "../../support/http";
import { openServer } from "../../support/server";
import { openProxy } from "./http";

const TASK = `status title department priority createdAt dueAt clerk { id } skills { name }
  attributes { name value }`;

/** A real Allot with these clerks and the policy `triage`, and ways to run a connector on it. */
export async function openDesk(clerks: object[], adapter: Adapter, options?: ServerOptions) {
  const server = await openServer(options);
  const proxy = await openProxy(server.url);
  const mutate = (field: string) => server.data(`mutation { ${field} }`);
  const upsert = (...clerks: object[]) =>
    server.data("mutation ($clerks: [ClerkInput!]!) { upsertClerks(clerks: $clerks) { id } }", {
      clerks,
    });
  await upsert(...clerks);
  await mutate(`savePolicy(name: "triage", strategy: { auto: {} }) { name }`);

  function settings(overrides: Partial<ConnectOptions>) {
    const lines: string[] = [];
    const warnings: string[] = [];
    const report = (line: string) => void lines.push(line);
    const warn = (line: string) => void warnings.push(line);
    const options = { adapter, server: proxy.url, policy: "triage", report, warn, ...overrides };
    return { options, lines, warnings };
  }

  /** Makes one pass in a new connector, without waiting out any pause. */
  async function once(overrides: Partial<ConnectOptions> = {}) {
    const waits: number[] = [];
    const clock = () => Date.now() + waits.reduce((sum, ms) => sum + ms, 0);
    const pause = async (ms: number) => void waits.push(ms);
    const { options, ...output } = settings({ once: true, clock, pause, ...overrides });
    return { faults: await connect(options), waits, ...output };
  }

  /** Starts a connector whose time stands still in each pause, until `next` ends it. */
  async function start(overrides: Partial<ConnectOptions> = {}) {
    const stopped = new AbortController();
    const waits: number[] = [];
    let skipped = 0;
    let skip: (() => void) | undefined;
    const pause = (ms: number, signal: AbortSignal) =>
      new Promise<void>((resolve) => {
        if (signal.aborted) return resolve();
        const end = () => {
          skip = undefined;
          signal.removeEventListener("abort", end);
          resolve();
        };
        waits.push(ms);
        signal.addEventListener("abort", end);
        skip = () => {
          skipped += ms;
          end();
        };
      });
    const clock = () => Date.now() + skipped;
    const { options, ...output } = settings({ pause, clock, signal: stopped.signal, ...overrides });
    const ended = connect(options);
    const paused = () => Promise.race([ended, until(() => skip || stopped.signal.aborted)]);
    const stop = () => (stopped.abort(), ended);
    running.push(stop);
    await paused();
    return { ...output, waits, paused, stop, next: () => (skip?.(), paused()) };
  }

  const task = async (id: string) =>
    (await server.data(`query ($id: ID!) { task(id: $id) { ${TASK} } }`, { id })).task;

  return {
    server,
    proxy,
    mutate,
    upsert,
    once,
    start,
    task,
    /** Such as "ASSIGNED ada" or "QUEUED". Undefined if there is no such task. */
    async stateOf(id: string) {
      const found = await task(id);
      return found ? `${found.status} ${found.clerk?.id ?? ""}`.trim() : undefined;
    },
    async loads(): Promise<Record<string, number>> {
      const { nodes } = (await server.data("{ clerks { nodes { id load } } }")).clerks;
      return Object.fromEntries(nodes.map(({ id, load }) => [id, load]));
    },
  };
}

export type Desk = Awaited<ReturnType<typeof openDesk>>;

const running: (() => Promise<unknown>)[] = [];

afterEach(() => Promise.allSettled(running.splice(0).map((stop) => stop())));
