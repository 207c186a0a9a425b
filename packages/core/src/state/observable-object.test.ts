import { from, just, ObservableObject, revisionOf } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, test } from "vitest";
import { isCollected } from "../../../../test/support/gc";

class Item extends ObservableObject {
  label = this.published("");
  child = this.published<Item | null>(null);
  children = this.published<(Item | Item[])[]>([]);
}

/** Returns a function that says how often `object.changes` emits when an item's label is set. */
function watch(object: ObservableObject) {
  const subscriber = probe(object.changes);
  return (item: Item) => {
    const before = subscriber.values.length;
    item.label.value += "!";
    return subscriber.values.length - before;
  };
}

describe("changes", () => {
  test("emits nothing at first, and once for a subscriber that had no demand", () => {
    const item = new Item();
    const [fast, slow] = [probe(item.changes), probe(item.changes, { demand: 0 })];
    expect(fast.values).toEqual([]);
    from("abc").assign(item.label);
    slow.request(Infinity);
    expect([fast.values.length, slow.values.length]).toEqual([3, 1]);
  });

  test("covers objects in fields, arrays and private published properties, at any depth", () => {
    const [field, listed, hidden, deep] = [new Item(), new Item(), new Item(), new Item()] as const;
    class Screen extends ObservableObject {
      field = field;
      list = [null, 1, listed];
      #hidden = this.published(hidden);
      get hidden() {
        return this.#hidden.value;
      }
    }
    listed.children.value = [[deep]];
    expect([field, listed, hidden, deep, new Item()].map(watch(new Screen()))).toEqual([1, 1, 1, 1, 0]);
  });

  test("follows objects as they are added, replaced and removed", () => {
    const [root, first, second, leaf] = [new Item(), new Item(), new Item(), new Item()] as const;
    const notices = watch(root);
    const heard = () => [first, second, leaf].map(notices);
    root.child.value = first;
    first.children.value = [leaf];
    expect(heard()).toEqual([1, 0, 1]);
    root.child.value = second;
    expect(heard()).toEqual([0, 1, 0]);
    root.child.value = null;
    const list = root.children.value;
    list.push(leaf);
    root.children.value = list;
    expect(heard()).toEqual([0, 0, 1]);
  });

  test("lets go of objects that were taken out of an array in place", () => {
    const [root, leaf] = [new Item(), new Item()] as const;
    const notices = watch(root);
    for (const list of [[leaf], [[leaf]]]) {
      root.children.value = list;
      expect(notices(leaf)).toBe(1);
      list.pop();
      root.children.value = [...list];
      expect(notices(leaf)).toBe(0);
    }
  });

  test("an array of plain data in each of many rows is set without a walk through the others", () => {
    let walks = 0;
    class Row extends ObservableObject {
      tags = this.published<string[]>([]);
    }
    const rows = Array.from({ length: 100 }, () => new Row());
    const table = new ObservableObject();
    Object.defineProperty(table, "rows", { enumerable: true, get: () => ++walks && rows });
    const subscriber = probe(table.changes);
    for (const row of rows) row.tags.value = ["new"];
    expect([subscriber.values.length, walks]).toEqual([100, 1]);
  });

  test("emits once for an object that is nested twice, and tells each of its parents", () => {
    const [left, right, shared] = [new Item(), new Item(), new Item()] as const;
    left.children.value = [shared, shared];
    left.child.value = right.child.value = shared;
    expect([watch(left), watch(right)].map((notices) => notices(shared))).toEqual([1, 1]);
  });

  test("survives cycles of objects and of arrays", () => {
    const [a, b] = [new Item(), new Item()] as const;
    const list: (Item | Item[])[] = [b];
    list.push(list as Item[]);
    a.children.value = list;
    b.child.value = a;
    a.child.value = a;
    expect([a, b].map(watch(a))).toEqual([1, 1]);
    expect([a, b].map(watch(b))).toEqual([1, 1]);
  });

  test("follows a chain of 20,000 objects in constant stack", () => {
    const leaf = new Item();
    let root = leaf;
    for (let depth = 0; depth < 20_000; depth++) {
      const parent = new Item();
      parent.child.value = root;
      root = parent;
    }
    expect(watch(root)(leaf)).toBe(1);
  });

  test("covers a subclass's fields when the base class subscribed in its constructor", () => {
    class Autosaved extends ObservableObject {
      saving = this.changes.sink();
    }
    class Form extends Autosaved {
      field = new Item();
    }
    const form = new Form();
    expect(watch(form)(form.field)).toBe(1);
  });

  test("covers a published property that is made after the subscription", () => {
    const nested = new Item();
    const object = new ObservableObject();
    const notices = watch(object);
    object.published(nested);
    expect(notices(nested)).toBe(1);
  });

  test("does not let a child keep a parent alive once nobody observes the parent", async () => {
    const child = new Item();
    const observeBriefly = () => {
      const parent = new Item();
      parent.child.value = child;
      parent.changes.sink().cancel();
      return new WeakRef(parent);
    };
    expect(await isCollected(observeBriefly())).toBe(true);
    expect(watch(child)(child)).toBe(1);
  });
});

test("dispose and using cancel the object's own subscriptions, not a nested object's", () => {
  const source = new ManualSource<string>();
  const nested = new Item();
  source.assign(nested.label);
  {
    using item = new Item();
    item.child.value = nested;
    source.assign(item.label);
    source.sink().store(item.cancellables);
    expect(source.subscribers).toBe(3);
  }
  expect(source.subscribers).toBe(1);
});

describe("revisionOf", () => {
  test("grows with each change while nobody is subscribed, and with nothing else", () => {
    const [root, nested] = [new Item(), new Item()] as const;
    const grows = (change: () => unknown) => {
      const before = revisionOf(root);
      change();
      return Math.sign(revisionOf(root) - before);
    };
    expect(grows(() => just("a").assign(nested.label))).toBe(0);
    expect(grows(() => just([nested]).assign(root.children))).toBe(1);
    expect(grows(() => just("b").assign(nested.label))).toBe(1);
    expect(grows(() => just([]).assign(root.children))).toBe(1);
    expect(grows(() => just("c").assign(nested.label))).toBe(0);
  });

  test("refuses another object", () => {
    expect(() => revisionOf({} as never)).toThrow(
      "revisionOf: object must be an ObservableObject, got object",
    );
  });
});
