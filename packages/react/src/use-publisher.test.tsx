// @vitest-environment jsdom

import {
  CurrentValueSubject,
  fail,
  from,
  just,
  ObservableObject,
  PassthroughSubject,
  type Publisher,
  type Scheduler,
} from "@sluice/core";
import { ActivityTracker, delay, map, prepend, trackActivity } from "@sluice/operators";
import { useObservedObject, usePublisher, useSingle } from "@sluice/react";
import { interval } from "@sluice/schedulers";
import { ManualSource, TestScheduler } from "@sluice/testing";
import { act, render, renderHook } from "@testing-library/react";
import {
  Suspense,
  startTransition,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
} from "react";
import { createRoot } from "react-dom/client";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { captureDefects } from "../../../test/support/defects";
import { Boundary, modes, watchReact } from "../../../test/support/react";

beforeEach(watchReact);

const throwBug = () => {
  throw new Error("bug");
};

/** Renders a hook, and records each result that React commits. */
function track<Result, Props>(
  hook: (props: Props) => Result,
  options: Parameters<typeof renderHook<Result, Props>>[1],
) {
  const commits: Result[] = [];
  const view = renderHook((props: Props) => {
    const result = hook(props);
    useLayoutEffect(() => {
      if (commits.push(result) > 200) throw new Error("The component renders in a loop.");
    });
    return result;
  }, options);
  return { ...view, commits };
}

describe.each(modes)("$mode", ({ wrapper }) => {
  test("shows initial, then each value, with one subscription until it unmounts", () => {
    const source = new ManualSource<string | undefined>();
    const { result, rerender, unmount } = track(() => usePublisher(source, "none"), { wrapper });
    expect(result.current).toBe("none");
    act(() => source.send("a"));
    const { subscriptions } = source;
    rerender();
    expect([result.current, source.subscribers, source.subscriptions]).toEqual(["a", 1, subscriptions]);
    act(() => source.send(undefined));
    expect(result.current).toBeUndefined();
    unmount();
    expect(source.subscribers).toBe(0);
  });

  test("keeps the last value after the finish, even a function", () => {
    const source = just(throwBug);
    expect(track(() => usePublisher(source), { wrapper }).result.current).toBe(throwBug);
  });

  test("a render that is never committed does not subscribe", () => {
    const source = new ManualSource<number>();
    function Waiting(): never {
      usePublisher(source, 0);
      throw new Promise(() => {});
    }
    render(
      <Suspense>
        <Waiting />
      </Suspense>,
      { wrapper },
    );
    expect(source.subscriptions).toBe(0);
  });

  test("a Suspense fallback does not restart the subscription", () => {
    const source = new ManualSource<number>();
    const forever = new Promise(() => {});
    const View = () => usePublisher(source, 0);
    function Sibling({ waits }: { waits: boolean }) {
      if (waits) throw forever;
      return null;
    }
    const tree = (waits: boolean) => (
      <Suspense>
        <View />
        <Sibling waits={waits} />
      </Suspense>
    );
    const { container, rerender } = render(tree(false), { wrapper });
    const { subscriptions } = source;
    rerender(tree(true));
    act(() => source.send(1));
    expect([source.subscribers, source.subscriptions]).toEqual([1, subscriptions]);
    rerender(tree(false));
    expect([container.textContent, source.subscribers]).toEqual(["1", 1]);
  });

  test("current state has its value in the first render, and an equal one renders nothing", () => {
    const subject = new CurrentValueSubject("a");
    const published = new ObservableObject().published("b");
    const { isActive } = new ActivityTracker();
    const { commits } = track(
      () => [usePublisher(subject), usePublisher(published), usePublisher(isActive)],
      { wrapper },
    );
    expect(commits[0]).toEqual(["a", "b", false]);
    commits.length = 0;
    act(() => subject.send("a"));
    act(() => subject.send("c"));
    expect(commits).toEqual([["c", "b", false]]);
  });

  test("a field that happens to be called value is not taken for current state", () => {
    const source = Object.assign(new ManualSource<string>(), { value: 1 });
    expect(track(() => usePublisher(source, "none"), { wrapper }).result.current).toBe("none");
  });

  test("hears what a child sends from its first effect", () => {
    const subject = new PassthroughSubject<string>();
    function Child() {
      useEffect(() => subject.send("mounted"), []);
      return null;
    }
    const Parent = () => (
      <>
        {usePublisher(subject, "none")}
        <Child />
      </>
    );
    expect(render(<Parent />, { wrapper }).container.textContent).toBe("mounted");
  });

  test("an immediate pipeline has its value in the first render", async () => {
    vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
    const doubled = new CurrentValueSubject(2).pipe(map((n) => n * 2));
    const container = document.createElement("div");
    const Wrapper = wrapper;
    const first = vi.fn();
    const painted = await new Promise((resolve) => {
      function View() {
        const value = usePublisher(doubled);
        first(value);
        useLayoutEffect(() => queueMicrotask(() => resolve(container.textContent)), []);
        return value;
      }
      const root = createRoot(container);
      onTestFinished(() => root.unmount());
      root.render(
        <Wrapper>
          <View />
        </Wrapper>,
      );
    });
    expect([first.mock.calls[0], painted]).toEqual([[4], "4"]);
  });

  describe("a different publisher", () => {
    test("is followed, and never shows the old one's value", () => {
      const [a, b] = [new ManualSource<string>(), new ManualSource<string>()];
      const { commits, rerender } = track((source) => usePublisher(source, "none"), {
        wrapper,
        initialProps: a,
      });
      act(() => a.send("a"));
      commits.length = 0;
      rerender(b);
      expect([a.subscribers, b.subscribers]).toEqual([0, 1]);
      act(() => b.send("b"));
      rerender(a);
      expect(commits).toEqual(["none", "b", "none"]);
    });

    test("is followed when the old one emits in the same batch", () => {
      const subject = new PassthroughSubject<number>();
      const factors = new CurrentValueSubject(1);
      const { result, commits } = track(
        () => {
          const factor = usePublisher(factors);
          return usePublisher(
            useMemo(() => subject.pipe(map((n) => n * factor)), [factor]),
            0,
          );
        },
        { wrapper },
      );
      act(() => {
        subject.send(1);
        factors.send(10);
      });
      act(() => subject.send(2));
      expect(result.current).toBe(20);
      expect(commits).not.toContain(1);
    });

    test("can be chosen by another hook's value", () => {
      const [a, b] = [new CurrentValueSubject("a"), new CurrentValueSubject("b")];
      const { commits, rerender } = track(
        (outer) => {
          const key = usePublisher(outer);
          const inner = useMemo(() => just(`${key}${outer.value}`), [key, outer]);
          return `${key} ${usePublisher(inner, "none")}`;
        },
        { wrapper, initialProps: a },
      );
      commits.length = 0;
      rerender(b);
      expect(commits).toEqual(["b none", "b bb"]);
    });

    test("in a transition that is still waiting leaves the old one running", async () => {
      const [a, b] = [new ManualSource<string>(), new ManualSource<string>()];
      const forever = new Promise(() => {});
      function View({ source }: { source: Publisher<string> }) {
        const value = usePublisher(source, "none");
        if (source === b) throw forever;
        return value;
      }
      const tree = (source: Publisher<string>) => (
        <Suspense>
          <View source={source} />
        </Suspense>
      );
      const { container, rerender } = render(tree(a), { wrapper });
      await act(async () => startTransition(() => rerender(tree(b))));
      await act(async () => a.send("a"));
      expect([container.textContent, a.subscribers, b.subscriptions]).toEqual(["a", 1, 0]);
    });
  });

  describe("a pipeline built inline", () => {
    const pipelines: Record<string, (scheduler: Scheduler) => Publisher<{ n: number }>> = {
      "at once": () => just({ n: 1 }),
      "twice at once": () => from([{ n: 0 }, { n: 1 }]),
      later: (scheduler) => just({ n: 1 }).pipe(delay(10, { scheduler })),
      "at once and later": (scheduler) =>
        just({ n: 1 }).pipe(delay(10, { scheduler }), prepend(just({ n: 0 }))),
    };

    /** Runs the clock in steps, with a render after each, and checks that the work comes to an end. */
    function settle(scheduler: TestScheduler) {
      for (let step = 0; step < 40; step++) act(() => scheduler.advance(10));
      expect(scheduler.pending).toBe(0);
    }

    describe.each(Object.entries(pipelines))("that emits a fresh object %s", (_, build) => {
      const hooks: Record<
        string,
        (make: () => Publisher<{ n: number }>, tracker: ActivityTracker) => unknown
      > = {
        alone: function useAlone(make) {
          return usePublisher(make(), null);
        },
        "beside two more": function useThree(make) {
          usePublisher(make(), null);
          usePublisher(make(), null);
          return usePublisher(make(), null);
        },
        "with an effect that copies it into state": function useCopy(make) {
          const value = usePublisher(make(), null);
          const [copy, setCopy] = useState(value);
          useEffect(() => setCopy(value), [value]);
          return copy;
        },
        "with an activity indicator that it drives": function useTracked(make, tracker) {
          useObservedObject(tracker);
          return usePublisher(make().pipe(trackActivity(tracker)), null);
        },
      };

      test.each(Object.entries(hooks))("does not loop %s", (_, useValue) => {
        const scheduler = new TestScheduler();
        const tracker = new ActivityTracker();
        // React's error for a loop can be thrown inside a subscriber, where it becomes a defect.
        const defects = captureDefects();
        const { result, rerender } = track(() => useValue(() => build(scheduler), tracker), { wrapper });
        settle(scheduler);
        rerender();
        settle(scheduler);
        expect([result.current, defects]).toEqual([{ n: 1 }, []]);
      });
    });

    describe.each(["at once", "later"])("that emits a fresh copy %s", (when) => {
      const followers: Record<string, (value: unknown, scheduler: Scheduler) => void> = {
        useDeferredValue: (value) => useDeferredValue(value),
        "a request": function useRequest(value, scheduler) {
          useSingle(() => pipelines.later(scheduler), [value]);
        },
        "an effect that sets state later": function useLater(value, scheduler) {
          const [, setCopy] = useState(value);
          useEffect(() => {
            const timer = scheduler.schedule(() => setCopy(value), 10);
            return () => timer.cancel();
          }, [value, scheduler]);
        },
      };

      test.each(Object.entries(followers))(
        "does not loop through %s, and follows props",
        (_, useFollower) => {
          const scheduler = new TestScheduler();
          const { result, rerender } = track(
            (factor) => {
              const pipeline = pipelines[when](scheduler).pipe(map(({ n }) => [{ n: n * factor }]));
              const value = usePublisher(pipeline, null);
              useFollower(value, scheduler);
              return value;
            },
            { wrapper, initialProps: 1 },
          );
          settle(scheduler);
          rerender(2);
          settle(scheduler);
          expect(result.current).toEqual([{ n: 2 }]);
        },
      );
    });

    test("tells an object from an equal one that a prop picks instead", () => {
      const rows = [{}, {}, {}];
      const { result, rerender } = track((index) => usePublisher(just(rows[index])), {
        wrapper,
        initialProps: 0,
      });
      for (const index of [1, 2]) {
        rerender(index);
        expect(result.current).toBe(rows[index]);
      }
    });

    test("keeps its state through the renders that it causes", () => {
      const scheduler = new TestScheduler();
      const { result } = track(() => usePublisher(interval(10, { scheduler }), -1), { wrapper });
      for (let step = 0; step < 5; step++) act(() => scheduler.advance(10));
      expect([result.current, scheduler.pending]).toEqual([4, 1]);
    });

    test("follows the props that it uses, and keeps its value until the next", () => {
      const source = new ManualSource<number>();
      const { result, rerender, unmount } = track(
        (factor) => usePublisher(source.pipe(map((n) => n * factor)), 0),
        { wrapper, initialProps: 1 },
      );
      act(() => source.send(1));
      for (let factor = 2; factor < 20; factor++) {
        rerender(factor);
        expect(result.current).toBe(factor - 1);
        act(() => source.send(1));
        expect([result.current, source.subscribers]).toEqual([factor, 1]);
      }
      unmount();
      expect(source.subscribers).toBe(0);
    });

    test("follows the value of an earlier inline pipeline", () => {
      const id = new CurrentValueSubject(1);
      const { result } = track(
        () => {
          const key = usePublisher(id.pipe(map((n) => `user ${n}`)), "nobody");
          return usePublisher(just(`profile of ${key}`));
        },
        { wrapper },
      );
      expect(result.current).toBe("profile of user 1");
      act(() => id.send(2));
      expect(result.current).toBe("profile of user 2");
    });
  });

  test.each(["on subscribing", "later"])("a defect %s reaches the error boundary only", (when) => {
    const defects = captureDefects();
    const source = new ManualSource<number>();
    const View = () => usePublisher((when === "later" ? source : just(1)).pipe(map(throwBug)), "fine");
    const { container } = render(
      <Boundary>
        <View />
      </Boundary>,
      { wrapper },
    );
    act(() => source.send(1));
    expect([container.textContent, defects, source.subscribers]).toEqual(["caught Error: bug", [], 0]);
  });
});

test("a failure that the types were not told of reaches the error boundary", () => {
  const View = () => usePublisher(fail("cut") as never as Publisher<string>, "fine");
  expect(
    render(
      <Boundary>
        <View />
      </Boundary>,
    ).container.textContent,
  ).toBe("caught cut");
});

test("refuses what is no publisher", () => {
  expect(() => renderHook(() => usePublisher(undefined as never))).toThrow(
    "usePublisher: publisher must be a Publisher, got undefined",
  );
});
