// SQLite runs a statement on the thread that calls it, so long reads get threads of their own.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { ignore } from "../../model/errors";
import type { Result, Run } from "./backend";

/** With two, one slow scan does not keep every page waiting. Each costs about 10 MB. */
const THREADS = 2;

/** A thread's whole program. As text, it runs the same from the build and from the sources. */
const PROGRAM = `
  const { parentPort, workerData } = require("node:worker_threads");
  const Database = require(workerData.driver);
  let database;
  parentPort.on("message", (request) => {
    if (request === "close") {
      database?.close();
      return parentPort.close();
    }
    try {
      database ??= new Database(workerData.file, { readonly: true });
      parentPort.postMessage({ rows: database.prepare(request.sql).all(request.parameters) });
    } catch ({ message, code }) {
      parentPort.postMessage({ failure: { message, code } });
    }
  });`;

type Reply = Result | { readonly failure: { readonly message: string; readonly code?: string } };

interface Scan {
  readonly sql: string;
  readonly parameters: readonly unknown[];
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

/** Threads that read one file, each on its own connection. They start when they are first needed. */
export class Scanners {
  private readonly waiting: Scan[] = [];
  /** Each thread, and the scan that it is busy with. */
  private readonly threads = new Map<Worker, Scan | undefined>();
  private isClosed = false;

  constructor(private readonly file: string) {}

  readonly run: Run = (sql, parameters) =>
    new Promise((resolve, reject) => {
      if (this.isClosed) throw new Error("The database is closed.");
      this.waiting.push({ sql, parameters, resolve, reject });
      this.dispatch();
    });

  /** Lets running scans finish, because SQLite cannot be stopped within a statement. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const { reject } of this.waiting.splice(0)) reject(new Error("The database is closed."));
    const exits = [...this.threads.keys()].map((thread) => {
      thread.ref();
      thread.postMessage("close");
      return once(thread, "exit").catch(ignore);
    });
    await Promise.all(exits);
  }

  private dispatch(): void {
    const [scan] = this.waiting;
    const thread = scan && this.freeThread();
    if (!scan || !thread) return;
    this.threads.set(thread, this.waiting.shift());
    thread.ref();
    thread.postMessage({ sql: scan.sql, parameters: scan.parameters });
  }

  private freeThread(): Worker | undefined {
    for (const [thread, scan] of this.threads) if (!scan) return thread;
    if (this.threads.size === THREADS) return undefined;
    const workerData = { file: this.file, driver: require.resolve("better-sqlite3") };
    const thread = new Worker(PROGRAM, { eval: true, execArgv: [], workerData });
    thread.on("message", (reply: Reply) => {
      const scan = this.threads.get(thread);
      if ("rows" in reply) scan?.resolve(reply);
      else scan?.reject(Object.assign(new Error(), reply.failure));
      this.threads.set(thread, undefined);
      if (!this.isClosed) thread.unref();
      this.dispatch();
    });
    thread.on("error", (error) => {
      this.threads.get(thread)?.reject(error);
      this.threads.delete(thread);
      this.dispatch();
    });
    return thread;
  }
}
