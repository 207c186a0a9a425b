// @vitest-environment jsdom

import { never, ObservableObject, PassthroughSubject, type Publisher } from "@sluice/core";
import { ActivityTracker, trackActivity } from "@sluice/operators";
import { usePublisher, useStateObject } from "@sluice/react";
import { ManualSource } from "@sluice/testing";
import { act, render, renderHook } from "@testing-library/react";
import { Activity, Suspense, useEffect } from "react";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { Boundary, modes, watchReact } from "../../../test/support/react";

beforeEach(watchReact);

class Model extends ObservableObject {
  text = this.published("none");

  constructor(source?: Publisher<string>) {
    super();
    source?.assign(this.text);
  }
}

const Text = ({ source }: { source: Publisher<string> }) =>
  useStateObject(() => new Model(source)).text.value;
const forever = new Promise(() => {});
function Waiting(): never {
  throw forever;
}

describe.each(modes)("$mode", ({ wrapper }) => {
  test("keeps one working object, with one subscription until it unmounts", async () => {
    const source = new ManualSource<string>();
    const { result, rerender, unmount } = renderHook(() => useStateObject(() => new Model(source)), {
      wrapper,
    });
    const model = result.current;
    expect(source.subscribers).toBe(1);
    await act(async () => rerender());
    act(() => source.send("a"));
    expect(result.current).toBe(model);
    expect([model.text.value, source.subscribers]).toEqual(["a", 1]);
    unmount();
    expect(source.subscribers).toBe(0);
  });

  test("work that the first effect starts on the object goes on", () => {
    vi.useFakeTimers();
    const source = new PassthroughSubject<string>();
    function View() {
      const model = useStateObject(() => new Model());
      // biome-ignore lint/correctness/useExhaustiveDependencies: as people write it
      useEffect(() => void source.assign(model.text), []);
      return model.text.value;
    }
    const { container } = render(<View />, { wrapper });
    expect(vi.getTimerCount()).toBe(0);
    act(() => source.send("a"));
    expect(container.textContent).toBe("a");
  });

  test("components that mount together each keep their own object", () => {
    const source = new ManualSource<string>();
    const { container } = render(
      <>
        <Text source={source} />
        <Text source={source} />
      </>,
      { wrapper },
    );
    act(() => source.send("a"));
    expect([container.textContent, source.subscribers]).toEqual(["aa", 2]);
  });

  test("objects from a render that suspends or throws are disposed within a second", () => {
    vi.useFakeTimers();
    const source = new ManualSource<string>();
    const Broken = () => JSON.parse("");
    render(
      <Suspense>
        <Text source={source} />
        <Waiting />
      </Suspense>,
      { wrapper },
    );
    render(
      <Boundary>
        <Text source={source} />
        <Broken />
      </Boundary>,
      { wrapper },
    );
    expect(source.subscribers).toBeGreaterThan(1);
    vi.advanceTimersByTime(1000);
    expect(source.subscribers).toBe(0);
  });

  test("a render that takes longer than that gets a new object", () => {
    vi.useFakeTimers();
    const source = new ManualSource<string>();
    function Slow() {
      vi.advanceTimersByTime(1000);
      return null;
    }
    const { container } = render(
      <>
        <Text source={source} />
        <Slow />
      </>,
      { wrapper },
    );
    act(() => source.send("a"));
    expect([container.textContent, source.subscribers]).toEqual(["a", 1]);
  });

  test("the object lasts behind a Suspense fallback, and is disposed if it unmounts there", async () => {
    const source = new ManualSource<string>();
    const tree = (waits: boolean) => (
      <Suspense>
        <Text source={source} />
        {waits && <Waiting />}
      </Suspense>
    );
    const { rerender, unmount } = render(tree(false), { wrapper });
    await act(async () => rerender(tree(true)));
    expect(source.subscribers).toBe(1);
    await act(async () => unmount());
    expect(source.subscribers).toBe(0);
  });

  // React 18 has no Activity.
  if (Activity) {
    test("the object lasts in a hidden Activity, and is disposed if it unmounts there", async () => {
      const source = new ManualSource<string>();
      const tree = (mode: "visible" | "hidden") => (
        <Activity mode={mode}>
          <Text source={source} />
        </Activity>
      );
      const { container, rerender, unmount } = render(tree("visible"), { wrapper });
      await act(async () => rerender(tree("hidden")));
      source.send("a");
      await act(async () => rerender(tree("visible")));
      expect(container.textContent).toBe("a");
      await act(async () => rerender(tree("hidden")));
      await act(async () => unmount());
      expect(source.subscribers).toBe(0);
    });
  }

  test("disposing may update another component", () => {
    const tracker = new ActivityTracker();
    const work = never().pipe(trackActivity(tracker));
    const Count = () => usePublisher(tracker.count);
    const { container, rerender } = render(
      <>
        <Count />
        <Text source={work} />
      </>,
      { wrapper },
    );
    expect(container.textContent).toBe("1none");
    rerender(
      <>
        <Count />
        {null}
      </>,
    );
    expect(container.textContent).toBe("0");
  });
});

test("refuses bad arguments", () => {
  expect(() => renderHook(() => useStateObject(new Model() as never))).toThrow(
    "useStateObject: factory must be a function",
  );
  expect(() => renderHook(() => useStateObject(() => ({}) as never))).toThrow(
    "useStateObject: the result of factory must be an ObservableObject",
  );
});
