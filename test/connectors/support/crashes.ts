import type { Desk } from "./desk";
import { type Call, type Intercept, isWrite, type Proxy } from "./http";

type State = "open" | "on hold" | "closed";

/** A tracker, as the people who use it see it. */
export interface People {
  readonly idPrefix: string;
  create(): Promise<string>;
  assigneeOf(key: string): Promise<string | null>;
  assign(key: string, login: string | null): Promise<unknown>;
  setState(key: string, state: State): Promise<unknown>;
  /** The key of the ticket whose assignee this call writes, if it writes one. */
  keyWrittenBy(call: Call): string | undefined;
}

/** Starts a connector. `idle` resolves when it has nothing left to do. */
export type Launch = () => { idle: Promise<unknown>; kill(): Promise<unknown> };

interface Known {
  state: State;
  assignee: string | null;
  wasWritten?: boolean;
  /** The connector's choice, whom a person then took off the ticket. */
  takenOff?: string;
  /** Someone has moved the task in Allot, which entitles the connector to one write. */
  moves: number;
}

export const CLERKS = ["ada", "bo", "cy"];
export const OUTSIDER = "guest";

/** Numbers from 0 up to a bound, the same for the same seed. */
export function randomFrom(seed: number) {
  let state = seed * 7919;
  return (bound: number) => (state = (state * 48271) % 2147483647) % bound;
}

/**
 * Lets people work, starts a connector, and kills it just before or just after one of its writes,
 * again and again. Then one pass must bring both sides to agree. Returns how often it was killed
 * at a write, and every write that undid a choice or assigned a ticket a second time.
 */
export async function crashRepeatedly(options: {
  desk: Desk;
  tracker: Proxy;
  people: People;
  launch: Launch;
  random: (bound: number) => number;
  rounds: number;
  actionsPerRound: number;
}) {
  const { desk, tracker, people, launch, random } = options;
  const tickets = new Map<string, Known>();
  const wrongs: string[] = [];
  const pick = <T>(items: T[]) => items[random(items.length)]!;

  async function act() {
    if (tickets.size < 3 || random(8) === 0) {
      return tickets.set(await people.create(), { state: "open", assignee: null, moves: 0 });
    }
    const [key, known] = pick([...tickets]);
    const id = people.idPrefix + key;
    const kind = pick(["assign", "clear", "clear", "state", "move"]);
    if (kind === "state") {
      known.state = known.state === "open" ? pick<State>(["on hold", "closed"]) : "open";
      await people.setState(key, known.state);
    } else if (kind === "move") {
      if (!(await desk.stateOf(id))?.startsWith("ASSIGNED")) return;
      known.moves++;
      await desk.mutate(`assignTask(id: "${id}", clerkId: "${pick(CLERKS)}") { id }`);
    } else {
      const login = kind === "clear" ? null : pick([...CLERKS, OUTSIDER]);
      if (login === known.assignee) return;
      known.takenOff = login === null && known.wasWritten ? known.assignee! : undefined;
      Object.assign(known, { assignee: login, wasWritten: false });
      await people.assign(key, login);
    }
  }

  const watched: Intercept = async (call, pass) => {
    const reply = await pass();
    const key = people.keyWrittenBy(call);
    if (key === undefined) return reply;
    const known = tickets.get(key)!;
    const assignee = await people.assigneeOf(key);
    const isEntitled = known.assignee === null && assignee !== known.takenOff;
    if (!isEntitled && known.moves-- <= 0) wrongs.push(`${key}: ${known.assignee} to ${assignee}`);
    Object.assign(known, { assignee, wasWritten: true, takenOff: undefined });
    return reply;
  };

  let kills = 0;
  for (let round = 0; round < options.rounds; round++) {
    for (let action = 0; action < options.actionsPerRound; action++) await act();
    let writesLeft = random(3 * options.actionsPerRound);
    const arrives = random(2) === 0;
    const underWay: unknown[] = [];
    let isDead = false;
    let die!: () => void;
    const fatal = new Promise<void>((resolve) => (die = resolve));
    const intercept: Intercept = async (call, pass) => {
      if (isDead) return null;
      if (!isWrite(call) || writesLeft-- > 0) return watched(call, pass);
      isDead = true;
      kills++;
      if (arrives) await watched(call, pass);
      die();
      return null;
    };
    tracker.intercept = desk.proxy.intercept = (call, pass) => {
      const reply = intercept(call, pass);
      underWay.push(reply);
      return reply;
    };
    const connector = launch();
    await Promise.race([fatal, connector.idle]);
    isDead = true;
    await connector.kill();
    await Promise.all(underWay);
  }

  tracker.intercept = desk.proxy.intercept = watched;
  expect(await desk.once()).toMatchObject({ faults: 0, warnings: [] });
  const loads = Object.fromEntries(CLERKS.map((id) => [id, 0]));
  for (const [key, { state, assignee }] of tickets) {
    expect(await people.assigneeOf(key)).toBe(assignee);
    const task = (await desk.stateOf(people.idPrefix + key)) ?? "none";
    if (state === "closed" || assignee === OUTSIDER) {
      expect(task).toMatch(/^(COMPLETED|CANCELLED|none)/);
    } else if (state === "on hold") {
      expect(task).toMatch(
        assignee ? `ON_HOLD ${assignee}` : /^(ON_HOLD|COMPLETED|CANCELLED|none)/,
      );
    } else {
      expect(task).toBe(`ASSIGNED ${assignee}`);
      loads[assignee!]!++;
    }
  }
  expect(await desk.loads()).toEqual(loads);

  [tracker, desk.proxy].forEach((proxy) => proxy.take());
  await desk.once();
  expect([...tracker.take(), ...desk.proxy.take()].filter(isWrite)).toEqual([]);
  return { kills, wrongs };
}
