import { documentFor } from "../support/documents";
import { until } from "../support/http";
import { untilAnswered } from "./site";

const HOLIDAY = { from: "2099-12-24", to: "2099-12-26" };

/** For each operation: its other arguments, and the events that it may begin with. */
const OPERATIONS = {
  completeTask: [({ clerk_id }) => ({ clerkId: clerk_id }), "TASK_COMPLETED"],
  updateTask: [
    ({ version }) => ({ changes: { title: `v${version}`, priority: 1 } }),
    "TASK_UPDATED",
  ],
  assignTask: [({ clerk_id }) => ({ clerkId: clerk_id === "C0" ? "C1" : "C0" }), "TASK_ASSIGNED"],
  reassignTask: [() => ({ excludeHolder: true }), "TASK_ASSIGNED", "TASK_QUEUED"],
  // Half of the holds end by a timer, for which the servers race.
  holdTask: [
    ({ number }) => ({ until: number % 2 ? new Date(Date.now() + 1000) : null }),
    "TASK_HELD",
  ],
  resumeTask: [() => ({}), "TASK_RESUMED"],
  reopenTask: [() => ({}), "TASK_REOPENED"],
};

/** How many tasks of each status a round takes, and what it does to them in turn. */
const ROUND = {
  ASSIGNED: [
    150,
    ["holdTask", "updateTask", "reassignTask", "assignTask", ...Array(11).fill("completeTask")],
  ],
  QUEUED: [6, ["updateTask", "holdTask", "assignTask"]],
  ON_HOLD: [10, ["resumeTask"]],
  COMPLETED: [5, ["reopenTask"]],
};

/** Clerks and leads at work. They send each change with its version, and again until it is answered. */
export class Floor {
  /** `isDone` if the change was acknowledged. If not, it may have been committed and its answer lost. */
  private readonly changes: { name; id; version; isDone }[] = [];
  private rounds = 0;

  /** The test's own connection does not queue behind the flood, so it cannot time out there. */
  constructor(
    private readonly db,
    private readonly nextServer,
    private readonly clerks,
  ) {}

  async work() {
    const sending = [this.takeBreak(this.clerks[this.rounds++ % this.clerks.length].id)];
    for (const [status, [count, names]] of Object.entries(ROUND)) {
      const tasks = this.db.selectFrom("tasks").selectAll().where("status", "=", status);
      for (const [at, task] of (await tasks.limit(count).execute()).entries()) {
        sending.push(this.change(names[at % names.length], task));
      }
    }
    await Promise.all(sending);
  }

  untilHoldsEnd() {
    const timed = this.db.selectFrom("tasks").select("id").where("held_until", "is not", null);
    return until(async () => !(await timed.executeTakeFirst()));
  }

  /** What was acknowledged is stored where its version says, and no retry was applied a second time. */
  async check(tasks) {
    const done = this.changes.filter(({ isDone }) => isDone);
    const isStored = ({ name, id, version }) =>
      OPERATIONS[name].includes(tasks.get(id).story[version]);
    expect(done.filter((it) => !isStored(it))).toEqual([]);
    expect(new Set(done.map(({ name }) => name))).toEqual(new Set(Object.keys(OPERATIONS)));

    const sent = new Set(
      this.changes.map((it) => `${OPERATIONS[it.name][1]} ${it.id} ${it.version}`),
    );
    const unasked = [...tasks.values()]
      .flatMap(({ id, story }) => story.map((type, version) => `${type} ${id} ${version}`))
      .filter((it) => /^TASK_(COMPLETED|UPDATED|HELD|REOPENED)/.test(it) && !sent.has(it));
    expect(unasked).toEqual([]);

    const clerks = await this.db.selectFrom("clerks").select("record").execute();
    const rested = this.clerks.slice(0, this.rounds).map(({ id }) => id);
    for (const { id, available, absences } of clerks.map(({ record }) => JSON.parse(record))) {
      expect([id, available, absences]).toEqual([id, true, rested.includes(id) ? [HOLIDAY] : []]);
    }
  }

  private async change(name, task) {
    const { id, version } = task;
    const variables = { id, ifVersion: version, ...OPERATIONS[name][0](task) };
    const code = await this.send(name, variables);
    if (code) expect(code).toBe("CONFLICT");
    this.changes.push({ name, id, version, isDone: !code });
  }

  private async takeBreak(clerkId) {
    for (const [name, variables] of [
      ["setAvailability", { clerkId, available: false, releaseTasks: true }],
      ["addAbsence", { absence: HOLIDAY, where: [{ id: { in: [clerkId] } }] }],
      ["setAvailability", { clerkId, available: true }],
    ]) {
      expect(await this.send(name, variables)).toBeUndefined();
    }
  }

  /** Gives the code of the refusal, if it is one. */
  private async send(name, variables) {
    const { code } = await untilAnswered(async () => {
      const answer = await this.nextServer()
        .request(documentFor(name), variables)
        .catch(() => undefined);
      return { code: answer ? answer.errors?.[0].extensions.code : "NO_ANSWER" };
    });
    return code;
  }
}
