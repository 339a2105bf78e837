import BTree from "sorted-btree";
import type { ClerkState } from "../../model/clerks/candidate";
import { type Pool, poolKey, pools } from "../../model/clerks/pool";
import type { Roster } from "../../model/clerks/roster";
import type { Task } from "../../model/tasks/task";
import { allSearches, type Plan, type Search } from "../../routing/plan/plan";

/** Tasks in the order in which they are served. */
type Line = BTree<Task, Plan>;

/** A place in a line, and the clerks on whose account the line is walked. */
interface Cursor {
  readonly line: Line;
  readonly clerks: ClerkState[];
}

/** The order of service: the highest priority first, then the oldest. */
function byTurn(a: Task, b: Task): number {
  return b.facts.priority - a.facts.priority || a.number - b.number;
}

/**
 * Waiting tasks, lined up at the pools that could serve them. A clerk who becomes free looks only at
 * the lines of their own pools, so tasks that wait elsewhere cost nothing.
 */
export class Lines {
  private readonly lines = new Map<string, Line>();

  constructor(private readonly roster: Roster) {}

  /** Gives the keys of the lines that the task now stands in. */
  join(task: Task, plan: Plan): string[] {
    const keys = allSearches(plan.searches).flatMap((it) => this.poolsOf(it).map(({ key }) => key));
    for (const key of keys) {
      const line = this.lines.get(key) ?? new BTree<Task, Plan>(undefined, byTurn);
      this.lines.set(key, line);
      line.set(task, plan);
    }
    return keys;
  }

  leave(task: Task, keys: readonly string[]): void {
    for (const key of keys) {
      const line = this.lines.get(key);
      if (line?.delete(task) && line.isEmpty) this.lines.delete(key);
    }
  }

  /** Whether any task waits where a change of this clerk could matter. */
  concern(member: ClerkState): boolean {
    return this.lines.size > 0 && this.keysOf(member).some((key) => this.lines.has(key));
  }

  /**
   * Yields, in the order of service, each task that one of `clerks` may be able to take, and those
   * that it takes out of `also`. It looks afresh at every step, so the caller may assign as it goes,
   * and add to `also`.
   */
  *walk(clerks: Iterable<ClerkState>, also: Task[], now: number): Generator<Task> {
    const stops = new BTree<Task, Cursor[]>(undefined, byTurn);
    const advance = (cursor: Cursor, from: Task | undefined): void => {
      const { line, clerks } = cursor;
      while (clerks.at(-1)?.whyNotFree(now, 1)) clerks.pop();
      const next = clerks.length > 0 && line.nextHigherKey(from);
      if (next && !stops.setIfNotPresent(next, [cursor])) stops.get(next)?.push(cursor);
    };
    const forced = new Set<Task>();
    const nextStop = (): Task | undefined => {
      for (const task of also.splice(0)) {
        forced.add(task);
        stops.setIfNotPresent(task, []);
      }
      return stops.minKey();
    };
    for (const cursor of this.cursorsFor(clerks, now)) advance(cursor, undefined);

    for (let task = nextStop(); task; task = nextStop()) {
      const [here, cursors] = [task, stops.get(task) ?? []];
      stops.delete(here);
      if (forced.has(here) || cursors.some((it) => mayServe(it, here, now))) yield here;
      for (const cursor of cursors) advance(cursor, here);
    }
  }

  private cursorsFor(members: Iterable<ClerkState>, now: number): Iterable<Cursor> {
    const cursors = new Map<Line, Cursor>();
    const chainPrefix = poolKey("deputies", "");
    for (const member of members) {
      for (const key of this.keysOf(member)) {
        const line = this.lines.get(key);
        if (!line) continue;
        const cursor = cursors.get(line) ?? { line, clerks: [] };
        cursors.set(line, cursor);
        // A clerk who goes away opens the way to their deputies.
        const chain = key.startsWith(chainPrefix) && pools.deputies(key.slice(chainPrefix.length));
        cursor.clerks.push(...(chain ? this.roster.find([chain], now) : [member]));
      }
    }
    return cursors.values();
  }

  private keysOf(member: ClerkState): string[] {
    const chains = new Set([member.id]);
    for (const id of chains) for (const it of this.roster.principalsOf(id)) chains.add(it);
    return [...this.roster.poolKeysOf(member), ...[...chains].map((id) => poolKey("deputies", id))];
  }

  /** Pools that between them hold everyone a search can find, and as few others as may be. */
  private poolsOf({ among, tests }: Search): readonly Pool[] {
    const chain = among.find(({ kind }) => kind === "deputies");
    if (chain) return [chain];
    const size = (union: readonly Pool[]): number =>
      union.reduce((sum, pool) => sum + this.roster.sizeOf(pool), 0);
    return [
      ...among.map((pool) => [pool]),
      ...tests.flatMap(({ within }) => (within ? [within] : [])),
    ].reduce((best, next) => (size(next) < size(best) ? next : best));
  }
}

/** A quick test that errs only towards yes. The decision proper has the last word. */
function mayServe({ line, clerks }: Cursor, task: Task, now: number): boolean {
  const plan = line.get(task);
  if (!plan) return false;
  // A plug-in's filter must not run outside its guard.
  const isGuarded = plan.plugins.length > 0;
  const searches = allSearches(plan.searches);
  const wants = ({ among, tests }: Search, clerk: ClerkState): boolean =>
    among.every((pool) => pool.has(clerk)) && tests.every((test) => test.passes(clerk));
  return clerks.some(
    (clerk) =>
      !clerk.whyNotFree(now, task.facts.cost) &&
      !task.declinedBy.includes(clerk.id) &&
      (isGuarded || searches.some((search) => wants(search, clerk))),
  );
}
