import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { clientOf } from "./http";
import { NODE_FLAGS } from "./node-flags";

const MAIN = path.join(__dirname, "../../dist/cli/main.js");

const running = new Map<ChildProcess, Promise<unknown>>();
const folders: string[] = [];

afterAll(async () => {
  for (const child of running.keys()) child.kill("SIGKILL");
  await Promise.all(running.values());
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

interface Options {
  /** The default is an empty folder of its own. */
  cwd?: string;
  env?: Record<string, string>;
  /** Standard input. */
  input?: string | Buffer;
}

/** An empty folder, which is removed after the test file. */
export function freshFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), "allot-"));
  folders.push(folder);
  return folder;
}

/** Runs the built `allot` command to its end, and returns `{ code, signal, stdout, stderr }`. */
export function allot(args: string[], options: Options = {}) {
  return launch(args, options).exited;
}

/**
 * Starts `allot serve` as a real process on a free port, unless `args` name one, and returns a
 * client once it is ready. It is killed after the test file at the latest.
 */
export async function spawnServer(args: string[] = [], options: Options = {}) {
  const env = { ALLOT_PORT: "0", ...options.env };
  const { child, output, exited } = launch(["serve", ...args], { ...options, env });
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => {
      const found = /ready at (\S+) /.exec(output.stdout)?.[1];
      if (found) resolve(found);
    });
    exited.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)));
  });
  let isKilled = false;
  /** Sends a signal, and resolves when the process has ended. */
  function stop(signal: NodeJS.Signals = "SIGTERM") {
    isKilled ||= signal === "SIGKILL";
    child.kill(signal);
    return exited;
  }
  const hasEnded = () => isKilled || !running.has(child);
  return { url, child, output, exited, stop, ...clientOf(url, {}, hasEnded) };
}

/** Starts the built `allot` command. It is killed after the test file at the latest. */
export function launch(args: string[], { cwd = freshFolder(), env, input }: Options) {
  // Jest's NODE_ENV would keep the command from its production mode.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(ALLOT_|NODE_ENV$)/.test(name),
  );
  const child = spawn(process.execPath, [...NODE_FLAGS, MAIN, ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  // A command may end without reading its input.
  child.stdin.on("error", () => {}).end(input);
  const exited = new Promise<typeof output & { code: number | null; signal: string | null }>(
    (resolve) =>
      child.on("close", (code, signal) => {
        running.delete(child);
        resolve({ code, signal, ...output });
      }),
  );
  running.set(child, exited);
  return { child, output, exited };
}
