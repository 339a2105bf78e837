// Plays one history on two engines, and audits the database after each move.
import { GraphQLError } from "graphql";
import { Refusal } from "../../../src/model/errors";
import { breakCommits, openOffice } from "../helpers";
import { auditState, expectEqual } from "./audit";
import { aimed, Client, dueRefusal } from "./commands";
import { replay } from "./replay";
import { openCost, readWorld, statusOf } from "./world";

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
  private readonly client = new Client();

  constructor(readonly servers) {}

  async take({ seconds, commands, edit, isMixed, mishap }) {
    const office = this.servers[(edit ?? commands[0])?.server ?? 0];
    office.time.now += seconds * 1000;
    if (mishap === "restart") await office.restart();
    const isCalm = seconds === 0;
    if (!edit) return this.move(office, { commands, mishap, isCalm });
    // An edit with no other command would be taken to have come before what was due.
    if (isMixed && commands.length > 0) return this.move(office, { commands, edit, mishap });
    await this.move(office, { commands, isCalm });
    await this.move(office, { commands: [], edit, mishap, isCalm: true });
  }

  /** Sends commands at once. It `isCalm` if no timer can be due. */
  private async move(office, { mishap, isCalm, ...drawn }) {
    const { store } = office.engine;
    const [before, { now }] = [this.world, office.time];
    const commands = drawn.commands.map((it) => aimed(it, before, now));
    const edit = drawn.edit && aimed(drawn.edit, before, now);
    const all = [...commands, ...(edit ? [edit] : [])];

    const mend = mishap === "failedCommit" && (await breakCommits(store, office.options.db));
    if (mishap === "lostAnswer") loseNextAnswer(store);
    const sending = all.map((it) => this.client.send(this.servers[it.server], it));
    const refusals = (await Promise.allSettled(sending)).flatMap((it) => it.reason ?? []);
    delete store.writeFromLatest;
    if (mend) await mend();
    // Only the servers that were asked, so that the other falls behind.
    for (const it of new Set([office, ...all.map(({ server }) => this.servers[server])]))
      await it.wait(0);

    const isFailing = mishap === "failedCommit" || mishap === "lostAnswer";
    for (const error of [...refusals, ...this.servers.flatMap((it) => it.errors.splice(0))]) {
      const isExpected =
        error instanceof GraphQLError && (isFailing || error.code !== "UNAVAILABLE");
      if (!isExpected) throw error;
    }
    const after = (this.world = await readWorld(store.db, before));
    auditState(before, after, now);
    replay(before, after, now, { commands, edit });
    await this.auditMemory(office);
    expect([...this.client.answered].filter((id) => !after.tasks.has(id))).toEqual([]);
    if (isCalm && !isFailing && all.length === 1) auditAnswer(all[0], refusals[0], before, after);
  }

  private async auditMemory({ engine, time }) {
    const { world } = this;
    const { clerks } = await engine.listClerks({ first: Infinity });
    const stored = [...world.clerks.keys()].sort().map((id) => {
      const clerk = world.clerks.get(id);
      const status = statusOf(world, clerk, 1, time.now);
      return { ...clerk, load: openCost(world, id), removed: false, status };
    });
    expectEqual(clerks, stored);
    const queued = [...world.tasks.values()].filter(({ status }) => status === "QUEUED");
    expect(engine.queueStats().depth).toBe(queued.length);
  }
}

/** A lone command is refused when it should be, and then changes nothing. */
function auditAnswer(command, refusal, before, after) {
  const due = dueRefusal(command, before);
  if (due !== undefined) expect([command.type, refusal?.code ?? null]).toEqual([command.type, due]);
  if (refusal) expectEqual(after, before);
}

/** The next transaction commits, but the engine hears that it failed. */
function loseNextAnswer(store) {
  store.writeFromLatest = async (...work) => {
    delete store.writeFromLatest;
    await store.writeFromLatest(...work);
    throw new Refusal("UNAVAILABLE", "The connection was lost.");
  };
}
