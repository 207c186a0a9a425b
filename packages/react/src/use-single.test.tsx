// @vitest-environment jsdom

import { defect, empty, just, record } from "@sluice/core";
import { first, map, replaceEmpty } from "@sluice/operators";
import { useSingle } from "@sluice/react";
import { ManualSource } from "@sluice/testing";
import { act, render, renderHook } from "@testing-library/react";
import { beforeEach, describe, expect, test } from "vitest";
import { Boundary, modes, watchReact } from "../../../test/support/react";

beforeEach(watchReact);

function request() {
  const source = new ManualSource<string, string>();
  return { source, single: source.pipe(first(), replaceEmpty("")) };
}

describe.each(modes)("$mode", ({ wrapper }) => {
  test("loads, fails, retries with the newest factory and succeeds", () => {
    const { source, single } = request();
    const { result, rerender } = renderHook(
      (suffix) => useSingle(() => single.pipe(map((text) => text + suffix)), []),
      {
        wrapper,
        initialProps: "?",
      },
    );
    const { retry } = result.current;
    expect([result.current, source.subscribers]).toEqual([{ kind: "loading", retry }, 1]);
    act(() => source.fail("cut"));
    const failed = result.current;
    rerender("!");
    expect(result.current).toBe(failed);
    expect(failed).toEqual({ kind: "failure", error: "cut", retry });
    act(() => retry());
    expect(result.current.kind).toBe("loading");
    act(() => source.send("done"));
    expect(result.current).toEqual({ kind: "success", value: "done!", retry });
  });

  test("new deps, a retry and unmounting each cancel the run under way", () => {
    const [a, b] = [request(), request()];
    const { result, rerender, unmount } = renderHook(({ single }) => useSingle(() => single, [single]), {
      wrapper,
      initialProps: a,
    });
    rerender(b);
    act(() => result.current.retry());
    expect([a.source.subscribers, b.source.subscribers, b.source.subscriptions]).toEqual([0, 1, 2]);
    unmount();
    expect(b.source.subscribers).toBe(0);
  });

  test("no render pairs new deps with the old result", () => {
    const seen = new Set<string>();
    const { rerender } = renderHook(
      (id) => {
        const state = useSingle(() => just(id), [id]);
        seen.add(`${id} ${state.kind === "success" ? state.value : state.kind}`);
      },
      { wrapper, initialProps: 1 },
    );
    rerender(2);
    expect([...seen]).toEqual(["1 loading", "1 1", "2 loading", "2 2"]);
  });

  test.each<[string, () => unknown, RegExp]>([
    ["a defect", () => record([], defect("bug")), /^caught bug/],
    ["an exception from the factory", () => JSON.parse(""), /^caught SyntaxError/],
    ["a promise", async () => 1, /useSingle: the result of factory must be a Publisher/],
    ["a finish without a value", empty, /useSingle: the publisher finished without a value/],
  ])("%s reaches the error boundary", (_, factory, message) => {
    const View = () => useSingle(factory as never, []).kind;
    expect(
      render(
        <Boundary>
          <View />
        </Boundary>,
        { wrapper },
      ).container.textContent,
    ).toMatch(message);
  });
});

test("refuses bad arguments", () => {
  expect(() => renderHook(() => useSingle(just(1) as never, []))).toThrow(
    "useSingle: factory must be a function",
  );
  expect(() => renderHook(() => useSingle(just, undefined as never))).toThrow(
    "useSingle: deps must be an array",
  );
});
