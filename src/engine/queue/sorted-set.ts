import BTree from "sorted-btree";

/** Items in an order. A long queue has many sets with one item each, and those need no tree. */
export class SortedSet<Item extends object> {
  private items: BTree<Item, undefined> | Item | undefined = undefined;

  constructor(private readonly compare: (a: Item, b: Item) => number) {}

  get first(): Item | undefined {
    return this.items instanceof BTree ? this.items.minKey() : this.items;
  }

  values(): Iterable<Item> {
    const { items } = this;
    return items instanceof BTree ? items.keys() : items ? [items] : [];
  }

  add(item: Item): void {
    const { items, compare } = this;
    if (items instanceof BTree) items.set(item, undefined);
    else if (!items || compare(items, item) === 0) this.items = item;
    else {
      const tree = (this.items = new BTree<Item, undefined>(undefined, compare));
      for (const it of [items, item]) tree.set(it, undefined);
    }
  }

  /** Whether the item was there. */
  delete(item: Item): boolean {
    const { items } = this;
    if (items instanceof BTree) {
      const wasThere = items.delete(item);
      if (items.size === 1) this.items = items.minKey();
      return wasThere;
    }
    if (!items || this.compare(items, item) !== 0) return false;
    this.items = undefined;
    return true;
  }
}
