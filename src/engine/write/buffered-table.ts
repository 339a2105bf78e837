import type { UndoLog } from "./undo-log";

/** One table as a transaction sees it: rows are read at most once, and written at the end, all together. */
export class BufferedTable<Key, Value> {
  readonly changed = new Map<Key, Value>();
  /** Made on the first read, as a transaction leaves most of its tables alone. */
  private stored: Map<Key, Value | undefined> | undefined;

  constructor(
    private readonly undoLog: UndoLog,
    private readonly fetch: (keys: Key[]) => Promise<ReadonlyMap<Key, Value>>,
  ) {}

  /** Reads, in one statement, those of `keys` that have not been read yet. */
  async load(keys: readonly Key[]): Promise<void> {
    const unknown = keys.filter((key) => !this.stored?.has(key) && !this.changed.has(key));
    if (unknown.length === 0) return;
    const found = await this.fetch(unknown.length > 1 ? [...new Set(unknown)] : unknown);
    this.stored ??= new Map();
    for (const key of unknown) this.stored.set(key, found.get(key));
  }

  /** The present value of a key that has been loaded or set. */
  get(key: Key): Value | undefined {
    return this.changed.has(key) ? this.changed.get(key) : this.stored?.get(key);
  }

  async find(key: Key): Promise<Value | undefined> {
    await this.load([key]);
    return this.get(key);
  }

  set(key: Key, value: Value): void {
    this.undoLog.set(this.changed, key, value);
  }
}
