import type { ClerkState } from "../../model/clerks/clerk-state";
import { type Pool, poolKey } from "../../model/clerks/pool";
import type { Roster } from "../../model/clerks/roster";
import type { Task } from "../../model/tasks/task";
import { resolvePool } from "../../routing/decide/eligibility";
import type { Plan, Search, Searches } from "../../routing/plan/plan";
import { selectionOf } from "../../routing/plan/rotation";
import { reachableSearches } from "../../routing/plan/steps";
import { FittingLines } from "./fitting-lines";
import type { HeapBudget } from "./heap-budget";
import { Line } from "./line";
import { SetsByKey } from "./sets-by-key";
import { compact, sharedWith } from "./shared-search";
import { sizeOfKind, sizeOfLine, sizeOfStep } from "./sizes";
import type { TaskKind } from "./task-kind";

/** What a kind's place in a line takes of the heap. */
const PLACE_BYTES = 40;

/**
 * The lines of waiting tasks, found by the pools that could serve them. A clerk who becomes free is
 * tested once for each line of their own pools, so tasks that wait elsewhere cost nothing.
 */
export class QueuesByPool {
  /** Lines that anyone free may now fit, and clerks who may now fit some line. */
  readonly changedLines = new Set<Line>();
  readonly changedClerks = new Set<string>();
  private readonly lines = new Map<string, Line>();
  private readonly linesOfKind = new Map<TaskKind, readonly Line[]>();
  private readonly fitting = new FittingLines(this.lines);
  private readonly byPool = new SetsByKey<Line>();
  private readonly byStateKey = new SetsByKey<Line>();
  /** Lines that wait for a clerk whose stored id has yet to be looked up. */
  private readonly unresolved = new Set<Line>();

  constructor(
    readonly roster: Roster,
    private readonly budget: HeapBudget,
  ) {}

  get hasChanges(): boolean {
    return this.changedLines.size + this.changedClerks.size + this.unresolved.size > 0;
  }

  /** The keys that {@link resolve} will ask for. */
  get unresolvedKeys(): string[] {
    return [...this.unresolved].flatMap(({ search }) => stateKeysIn(search));
  }

  /** Gives a kind its plan, and puts it in a line for each search. It shares what it can with those. */
  join(kind: TaskKind, plan: Plan): void {
    const reachable = new Set(reachableSearches(plan));
    const lines: Line[] = [];
    let bytes = sizeOfKind(plan);
    const keep = (steps: Searches): Searches =>
      steps.map((step) => {
        if (step.kind === "contest") return { ...step, proposals: step.proposals.map(keep) };
        if (step.kind === "skip" || !reachable.has(step)) {
          bytes += sizeOfStep(step);
          return step;
        }
        const search = compact(step);
        const line = this.lineFor(search, kind, lines.length);
        line.kinds.add(kind);
        lines.push(line);
        const kept = search === line.search ? search : sharedWith(search, line.search);
        bytes += PLACE_BYTES + sizeOfStep(kept, line.search);
        return kept;
      });
    kind.plan = { ...plan, searches: keep(plan.searches) };
    this.linesOfKind.set(kind, lines.slice());
    kind.bytes = bytes;
    this.budget.queueBytes += bytes;
  }

  /** Takes a kind out of its lines, and lets go of its searches. */
  leave(kind: TaskKind): void {
    for (const line of this.linesOfKind.get(kind) ?? []) {
      if (line.kinds.delete(kind) && !line.kinds.first) this.close(line);
    }
    this.budget.queueBytes -= kind.bytes;
    kind.plan = { ...kind.plan, searches: [] };
    this.linesOfKind.delete(kind);
    kind.bytes = 0;
  }

  /** Moves a kind to the place of its new head. */
  setHead(kind: TaskKind, head: Task): void {
    const lines = this.linesOfKind.get(kind) ?? [];
    for (const line of lines) line.kinds.delete(kind);
    kind.head = head;
    for (const line of lines) line.kinds.add(kind);
  }

  /** Notes that no one has been looked for yet for some task of this kind. */
  noteUntried(kind: TaskKind): void {
    for (const line of this.linesOfKind.get(kind) ?? []) this.changedLines.add(line);
  }

  isUntried(kind: TaskKind): boolean {
    const lines = this.linesOfKind.get(kind) ?? [];
    return lines.length > 0 && lines.every((it) => this.changedLines.has(it));
  }

  noteChangedClerk(clerk: ClerkState): void {
    if (this.lines.size === 0) return;
    const hasLines = (key: string): boolean => this.byPool.has(key);
    if (this.roster.poolKeysOf(clerk).some(hasLines) || this.chainKeysOf(clerk).some(hasLines)) {
      this.changedClerks.add(clerk.id);
    }
  }

  noteChangedState(key: string): void {
    for (const line of this.byStateKey.get(key)) this.unresolved.add(line);
  }

  /** Moves the lines that wait for a stored id to the clerk who now has it. */
  resolve(keys: readonly string[], state: (key: string) => unknown): void {
    const known = new Set(keys);
    for (const line of this.unresolved) {
      if (!stateKeysIn(line.search).every((key) => known.has(key))) continue;
      this.unresolved.delete(line);
      this.index(
        line,
        line.search.among.map((pool) => resolvePool(pool, state)),
      );
      this.changedLines.add(line);
    }
  }

  /** The lines that a change of this clerk could matter to. One who is not free opens only chains. */
  linesOf(clerk: ClerkState, isFree: boolean): Set<Line> {
    const keys = isFree ? this.roster.poolKeysOf(clerk) : [];
    const lines = isFree ? this.fitting.of(clerk, keys, () => this.linesIn(keys)) : new Set<Line>();
    return this.linesIn(this.chainKeysOf(clerk), lines);
  }

  /** Whether some waiting task might go to this clerk. */
  mayWant(clerk: ClerkState): boolean {
    if (this.unresolved.size > 0) return true;
    return [...this.linesOf(clerk, true)].some((line) => line.mayFit(clerk));
  }

  private linesIn(keys: readonly string[], into: Set<Line> = new Set()): Set<Line> {
    for (const key of keys) for (const line of this.byPool.get(key)) into.add(line);
    return into;
  }

  private lineFor(search: Search, kind: TaskKind, at: number): Line {
    // A plug-in's test may hold anything, so only the kind that it was made for can share it.
    const isOwn = search.tests.some((it) => it.callsPlugin);
    const key = (isOwn ? [kind.key, at] : [selectionOf(search), kind.cost]).join(":");
    return this.lines.get(key) ?? this.open(key, search, kind.cost);
  }

  private open(key: string, search: Search, cost: number): Line {
    const line = new Line(key, search, cost);
    this.lines.set(key, line);
    this.budget.queueBytes += sizeOfLine(search);
    const stateKeys = stateKeysIn(search);
    for (const it of stateKeys) this.byStateKey.add(it, line);
    if (stateKeys.length > 0) this.unresolved.add(line);
    else this.index(line, search.among);
    return line;
  }

  private close(line: Line): void {
    this.lines.delete(line.key);
    this.budget.queueBytes -= sizeOfLine(line.search);
    this.index(line, undefined);
    for (const it of stateKeysIn(line.search)) this.byStateKey.delete(it, line);
    this.unresolved.delete(line);
    this.changedLines.delete(line);
  }

  private index(line: Line, among: readonly Pool[] | undefined): void {
    for (const key of line.poolKeys) this.byPool.delete(key, line);
    line.among = among;
    line.poolKeys = among ? this.narrowest(among, line.search).map(({ key }) => key) : [];
    for (const key of line.poolKeys) this.byPool.add(key, line);
    if (among) this.fitting.noteChanged(line);
  }

  /** The keys of the chains of deputies that the clerk is in. */
  private chainKeysOf({ id }: ClerkState): string[] {
    const heads = new Set([id]);
    for (const head of heads) for (const it of this.roster.principalsOf(head)) heads.add(it);
    return [...heads].map((head) => poolKey("deputies", head));
  }

  /** Pools that between them hold everyone a search can find, and as few others as may be. */
  private narrowest(among: readonly Pool[], { tests }: Search): readonly Pool[] {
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

function stateKeysIn({ among }: Search): string[] {
  return among.filter(({ kind }) => kind === "stored").map(({ name }) => name);
}
