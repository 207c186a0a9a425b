import {
  CancelBag,
  CurrentValueSubject,
  ObservableObject,
  PassthroughSubject,
  ReplaySubject,
} from "@sluice/core";
import { combineLatest, debounce, filter, map, share, switchMap } from "@sluice/operators";
import { TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { reactive } from "vue";

test("a model that pipes one property to another works inside reactive()", () => {
  class Model extends ObservableObject {
    count = this.published(1);
    double = this.published(0);
    constructor() {
      super();
      this.count
        .pipe(
          filter((n) => n > 0),
          map((n) => n * 2),
        )
        .assign(this.double);
    }
  }
  const model = reactive(new Model());
  model.count.value = 21;
  expect(model.double.value).toBe(42);
  model.dispose();
  model.count.value = 1;
  expect(model.double.value).toBe(42);
});

test.each([() => new PassthroughSubject(), () => new CurrentValueSubject("a"), () => new ReplaySubject(1)])(
  "so do %s, a pipeline on it and its bag",
  (make) => {
    const scheduler = new TestScheduler();
    const text = make();
    const shared = text.pipe(
      debounce(10, { scheduler }),
      switchMap((word) => new CurrentValueSubject(word)),
      share(),
    );
    const state = reactive({
      text,
      pairs: combineLatest(shared, shared.pipe(map((word) => word.length))),
      bag: new CancelBag(),
    });
    const seen = [];
    state.pairs.sink((pair) => seen.push(pair)).store(state.bag);
    state.text.send("tea");
    scheduler.advance(10);
    state.bag.cancel();
    state.text.send("cake");
    scheduler.advance(10);
    expect(seen).toEqual([["tea", 3]]);
  },
);
