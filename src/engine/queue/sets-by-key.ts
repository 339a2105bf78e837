/** Items by key. A long queue has many keys with one item each, and those need no set. */
export class SetsByKey<Item extends object> {
  private readonly items = new Map<string, Item | Set<Item>>();

  has(key: string): boolean {
    return this.items.has(key);
  }

  get(key: string): Iterable<Item> {
    const found = this.items.get(key);
    return found instanceof Set ? found : found ? [found] : [];
  }

  add(key: string, item: Item): void {
    const found = this.items.get(key);
    if (found instanceof Set) found.add(item);
    else this.items.set(key, found && found !== item ? new Set([found, item]) : item);
  }

  delete(key: string, item: Item): void {
    const found = this.items.get(key);
    const isEmptied =
      found instanceof Set ? found.delete(item) && found.size === 0 : found === item;
    if (isEmptied) this.items.delete(key);
  }
}
