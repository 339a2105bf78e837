import type { ClerkState } from "./clerk-state";
import type { PoolKind } from "./pool";

/** A pool gets a table by slot if it holds at least one in so many of the roster's clerks. */
const DENSE = 32;

/** The clerks of one pool. They are put in order only when asked for, so bulk edits are cheap. */
export class PoolIndex {
  /** Each with their level, which is 1 unless the pool is a skill. */
  private levels = new Map<ClerkState, number>();
  /** The same by each clerk's slot, which is many times quicker to read. */
  private bySlot: Uint8Array | undefined = undefined;
  private wasOrdered = false;
  private ordered: ClerkState[] | undefined = undefined;

  constructor(
    readonly kind: PoolKind,
    readonly spelling: string,
    private readonly roster: { readonly slots: number },
  ) {}

  get size(): number {
    return this.levels.size;
  }

  /** A clerk's level, or 0 if they are not in the pool. */
  levelOf(clerk: ClerkState): number {
    if (!this.bySlot && this.size * DENSE >= this.roster.slots) {
      const bySlot = (this.bySlot = new Uint8Array(2 * this.roster.slots));
      for (const [{ slot }, level] of this.levels) bySlot[slot] = level;
    }
    return (this.bySlot ? this.bySlot[clerk.slot] : this.levels.get(clerk)) ?? 0;
  }

  put(clerk: ClerkState, level: number): void {
    if (!this.levels.has(clerk)) this.ordered = undefined;
    this.levels.set(clerk, level);
    if (this.bySlot && clerk.slot < this.bySlot.length) this.bySlot[clerk.slot] = level;
    else this.bySlot = undefined;
  }

  delete(clerk: ClerkState): void {
    this.levels.delete(clerk);
    this.ordered = undefined;
    if (this.bySlot) this.bySlot[clerk.slot] = 0;
  }

  byId(): readonly ClerkState[] {
    if (!this.ordered) {
      const { levels } = this;
      this.ordered = [...levels.keys()].sort((a, b) => (a.id < b.id ? -1 : 1));
      // A pool that changes is then sorted from a nearly sorted list, which takes linear time.
      if (this.wasOrdered)
        this.levels = new Map(this.ordered.map((it) => [it, levels.get(it) ?? 1]));
      this.wasOrdered = true;
    }
    return this.ordered;
  }
}
