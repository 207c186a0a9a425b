import { empty, fail, finished, from, just, range } from "@sluice/core";
import { probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { count, delay, expand, handleEvents, last } from "../index";

const children = (n) => from(n < 4 ? [2 * n, 2 * n + 1] : []);

test("it goes breadth first, upstream's values included", () => {
  expect(probe(just(1).pipe(expand(children))).values).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(probe(from([2, 3]).pipe(expand(children))).values).toEqual([2, 3, 4, 5, 6, 7]);
});

test("it fetches no page that was not asked for", () => {
  const [scheduler, fetched] = [new TestScheduler(), []];
  const next = (page) => {
    fetched.push(page + 1);
    return just(page + 1).pipe(delay(1, { scheduler }));
  };
  const out = probe(just(1).pipe(expand(next)), { demand: 0 });
  for (const [demand, pages] of [
    [1, []],
    [1, [2]],
    [2, [2, 3, 4]],
  ]) {
    out.request(demand);
    scheduler.run();
    expect(fetched).toEqual(pages);
  }
  expect(out.values).toEqual([1, 2, 3, 4]);
});

test("it goes a million deep in constant stack", () => {
  const out = probe(
    just(1).pipe(
      expand((n) => (n < 1_000_000 ? just(n + 1) : empty())),
      last(),
    ),
  );
  expect([out.values, out.completion]).toEqual([[1_000_000], finished]);
});

test.each([
  [undefined, 7],
  [2, 4],
  [Infinity, 3],
])("with maxPublishers %s, a tree of seven takes %d turns", (maxPublishers, turns) => {
  const scheduler = new TestScheduler();
  const slowly = (n) => children(n).pipe(delay(1, { scheduler }));
  const out = probe(just(1).pipe(expand(slowly, { maxPublishers })));
  scheduler.run();
  expect([out.values.length, scheduler.now()]).toEqual([7, turns]);
});

test("a long upstream is held back", () => {
  let [read, expanded, lead] = [0, 0, 0];
  const note = () => {
    lead = Math.max(lead, read - expanded++);
    return empty();
  };
  const out = probe(range(0, 5000).pipe(handleEvents({ value: () => read++ }), expand(note), count()));
  expect([out.values, lead]).toEqual([[5000], 256]);
});

test("a failure keeps its type and ends it, and an exception is a defect", () => {
  const out = probe(just(1).pipe(expand((n) => (n === 3 ? fail("gone") : children(n)))));
  expect([out.values, out.completion]).toEqual([[1, 2, 3, 4, 5], { kind: "failure", error: "gone" }]);
  expect(probe(just(1).pipe(expand((n) => n.typo()))).completion.kind).toBe("defect");
});
