/** Remembers how to undo what was done in memory, for a refused command or a failed commit. */
export class UndoLog {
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
