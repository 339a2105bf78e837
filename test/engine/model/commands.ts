// How each drawn command is sent, and what it must do when nothing else is happening.
import { filters } from "../../../src/routing/families";
import { namesCompleter } from "./replay";

const OPEN = ["QUEUED", "OFFERED", "ASSIGNED", "ON_HOLD"];

/** The statuses in which each command changes a task, and those in which it is a harmless repeat. */
const STATUSES = {
  accept: [["OFFERED"]],
  decline: [["OFFERED"]],
  update: [OPEN, []],
  assign: [OPEN, []],
  reassign: [["QUEUED", "OFFERED", "ASSIGNED"], []],
  hold: [OPEN, []],
  resume: [["ON_HOLD"], []],
  reopen: [["COMPLETED", "CANCELLED"], []],
  complete: [["ASSIGNED", "ON_HOLD"], ["COMPLETED"]],
  cancel: [OPEN, ["CANCELLED"]],
};

/** The command with the task that it is about, and with instants in place of seconds from now. */
export function aimed(command, world, now) {
  const instant = (seconds) => seconds && now + seconds * 1000;
  const timed = (facts) =>
    facts && { ...facts, dueAt: instant(facts.dueAt), createdAt: instant(facts.createdAt) };
  const { type, index, isSuited, versionsBehind } = command;
  const all = [...world.tasks.values()];
  const suited = all.filter((it) => !isSuited || STATUSES[type]?.[0].includes(it.status));
  const target = STATUSES[type] && (suited[index % suited.length] ?? { id: "unknown", version: 1 });
  return {
    ...command,
    ...(target && { id: target.id, target }),
    ifVersion: target && versionsBehind !== null ? target.version - versionsBehind : null,
    until: instant(command.until),
    task: timed(command.task),
    tasks: command.tasks?.map(timed),
    changes: timed(command.changes),
  };
}

/** Sends commands, and remembers which tasks were sent and which were answered. */
export class Client {
  readonly answered = new Set();
  private readonly sent = [];

  async send(office, { type, id, target, input, ifVersion, ...fields }) {
    const { engine } = office;
    const holder = target?.clerkId ?? "A";
    const note = ({ task }) => this.answered.add(task.id);
    const resolve = ({ input, ...request }) =>
      engine.resolve({ input: office.choice(input), ...request }).then(note);
    const named = (task) => {
      const { assignTo } = fields;
      this.sent.push({ input, assignTo, task: { ...task, id: `T${this.sent.length}` } });
      return this.sent.at(-1);
    };
    return {
      resolve: () => resolve(named(fields.task)),
      batch: async () => {
        const tasks = fields.tasks.map((it) => named(it).task);
        (await office.batch(input, tasks, fields.mode)).forEach(note);
      },
      repeat: () => this.sent.length > 0 && resolve(this.sent[fields.index % this.sent.length]),
      accept: () => engine.acceptTask(id, holder),
      decline: () => engine.declineTask(id, holder),
      update: () => engine.updateTask(id, fields.changes, { ifVersion }),
      assign: () => engine.assignTask(id, fields.clerkId, { ifVersion }),
      reassign: () =>
        engine.reassignTask(id, { ...fields, ifVersion, input: input && office.choice(input) }),
      hold: () => engine.holdTask(id, { until: fields.until, ifVersion }),
      resume: () => engine.resumeTask(id, { ifVersion }),
      reopen: () => engine.reopenTask(id, { ifVersion }),
      complete: () =>
        engine.completeTask(id, null, {
          ifVersion,
          clerkId: namesCompleter(target) ? holder : null,
        }),
      cancel: () => engine.cancelTask(id, { ifVersion }),
      clerk: () => office.clerks(fields.patch),
      availability: () => engine.setAvailability(fields),
      absence: () => {
        const where = fields.where.map((it) => engine.strategies.kit.check(filters.Input, it));
        return engine.addAbsence(fields.absence, where);
      },
      removeClerk: () => engine.removeClerk(id),
      account: () => engine.upsertAccounts([{ id, ...fields.patch }]),
      removeAccount: () => engine.removeAccount(id),
      policy: () => office.savePolicy(fields.name, input),
      removePolicy: () => engine.removePolicy(fields.name),
    }[type]();
  }
}

/** The code of the refusal that a lone command must get, null for none, or undefined if it depends. */
export function dueRefusal({ type, target, ifVersion, input, clerkId, exclude = [] }, world) {
  const [changing, repeating] = STATUSES[type] ?? [];
  if (!repeating) return undefined;
  if (!target.status) return "NOT_FOUND";
  if ((ifVersion ?? target.version) !== target.version) return "CONFLICT";
  if (type === "complete" && namesCompleter(target) && !target.clerkId) {
    return world.clerks.has("A") ? "CONFLICT" : "NOT_FOUND";
  }
  if (![...changing, ...repeating].includes(target.status)) return "CONFLICT";
  if ([clerkId ?? [], exclude].flat().some((id) => !world.clerks.has(id))) return "NOT_FOUND";
  // A new strategy may not apply to the task.
  return input ? undefined : null;
}
