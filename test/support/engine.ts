import "reflect-metadata";
import { Engine } from "../../src/engine/engine";
import { BatchMode } from "../../src/engine/requests";
import { strategies } from "../../src/routing/families";
import { tasksById } from "../../src/store/queries/records";
import { eventOf } from "../../src/store/schema/rows";

/** Monday, 5 January 2026, at noon. */
export const MONDAY_NOON = Date.parse("2026-01-05T12:00:00Z");

/** An engine on a clock that moves only when told to, with short ways to ask it things. */
export class TestEngine {
  engine: Engine;
  /** Failures that had no caller. */
  errors = [];

  constructor(
    readonly options,
    readonly time: { now: number },
  ) {}

  async start() {
    const onError = (error) => this.errors.push(error);
    const clock = () => this.time.now;
    this.engine = await Engine.open({ upkeep: "manual", clock, onError, ...this.options });
    return this;
  }

  async restart() {
    await this.engine.close();
    await this.start();
  }

  /** Another server on the same database and clock. */
  another(options = {}) {
    return openEngine({ ...this.options, ...options, time: this.time });
  }

  /** Moves the clock on, and lets the engine do what is due. */
  async wait(seconds) {
    this.time.now += seconds * 1000;
    await this.engine.settle();
  }

  choice(input, profile?) {
    return this.engine.strategies.kit.check(strategies.Input, input, { profile, path: ["input"] });
  }

  clerks(...patches) {
    return this.engine.upsertClerks(patches);
  }

  async resolve(input, task?, idempotencyKey?) {
    return this.engine.resolve({ input: this.choice(input), task, idempotencyKey });
  }

  /** The id of the clerk who gets it, or null. */
  async who(input, task?) {
    return (await this.resolve(input, task)).resolution.clerkId;
  }

  async preview(input, task?, at?) {
    return (await this.engine.preview({ input: this.choice(input), task, at })).decision;
  }

  async batch(input, tasks, mode = BatchMode.OPTIMAL) {
    return this.engine.resolveBatch({ input: this.choice(input), tasks, mode });
  }

  async reassign(id, input) {
    return this.engine.reassignTask(id, { input: this.choice(input) });
  }

  async savePolicy(name, input) {
    return this.engine.savePolicy(name, this.choice(input));
  }

  async task(id) {
    return (await tasksById(this.engine.store.db, [id])).get(id);
  }

  async load(clerkId) {
    return (await this.engine.clerksById([clerkId])).get(clerkId)?.load;
  }

  async events() {
    const query = this.engine.store.db.selectFrom("events").selectAll().orderBy("id");
    return (await query.execute()).map(eventOf);
  }
}

const opened: TestEngine[] = [];

/** Opens an engine, in memory unless `db` is given. It is closed when the test ends. */
export function openEngine({
  time = { now: MONDAY_NOON },
  ...options
}: Record<string, unknown> & { time?: { now: number } } = {}) {
  opened.push(new TestEngine({ db: ":memory:", ...options }, time));
  return opened.at(-1).start();
}

afterEach(async () => {
  for (const { engine } of opened.splice(0)) await engine?.close();
});
