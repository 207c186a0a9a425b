import { CancelBag, named, never, PassthroughSubject, range } from "@sluice/core";
import { buffer, collect, flatMap, map, mapAsync } from "@sluice/operators";
import { expect, onTestFinished, test } from "vitest";
import { hang, subscribe } from "../../test/support";
import { Screen } from "./screen";
import type { Choices, Tree } from "./tree";

const textOf = (tree: Tree | string): string =>
  typeof tree === "string" ? tree : tree.children.map(textOf).join(" ");
const within = (trees: Tree["children"]): Tree[] =>
  trees.flatMap((tree) => (typeof tree === "string" ? [] : [tree, ...within(tree.children)]));

/** A screen on a clock of the test's. It gives the text of the elements of a class. */
function open() {
  const screen = new Screen();
  const bag = new CancelBag();
  bag.add(screen);
  onTestFinished(bag.cancel);
  const at = (now: number, choices: Choices = {}) => {
    const elements = within(screen.draw(choices, now));
    return (name: string) =>
      elements.filter(({ attributes }) => attributes.class?.split(" ").includes(name)).map(textOf);
  };
  return { at, bag };
}

test("shows the rate and demand of each link, and the fill of a queue", () => {
  const { at, bag } = open();
  const clicks = new PassthroughSubject<number>();
  const subscription = subscribe(clicks.pipe(buffer({ size: 100 })), 10);
  bag.add(subscription);
  at(0);
  for (let n = 0; n < 40; n++) clicks.send(n);
  const shown = at(1000);
  expect(shown("label").map((text) => text.replace(/ +/g, " ").trim())).toEqual([
    "↓ 10/s ↑ 0",
    "↓ 40/s ↑ 70",
  ]);
  expect(shown("queue")).toEqual(["30 / 100"]);
  expect(shown("state")).toEqual(["10/s"]);
  expect(shown("bottleneck")[0]).toMatch(/^subscriber.*Bottleneck$/s);
});

test("gives no size for a stage that has only the limit of all queues", () => {
  const { at, bag } = open();
  const clicks = new PassthroughSubject<number>();
  clicks.pipe(collect(20)).sink().store(bag);
  clicks.send(1);
  expect([at(0)("queue"), at(0)("track")]).toEqual([["holds 1"], []]);
});

test("a card has room for the whole of a usual wait, and the steps leave the places to the cards", () => {
  const { at, bag } = open();
  range(0, 99)
    .pipe(mapAsync(hang, { concurrency: 16 }))
    .sink()
    .store(bag);
  expect(at(0)("wait")).toContain("waits for 16 calls that have not returned");
  expect(at(0)("steps")).toEqual(["sink has asked for everything."]);
});

test("a crowd flows at the sum of its rates, and comes to rest", () => {
  const { at, bag } = open();
  const news = new PassthroughSubject<number>();
  for (let n = 0; n < 150; n++) news.sink().store(bag);
  // A refresh examines only as many as it has time for.
  const settled = (now: number) => Array.from({ length: 30 }, () => at(now)("state")).pop();
  settled(0);
  news.send(1);
  news.send(2);
  expect(settled(1000)).toEqual(["300/s"]);
  expect(settled(5000)).toEqual(["Waiting"]);
});

test("calls that do not return come to hold a pipeline up, and a quiet source does not", () => {
  const { at, bag } = open();
  new PassthroughSubject().sink().store(bag);
  range(0, 9).pipe(mapAsync(hang)).sink().store(bag);
  expect(at(0)("state")).toEqual(["Waiting", "Waiting"]);
  const later = at(5000);
  expect(later("state")).toEqual(["Held up", "Waiting"]);
  expect(later("cause")[0]).toMatch(/^mapAsync .* waits for 1 call/);
});

test("folds like inputs into one, which is the one that holds up the rest", () => {
  const { at, bag } = open();
  const inner = (n: number) => (n === 70 ? range(0, 1).pipe(mapAsync(hang)) : never()).pipe(map(String));
  range(0, 300)
    .pipe(flatMap(inner, { maxPublishers: 300 }))
    .sink()
    .store(bag);
  expect(at(0)("name")).toEqual(["sink", "flatMap", "map ×300", "mapAsync"]);
});

test("draws only part of a vast pipeline, and lists only so many, and says so", () => {
  const { at, bag } = open();
  Array.from({ length: 200 })
    .reduce((p) => p.pipe(map(String)), never())
    .sink()
    .store(bag);
  expect(at(0)("steps")).toContain("Only 80 of its stages are drawn.");
  for (let n = 0; n < 204; n++) named(`source ${n}`, never()).sink().store(bag);
  while (/Sorting/.test(at(0)("more").join()));
  expect(at(0)("more")).toEqual(["5 more pipelines. Filter to find them."]);
  expect(at(0, { filter: "SOURCE 203" })("title")).toContain("source 203 → sink");
});

test("an ended pipeline stays listed for a while", () => {
  const { at } = open();
  const subscription = never().sink();
  at(0);
  subscription.cancel();
  expect(at(1000)("state")).toEqual(["Ended"]);
  expect(at(20_000)("notice")[0]).toMatch(/^Nothing is running/);
});
