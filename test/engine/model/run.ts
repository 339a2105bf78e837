// Plays one history on two engines, and audits the database after each move.
import { GraphQLError } from "graphql";
import { Refusal } from "../../../src/model/errors";
import { breakCommits, openOffice } from "../helpers";
import { auditState, decisionAudit, replay } from "./audit";
import { openCost, readWorld } from "./world";

const SUITED = {
  complete: "ASSIGNED",
  accept: "OFFERED",
  decline: "OFFERED",
  cancel: "QUEUED",
  reassign: "ASSIGNED",
};

export async function play(kind, { clerks, steps }) {
  const roster = clerks.map((it) => ({
    ...it,
    deputyId: it.deputyId === it.id ? null : it.deputyId,
  }));
  const office = await openOffice(kind, roster);
  const run = new Run([office, await office.another()]);
  try {
    run.world = await readWorld(office.engine.store.db);
    for (const step of steps) await run.take(step);
    return run.world.events;
  } finally {
    await Promise.all(run.servers.map(({ engine }) => engine.close()));
  }
}

class Run {
  world;
  /** What was sent for each task id. */
  private readonly sent = new Map();
  private readonly answered = new Set();

  constructor(readonly servers) {}

  async take({ seconds, commands, edit, isMixed, mishap }) {
    const office = this.servers[(edit ?? commands[0])?.server ?? 0];
    office.time.now += seconds * 1000;
    if (mishap === "restart") await office.restart();
    if (edit && isMixed) return this.move(office, [...commands, edit], mishap, undefined);

    const { now } = office.time;
    const isAlone = commands.length + Math.sign(seconds) <= 1 && commands[0]?.type !== "batch";
    await this.move(office, commands, edit ? null : mishap, decisionAudit(now, { isAlone }));
    if (edit) await this.move(office, [edit], mishap, decisionAudit(now, { isAlone: true }));
  }

  private async move(office, commands, mishap, onDecision) {
    const { store } = office.engine;
    const mend = mishap === "failedCommit" && (await breakCommits(store, office.options.db));
    if (mishap === "lostAnswer") loseNextAnswer(store);
    const results = await Promise.allSettled(commands.map((it) => this.send(it)));
    delete store.write;
    if (mend) await mend();
    // Only the servers that were asked, so that the other falls behind.
    for (const it of new Set([office, ...commands.map(({ server }) => this.servers[server])]))
      await it.wait(0);

    const [before, after] = [this.world, (this.world = await readWorld(store.db))];
    auditState(before, after, office.time.now);
    replay(before, after, office.time.now, onDecision);
    await this.auditMemory(office);
    expect([...this.answered].filter((id) => !after.tasks.has(id))).toEqual([]);
    const errors = [...results.flatMap((it) => it.reason ?? []), ...office.errors.splice(0)];
    const isExpected = (it) => it instanceof GraphQLError && (mishap || it.code !== "UNAVAILABLE");
    for (const error of errors) if (!isExpected(error)) throw error;
  }

  private async auditMemory({ engine }) {
    const { world } = this;
    const { clerks } = await engine.listClerks({ first: Infinity });
    const stored = [...world.clerks.keys()].sort().map((id) => ({
      ...world.clerks.get(id),
      load: openCost(world, id),
      removed: false,
      status: expect.any(String),
    }));
    expect(clerks).toEqual(stored);
    const queued = [...world.tasks.values()].filter(({ status }) => status === "QUEUED");
    expect(engine.queueStats().depth).toBe(queued.length);
  }

  private async send({ type, server, index, isSuited, input, ...fields }) {
    const office = this.servers[server];
    const { engine } = office;
    const tasks = [...this.world.tasks.values()].filter(
      (it) => !isSuited || it.status === SUITED[type],
    );
    const { id, clerkId } = tasks[index % tasks.length] ?? { id: "unknown", clerkId: "A" };
    const named = (task) => {
      const draft = { ...task, id: `T${this.sent.size}` };
      this.sent.set(draft.id, [input, draft]);
      return draft;
    };
    const note = ({ task }) => this.answered.add(task.id);
    return {
      resolve: () => office.resolve(input, named(fields.task)).then(note),
      batch: async () =>
        (await office.batch(input, fields.tasks.map(named), fields.mode)).map(note),
      repeat: async () => {
        const request = this.sent.get(`T${index % this.sent.size}`);
        if (request) note(await office.resolve(...request));
      },
      complete: () => engine.completeTask(id),
      accept: () => engine.acceptTask(id, clerkId ?? "A"),
      decline: () => engine.declineTask(id, clerkId ?? "A"),
      cancel: () => engine.cancelTask(id),
      reassign: () => office.reassign(id, input),
      clerk: () => office.clerks(fields.patch),
      removeClerk: () => engine.removeClerk(fields.id),
      account: () => engine.upsertAccounts([fields]),
      removeAccount: () => engine.removeAccount(fields.id),
      policy: () => office.savePolicy(fields.name, input),
      removePolicy: () => engine.removePolicy(fields.name),
    }[type]();
  }
}

/** The next transaction commits, but the engine hears that it failed. */
function loseNextAnswer(store) {
  store.write = async (...work) => {
    delete store.write;
    await store.write(...work);
    throw new Refusal("UNAVAILABLE", "The connection was lost.");
  };
}
