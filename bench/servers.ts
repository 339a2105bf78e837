import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";

const running: ChildProcess[] = [];

/** Starts `allot serve`, and gives its URL. */
export function startAllot(db: string): Promise<string> {
  return start(["dist/cli/main.js", "serve", "--port", "0", "--db", db, "--log-level", "warn"]);
}

/** Starts a server that does no work. */
export function startIdle(kind: "apollo" | "mercurius"): Promise<string> {
  return start(["bench/dist/idle-server.js", kind]);
}

export async function stopServers(): Promise<void> {
  const alive = running.splice(0).filter((child) => child.kill());
  await Promise.all(alive.map((child) => once(child, "exit")));
}

function start(args: string[]): Promise<string> {
  const env = { ...process.env, NODE_ENV: "production" };
  const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  running.push(child);
  return new Promise((resolve, reject) => {
    child.on("exit", () => reject(new Error(`The server ended: ${args.join(" ")}`)));
    child.stdout.on("data", (text) => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(text)) ?? [];
      if (url) resolve(url);
    });
  });
}
