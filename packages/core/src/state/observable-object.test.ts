import {
  announceChange,
  CurrentValueSubject,
  from,
  just,
  ObservableObject,
  rememberState,
  revisionOf,
} from "@sluice/core";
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

test.each(
  Object.entries<(item: Item) => unknown>({
    "a map": (item) => new Map([["key", item]]),
    "a set": (item) => new Set([item]),
    "a plain object": (item) => ({ item }),
    "a map of arrays": (item) => new Map([["key", [item]]]),
    "a plain object of sets": (item) => ({ done: new Set([item]) }),
  }),
)("changes follows objects in %s as they come and go", (_, wrap) => {
  const [first, second, owner] = [new Item(), new Item(), new ObservableObject()] as const;
  const held = owner.published(wrap(first));
  const notices = watch(owner);
  expect([first, second].map(notices)).toEqual([1, 0]);
  held.value = wrap(second);
  expect([first, second].map(notices)).toEqual([0, 1]);
  held.value = null;
  expect([first, second].map(notices)).toEqual([0, 0]);
});

describe("a reference back to an owner", () => {
  class Row extends Item {
    constructor(readonly parent: Item) {
      super();
    }
  }

  function table(size = 3) {
    const list = new Item();
    const rows = Array.from({ length: size }, () => new Row(list));
    list.children.value = rows;
    return { list, rows, row: rows[0] as Row, sibling: rows[1] as Row };
  }

  test("nests the owner and what else it holds, but not the other rows", () => {
    const { list, row, sibling } = table();
    const [settings, user] = [new Item(), new Item()] as const;
    Object.assign(list, { settings, users: [user] });
    expect([row, list, settings, user, sibling].map(watch(row))).toEqual([1, 1, 1, 1, 0]);
    expect([row, sibling].map(watch(list))).toEqual([1, 1]);
  });

  test("nor does one that leads through a store, or past the owner", () => {
    const [store, list] = [new Item(), new Item()] as const;
    const [row, sibling, cell] = [new Row(store), new Row(store), new Row(list)] as const;
    store.child.value = list;
    list.children.value = [row, sibling];
    row.children.value = [cell];
    expect([list, sibling].map(watch(row))).toEqual([1, 0]);
    expect([list, sibling].map(watch(cell))).toEqual([1, 0]);
  });

  test("nor rows of its own class in another of the owner's lists", () => {
    const { list, row } = table();
    const done = new Row(list);
    Object.assign(list, { done: [done] });
    expect([watch(row)(done), watch(list)(done)]).toEqual([0, 1]);
  });

  test("hides nothing from an object that holds the owner too, in either order", () => {
    const { list, row, sibling } = table();
    const page = Object.assign(new Item(), { list });
    for (const fields of [
      { row, page },
      { page, row },
    ]) {
      expect(watch(Object.assign(new Item(), fields))(sibling)).toBe(1);
    }
  });

  test("lets each row be observed without a walk through the others", () => {
    const { rows } = table(200);
    let walks = 0;
    for (const row of rows) Object.defineProperty(row, "spy", { enumerable: true, get: () => walks++ });
    for (const row of rows) row.changes.sink();
    expect(walks).toBeLessThanOrEqual(3 * rows.length);
  });
});

describe("announceChange", () => {
  test("tells the object and those that it is nested in, and counts as a revision", () => {
    const [root, nested] = [new Item(), new Item()] as const;
    root.child.value = nested;
    const before = revisionOf(root);
    const subscribers = [probe(root.changes), probe(nested.changes)];
    announceChange(nested);
    expect(subscribers.map(({ values }) => values.length)).toEqual([1, 1]);
    expect(revisionOf(root)).toBeGreaterThan(before);
  });

  test("finds objects that were added or removed in place", () => {
    const [root, leaf] = [new Item(), new Item()] as const;
    const notices = watch(root);
    root.children.value.push(leaf);
    announceChange(root);
    expect(notices(leaf)).toBe(1);
    root.children.value.pop();
    announceChange(root);
    expect(notices(leaf)).toBe(0);
  });

  test("refuses another object", () => {
    expect(() => announceChange({} as never)).toThrow("announceChange: object must be an ObservableObject");
  });
});

describe("rememberState", () => {
  test("gives the old values to a task and to nobody else, even if the task throws", () => {
    const [root, nested, subject] = [new Item(), new Item(), new CurrentValueSubject("old")] as const;
    root.child.value = nested;
    const remembered = rememberState([root, subject]);
    expect(remembered.changed).toBe(false);
    nested.label.value = subject.value = "new";
    const subscribers = [probe(root.changes), probe(subject)];
    const look = () => [nested.label.value, ...probe(subject).values];

    expect([remembered.changed, remembered.read(look)]).toEqual([true, ["", "old"]]);
    expect(() => remembered.read(() => JSON.parse("{"))).toThrow(SyntaxError);
    expect([look(), subscribers.map(({ values }) => values)]).toEqual([
      ["new", "new"],
      [[], ["new"]],
    ]);
  });

  test("refuses what holds no value", () => {
    expect(() => rememberState([just(1)] as never)).toThrow("each of states must be an ObservableObject, a");
  });
});
