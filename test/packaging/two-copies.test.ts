import { createRequire } from "node:module";
import { describe, expect, onTestFinished, test } from "vitest";

type Core = typeof import("@sluice/core");
type Build = Core & typeof import("@sluice/operators");

const built = (name: string, file: string) => new URL(`../../packages/${name}/dist/${file}`, import.meta.url);
const require = createRequire(import.meta.url);
const cjs: Build = {
  ...require("../../packages/core/dist/index.cjs"),
  ...require("../../packages/operators/dist/index.cjs"),
};
const esm: Build = {
  ...(await import(built("core", "index.js").href)),
  ...(await import(built("operators", "index.js").href)),
};

describe.each([
  ["CommonJS", "ESM", cjs, esm],
  ["ESM", "CommonJS", esm, cjs],
])("the %s build with the %s one", (_, __, one, other) => {
  function defectsOf(core: Core): unknown[] {
    const defects: unknown[] = [];
    const previous = core.setDefectHandler((cause) => defects.push(cause));
    onTestFinished(() => void core.setDefectHandler(previous));
    return defects;
  }

  test("a publisher from one goes through operators from the other", () => {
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
  });

  test("they share the defect handler", () => {
    const defects = defectsOf(one);
    other.just(1).sink(() => {
      throw "bug";
    });
    expect(defects).toEqual(["bug"]);
  });

  test("a defect that subscribers from both leave unhandled is reported once", () => {
    const defects = defectsOf(one);
    const subject = new one.PassthroughSubject();
    subject.sink();
    other.deferred(() => subject).sink();
    one.record<void>([], one.defect("bug")).subscribe(subject);
    expect(defects).toEqual(["bug"]);
  });

  test("a bag from one forgets the other's finished feed", () => {
    const bag = new one.CancelBag();
    const source = new other.PassthroughSubject<number>();
    const target = new one.CurrentValueSubject(0);
    source.subscribe(target).store(bag);
    source.send(1);
    expect([target.value, bag.size]).toEqual([1, 1]);
    source.finish();
    expect(bag.size).toBe(0);
  });

  test("an object from one nests in the other's, and is assigned to until it is disposed", () => {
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
  });
});
