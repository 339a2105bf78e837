import BTree from "sorted-btree";

/** When each of some things falls due. Many may share an instant, as a shift's clerks do. */
export class Timers {
  private readonly times = new Map<string, number>();
  private readonly byTime = new BTree<number, Set<string>>(undefined, (a, b) => a - b || 0);

  get size(): number {
    return this.times.size;
  }

  /** The earliest time, or `Infinity`. */
  get next(): number {
    return this.times.size === 0 ? Infinity : (this.byTime.minKey() ?? Infinity);
  }

  /** Replaces the time of `id`. `Infinity` stops its timer. */
  set(id: string, time: number): void {
    if (time === Infinity && this.times.size === 0) return;
    const old = this.times.get(id) ?? Infinity;
    if (old === time) return;
    const sharing = old === Infinity ? undefined : this.byTime.get(old);
    if (sharing?.delete(id) && sharing.size === 0) this.byTime.delete(old);
    if (time === Infinity) {
      this.times.delete(id);
    } else {
      this.times.set(id, time);
      this.byTime.set(time, (this.byTime.get(time) ?? new Set<string>()).add(id));
    }
  }

  /** The ids that are due, the earliest first. They stay due until they are set again. */
  due(now: number, most: number = Infinity): string[] {
    const due: string[] = [];
    if (this.next > now) return due;
    this.byTime.forRange(-Infinity, now, true, (_, ids) => {
      for (const id of ids) if (due.push(id) >= most) return { break: 0 };
    });
    return due;
  }
}
