/** What waits in a {@link Line}. */
export interface Waiter {
  readonly priority: number;
  /** Lower for what was added earlier. */
  readonly ticket: number;
  /** Where the line keeps it, or -1. */
  position: number;
}

const precedes = (a: Waiter, b: Waiter) =>
  a.priority === b.priority ? a.ticket < b.ticket : a.priority > b.priority;

/** A binary heap, highest priority and then lowest ticket first, that anything can leave without a search. */
export class Line<Item extends Waiter> {
  private readonly items: Item[] = [];

  get first(): Item | undefined {
    return this.items[0];
  }

  add(item: Item): void {
    this.settle(item, this.items.push(item) - 1);
  }

  /** Does nothing if `item` is not in line. */
  delete(item: Item): void {
    const position = item.position;
    if (position < 0) return;
    const last = this.items.pop() as Item;
    if (last !== item) this.settle(last, position);
    item.position = -1;
  }

  /** Moves `item` up or down from the free position `hole` to where it belongs. */
  private settle(item: Item, hole: number): void {
    const items = this.items;
    while (hole > 0) {
      const parent = items[(hole - 1) >> 1] as Item;
      if (!precedes(item, parent)) break;
      hole = this.move(parent, hole);
    }
    for (let left = hole * 2 + 1; left < items.length; left = hole * 2 + 1) {
      let child = items[left] as Item;
      const right = items[left + 1];
      if (right && precedes(right, child)) child = right;
      if (!precedes(child, item)) break;
      hole = this.move(child, hole);
    }
    this.move(item, hole);
  }

  /** Returns the position that it left. */
  private move(item: Item, to: number): number {
    const from = item.position;
    item.position = to;
    this.items[to] = item;
    return from;
  }
}
