import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

/** Memory in MiB, and CPU time in milliseconds. */
export interface Usage {
  readonly heap: number;
  readonly rss: number;
  readonly cpu: number;
}

/** A server in a process of its own. */
export interface Served {
  readonly url: string;
  /** With "heap", garbage is collected first. */
  usage(of: "heap" | "cpu"): Promise<Usage>;
  stop(): Promise<void>;
}

interface ServeOptions {
  /** The default is this one. */
  readonly checkout?: string;
  /** The most MiB that the heap may take. */
  readonly heap?: number;
}

const running = new Set<ChildProcess>();

/** Starts `allot serve`. */
export function startAllot(
  db: string,
  { checkout = ".", heap }: ServeOptions = {},
): Promise<Served> {
  const command = path.join(checkout, "dist/cli/main.js");
  return start([command, "serve", "--port", "0", "--db", db, "--log-level", "warn"], heap);
}

/** Starts one of bench/programs, and waits until it prints its URL. */
export function startProgram(name: string, args: string[], heap?: number): Promise<Served> {
  return start([`bench/dist/${name}.js`, ...args], heap);
}

export async function stopServers(): Promise<void> {
  await Promise.all([...running].map(stop));
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, "exit");
}

async function start(args: string[], heap: number | undefined): Promise<Served> {
  const flags = ["--expose-gc", "--require", "./bench/dist/probe.js"];
  if (heap) flags.push(`--max-old-space-size=${heap}`);
  const child = spawn(process.execPath, [...flags, ...args], {
    env: { ...process.env, NODE_ENV: "production" },
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  running.add(child);
  const ended = once(child, "exit").then(([code, signal]) => {
    running.delete(child);
    throw new Error(`The server ended with ${signal ?? code}.`);
  });
  const listening = new Promise<string>((resolve) =>
    child.stdout?.on("data", (text) => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(text)) ?? [];
      if (url) resolve(url);
    }),
  );
  return {
    url: await Promise.race([listening, ended]),
    usage(of) {
      child.send(of);
      return Promise.race([new Promise<Usage>((resolve) => child.once("message", resolve)), ended]);
    },
    stop: () => stop(child),
  };
}
