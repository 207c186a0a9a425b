// What holds between two loaded copies of the packages, be they two module formats or two versions.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Subscription } from "@sluice/core";
import { expect, onTestFinished } from "vitest";

type Core = typeof import("@sluice/core");
export type Build = Core & typeof import("@sluice/operators");

/** The CommonJS builds that a program in `folder` gets. */
export function requireBuild(folder: string): Build {
  const require = createRequire(join(folder, "program.js"));
  return { ...require("@sluice/core"), ...require("@sluice/operators") };
}

function defectsOf(core: Core): unknown[] {
  const defects: unknown[] = [];
  const previous = core.setDefectHandler((cause) => defects.push(cause));
  onTestFinished(() => void core.setDefectHandler(previous));
  return defects;
}

export const mixedCases: Record<string, (one: Build, other: Build) => void> = {
  "a publisher from one goes through operators from the other"(one, other) {
    const values: number[] = [];
    const source = one.range(1, Infinity);
    source
      .pipe(
        other.map((n) => n * 10),
        other.concatMap((n) => one.from([n, n + 1])),
        one.prefix(3),
      )
      .sink((n) => values.push(n));
    expect(source).not.toBeInstanceOf(other.Publisher);
    expect(values).toEqual([10, 11, 20]);
  },

  "they share the defect handler"(one, other) {
    const defects = defectsOf(one);
    other.just(1).sink(() => {
      throw "bug";
    });
    expect(defects).toEqual(["bug"]);
  },

  "a defect that subscribers from both leave unhandled is reported once"(one, other) {
    const defects = defectsOf(one);
    const subject = new one.PassthroughSubject();
    subject.sink();
    other.deferred(() => subject).sink();
    one.record<void>([], one.defect("bug")).subscribe(subject);
    expect(defects).toEqual(["bug"]);
  },

  "a bag from one forgets the other's finished feed"(one, other) {
    const bag = new one.CancelBag();
    const source = new other.PassthroughSubject<number>();
    const target = new one.CurrentValueSubject(0);
    source.subscribe(target).store(bag);
    source.send(1);
    expect([target.value, bag.size]).toEqual([1, 1]);
    source.finish();
    expect(bag.size).toBe(0);
  },

  "an object from one nests in the other's, and is assigned to until it is disposed"(one, other) {
    class Child extends other.ObservableObject {
      count = this.published(0);
    }
    class Parent extends one.ObservableObject {
      child = new Child();
    }
    const parent = new Parent();
    const source = new one.PassthroughSubject<number>();
    const revision = other.revisionOf(parent);
    const seen: number[] = [];
    parent.changes.sink(() => seen.push(parent.child.count.value));
    source.assign(parent.child.count);
    source.send(1);
    parent.child.dispose();
    source.send(2);
    expect(seen).toEqual([1]);
    expect(other.revisionOf(parent)).toBeGreaterThan(revision);
  },

  "a subject from one is fed by the other's, and keeps to a slow subscriber's demand"(one, other) {
    const source = new one.PassthroughSubject<number, string>();
    const relay = new other.ReplaySubject<number, string>(1);
    const seen: unknown[] = [];
    let subscription!: Subscription;
    source.subscribe(relay);
    source.send(1);
    relay
      .pipe(
        one.map((n) => n * 2),
        other.share(),
      )
      .subscribe({
        receiveSubscription(given) {
          subscription = given;
          given.request(1);
        },
        receive(value) {
          seen.push(value);
          return 0;
        },
        receiveCompletion: (completion) => seen.push(completion),
      });
    source.send(2);
    expect(seen).toEqual([2]);
    subscription.request(1);
    source.fail("offline");
    expect(seen).toEqual([2, 4, { kind: "failure", error: "offline" }]);
  },

  "inputs from both are merged, zipped and combined"(one, other) {
    const state = new other.CurrentValueSubject("a");
    const seen: unknown[] = [];
    const pairs = one.zip(one.merge(other.from([1, 2]), one.just(3)), other.range(10, Infinity));
    other.combineLatest(state, pairs.pipe(other.collect())).sink((value) => seen.push(value.join(" ")));
    state.send("b");
    expect(seen).toEqual(["a 1,10,2,11,3,12", "b 1,10,2,11,3,12"]);
  },

  "a bag from one cancels the other's subscriptions and cancellables, and forgets those that end"(
    one,
    other,
  ) {
    const bag = new one.CancelBag();
    const events: string[] = [];
    const ending = new other.PassthroughSubject();
    other
      .create(() => () => void events.push("source released"))
      .sink()
      .store(bag);
    new other.AnyCancellable(() => events.push("cleaned up")).store(bag);
    new other.AnyCancellable().store(bag).cancel();
    ending.sink().store(bag);
    expect(bag.size).toBe(3);
    ending.finish();
    expect(bag.size).toBe(2);
    bag.cancel();
    expect([events.toSorted(), bag.size]).toEqual([["cleaned up", "source released"], 0]);
  },

  "a defect in one's operator reaches the other's sink, and cancels the source"(one, other) {
    const events: unknown[] = [];
    const source = other.create<number>(({ send }) => {
      send(1);
      return () => void events.push("released");
    });
    const faulty = one.map(() => {
      throw "bug";
    });
    other.deferred(() => source.pipe(faulty)).sink({ defect: (cause) => events.push(cause) });
    expect(events.toSorted()).toEqual(["bug", "released"]);
  },
};
