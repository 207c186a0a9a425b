// @vitest-environment jsdom

import { CurrentValueSubject, deferred, just, PassthroughSubject, type Publisher } from "@sluice/core";
import { delay, map, prepend, removeDuplicates, scan, switchMap } from "@sluice/operators";
import { usePublisher } from "@sluice/react";
import { TestScheduler } from "@sluice/testing";
import { act, fireEvent, render, renderHook } from "@testing-library/react";
import { useDeferredValue, useLayoutEffect, useState } from "react";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { captureWarnings, modes, watchReact } from "../../../test/support/react";

beforeEach(watchReact);

type Key = "a" | "b";
type Scores = Record<Key, number>;
type Store = Publisher<Scores, never, "may emit many">;

class Score {
  constructor(readonly points: number) {}

  toString() {
    return String(this.points);
  }
}

describe.each(modes)("$mode", ({ wrapper }) => {
  /** Shows the score under "a". A click sets the store to `next` and the key to "b". */
  function mount(useScore: (store: Store, id: Key) => unknown, next: Scores) {
    const store = new CurrentValueSubject<Scores>({ a: 1, b: 2 });
    const commits: string[] = [];
    function View() {
      const [id, setId] = useState<Key>("a");
      const text = `${id}=${useScore(store, id)}`;
      useLayoutEffect(() => void commits.push(text));
      const onClick = () => {
        store.value = next;
        setId("b");
      };
      return (
        <button type="button" onClick={onClick}>
          {text}
        </button>
      );
    }
    const button = render(<View />, { wrapper }).getByRole("button");
    // React 18 assigns to `window.event`, which in this runner then stops following the page.
    button.addEventListener("click", (event) => vi.stubGlobal("event", event));
    return { store, commits, button };
  }

  const views: Record<string, (store: Store, id: Key) => Publisher<unknown, never, "may emit many">> = {
    numbers: (store, id) => store.pipe(map((scores) => scores[id])),
    arrays: (store, id) => store.pipe(map((scores) => [scores[id]])),
    instances: (store, id) => store.pipe(map((scores) => new Score(scores[id]))),
    "changes only": (store, id) =>
      store.pipe(
        map((scores) => scores[id]),
        removeDuplicates(),
      ),
  };

  describe.each(Object.entries(views))(
    "an inline view of %s, whose prop changes along with the store",
    (_, view) => {
      test.each([[{ a: 10, b: 20 }], [{ a: 20, b: 20 }], [{ a: 1, b: 20 }]])(
        "to %j, never commits the old prop's value",
        (next) => {
          const warnings = captureWarnings();
          const { store, commits, button } = mount(function useScore(store, id) {
            return usePublisher(view(store, id));
          }, next);
          fireEvent.click(button);
          act(() => store.send({ a: next.a, b: 21 }));
          expect([[...new Set(commits)], warnings()]).toEqual([["a=1", "b=20", "b=21"], []]);
        },
      );

      test("with an initial value, shows the new prop's before the browser paints", () => {
        const { store, button } = mount(
          function useScore(store, id) {
            return usePublisher(view(store, id), null);
          },
          { a: 10, b: 20 },
        );
        fireEvent.click(button);
        expect(button.textContent).toBe("b=20");
        act(() => store.send({ a: 11, b: 21 }));
        expect(button.textContent).toBe("b=21");
      });
    },
  );

  test("a request behind a placeholder is made for the new prop", () => {
    const scheduler = new TestScheduler();
    const load = (n: number) => just(n).pipe(delay(10, { scheduler }), prepend(just("loading")));
    const { button } = mount(
      function useScore(store, id) {
        return usePublisher(store.pipe(switchMap((scores) => load(scores[id]))), null);
      },
      { a: 10, b: 20 },
    );
    act(() => scheduler.advance(10));
    fireEvent.click(button);
    act(() => scheduler.advance(10));
    expect([button.textContent, scheduler.pending]).toEqual(["b=20", 0]);
  });

  test("a prop that a layout effect changes on mounting is taken up", () => {
    const store = new CurrentValueSubject<Scores>({ a: 1, b: 2 });
    const { result } = renderHook(
      () => {
        const [id, setId] = useState<Key>("a");
        useLayoutEffect(() => setId("b"), []);
        return usePublisher(store.pipe(map((scores) => scores[id])), 0);
      },
      { wrapper },
    );
    expect(result.current).toBe(2);
  });

  test("one with state of its own keeps it, and warns if an event may have changed its props", () => {
    const warnings = captureWarnings();
    const { store, button } = mount(
      function useScore(store, id) {
        return usePublisher(store.pipe(scan(0, (sum, scores) => sum + scores[id])));
      },
      { a: 10, b: 20 },
    );
    act(() => store.send({ a: 5, b: 5 }));
    expect([button.textContent, warnings()]).toEqual(["a=6", []]);
    fireEvent.click(button);
    expect(warnings()).toEqual([expect.stringMatching(/goes on with the old ones.*useMemo/)]);
  });

  test("one that does not answer at once is never subscribed to for a comparison", () => {
    const subject = new PassthroughSubject<number>();
    let subscriptions = 0;
    const counted = () => {
      subscriptions++;
      return subject;
    };
    const { result } = renderHook(() => usePublisher(deferred(counted), 0), { wrapper });
    subscriptions = 0;
    for (const n of [1, 2]) act(() => subject.send(n));
    expect([result.current, subscriptions]).toEqual([2, 0]);
  });

  test.each([[[]], [[0]]])("one that is never the same twice comes to rest (initial: %j)", (initial) => {
    const store = new CurrentValueSubject(0);
    let builds = 0;
    const { result } = renderHook(
      () => {
        const build = builds++;
        return usePublisher(store.pipe(map((n) => [n, build])), ...(initial as [0]));
      },
      { wrapper },
    );
    act(() => store.send(1));
    expect(result.current).toEqual([1, expect.any(Number)]);
    expect(builds).toBeLessThan(60);
  });

  test("a loop that cannot be told from real renders is reported once", () => {
    const warnings = captureWarnings();
    const scheduler = new TestScheduler();
    const now = () =>
      just(0).pipe(
        delay(10, { scheduler }),
        map(() => scheduler.now()),
      );
    renderHook(() => useDeferredValue(usePublisher(now(), 0)), { wrapper });
    for (let step = 0; step < 60; step++) act(() => scheduler.advance(10));
    expect(warnings()).toEqual([expect.stringMatching(/it will never stop.*useMemo/)]);
  });
});
