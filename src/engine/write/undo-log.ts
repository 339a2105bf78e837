/** Remembers how to undo what was done in memory, for a refused command or a failed commit. */
export class Journal {
  private readonly undos: (() => void)[] = [];

  /** A point to roll back to. */
  get mark(): number {
    return this.undos.length;
  }

  onUndo(undo: () => void): void {
    this.undos.push(undo);
  }

  set<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
    const old = map.get(key);
    this.onUndo(() => (old === undefined ? map.delete(key) : map.set(key, old)));
    map.set(key, value);
  }

  rollBackTo(mark: number): void {
    while (this.undos.length > mark) this.undos.pop()?.();
  }
}

/** One table as a turn sees it: rows are read at most once, and written at the end, all together. */
export class Buffered<Key, Value> {
  readonly changed = new Map<Key, Value>();
  private readonly stored = new Map<Key, Value | undefined>();

  constructor(
    private readonly journal: Journal,
    private readonly fetch: (keys: Key[]) => Promise<ReadonlyMap<Key, Value>>,
  ) {}

  /** Reads, in one statement, those of `keys` that have not been read yet. */
  async load(keys: readonly Key[]): Promise<void> {
    const unknown = keys.filter((key) => !this.stored.has(key) && !this.changed.has(key));
    if (unknown.length === 0) return;
    const found = await this.fetch([...new Set(unknown)]);
    for (const key of unknown) this.stored.set(key, found.get(key));
  }

  /** The present value of a key that has been loaded or set. */
  get(key: Key): Value | undefined {
    return this.changed.has(key) ? this.changed.get(key) : this.stored.get(key);
  }

  async find(key: Key): Promise<Value | undefined> {
    await this.load([key]);
    return this.get(key);
  }

  set(key: Key, value: Value): void {
    this.journal.set(this.changed, key, value);
  }
}
