import { emptyDatabase } from "../../support/databases";
import { documentFor } from "../../support/documents";
import { openServer, type TestServer } from "../../support/server";
import { START } from "../api";

export const ANYONE = { match: {} };
export const OWN_DEPARTMENT = { department: {} };
export const [HOUR, DAY] = [3600, 86_400];

const running: Desk[] = [];
afterEach(() => Promise.all(running.splice(0).map(({ server }) => server.close())));

/** A real server on a clock that moves only when told to, asked with the generated client's documents. */
export class Desk {
  server: TestServer;

  constructor(
    readonly options,
    readonly time = { now: Date.parse(START) },
  ) {}

  async start() {
    const clock = () => this.time.now;
    this.server = await openServer({ upkeep: "manual", clock, ...this.options });
    running.push(this);
    return this;
  }

  /** Stops the server, and starts it again after this many seconds. */
  async restart(seconds = 0) {
    await this.server.close();
    this.time.now += seconds * 1000;
    await this.start();
  }

  /** Another server on the same database and clock. */
  another() {
    return new Desk(this.options, this.time).start();
  }

  async wait(seconds) {
    this.time.now += seconds * 1000;
    await this.server.engine.settle();
  }

  /** The instant this many seconds from now, as the API writes it. */
  in(seconds) {
    return new Date(this.time.now + seconds * 1000).toISOString();
  }

  /** Sends the operation of this name, such as "holdTask". A refusal is thrown, as `{ code, message }`. */
  async send(field, variables = {}) {
    const { data, errors } = await this.server.request(documentFor(field), variables);
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return data[field];
  }

  clerks(...clerks) {
    return this.send("upsertClerks", { clerks });
  }

  clerk(id) {
    return this.send("clerk", { id });
  }

  resolve(id, facts = {}, input: object = ANYONE, more = {}) {
    return this.send("resolve", { input, task: { id, ...facts }, ...more });
  }

  task(id) {
    return this.send("task", { id });
  }

  /** Each task's status and clerk, such as "ASSIGNED A". */
  async states(...ids) {
    const tasks = await Promise.all(ids.map((id) => this.task(id)));
    return tasks.map(({ status, clerk }) => [status, clerk?.id].filter(Boolean).join(" "));
  }

  /** A task's events, such as "TASK_OFFERED B from A". */
  async story(id) {
    return (await this.send("events", { first: 500 }))
      .filter(({ task }) => task.id === id)
      .map(({ type, clerk, previousClerk }) =>
        [type, clerk?.id, previousClerk && `from ${previousClerk.id}`].filter(Boolean).join(" "),
      );
  }

  /** Grows with each commit that changes anything. */
  async revision() {
    const { db } = this.server.engine.store;
    const rows = await db.selectFrom("revisions").select("revision").execute();
    return Math.max(0, ...rows.map(({ revision }) => revision));
  }

  /** Expects a refusal that changes nothing. */
  async refuses(field, variables, code, words = "") {
    const before = await this.revision();
    const error = await this.send(field, variables).catch((it) => it);
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
    expect(await this.revision()).toBe(before);
    return error;
  }
}

export async function openDesk(kind, clerks = [], options = {}) {
  const desk = await new Desk({ db: await emptyDatabase(kind), ...options }).start();
  await desk.clerks(...clerks);
  return desk;
}
