// @vitest-environment jsdom

import { CurrentValueSubject, create, just, PassthroughSubject } from "@sluice/core";
import { debounce, map } from "@sluice/operators";
import { useOnReceive } from "@sluice/react";
import { ManualSource, TestScheduler } from "@sluice/testing";
import { act, render, renderHook } from "@testing-library/react";
import { useState } from "react";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { Boundary, captureWarnings, modes, watchReact } from "../../../test/support/react";

beforeEach(watchReact);

let warnings: () => string[];
beforeEach(() => {
  warnings = captureWarnings();
});

describe.each(modes)("$mode", ({ wrapper }) => {
  test("gives every value to the newest handler, with one subscription and no render of its own", () => {
    const source = new ManualSource<number>();
    const log: string[] = [];
    const useLog = vi.fn(function useLog(name: string) {
      useOnReceive(source, (n) => log.push(name + n));
    });
    const { rerender, unmount } = renderHook(useLog, { wrapper, initialProps: "a" });
    const { subscriptions } = source;
    source.send(1);
    rerender("b");
    useLog.mockClear();
    act(() => source.send(2));
    act(() => source.send(2));
    expect([log, source.subscribers, source.subscriptions]).toEqual([["a1", "b2", "b2"], 1, subscriptions]);
    expect(useLog).not.toHaveBeenCalled();
    unmount();
    expect(source.subscribers).toBe(0);
  });

  test("follows a different publisher, releasing the old one first", () => {
    const log: string[] = [];
    const resource = (name: string) =>
      create(() => {
        log.push(`open ${name}`);
        return () => log.push(`close ${name}`);
      });
    const { rerender } = renderHook((source) => useOnReceive(source, () => {}), {
      wrapper,
      initialProps: resource("a"),
    });
    log.length = 0;
    rerender(resource("b"));
    expect(log).toEqual(["close a", "open b"]);
  });

  test("an inline pipeline neither loops nor repeats a value when its handler sets state", () => {
    const subject = new CurrentValueSubject(0);
    const { result, rerender } = renderHook(
      () => {
        const [seen, setSeen] = useState<number[]>([]);
        useOnReceive(subject.pipe(map((n) => ({ n }))), ({ n }) => setSeen((list) => [...list, n]));
        return seen;
      },
      { wrapper },
    );
    const onMount = result.current;
    rerender();
    act(() => subject.send(1));
    expect(result.current).toEqual([...onMount, 1]);
  });

  test("an inline pipeline does not lose a pending value to a render", () => {
    const scheduler = new TestScheduler();
    const subject = new PassthroughSubject<string>();
    const save = vi.fn();
    const { rerender } = renderHook(() => useOnReceive(subject.pipe(debounce(10, { scheduler })), save), {
      wrapper,
    });
    subject.send("draft");
    rerender();
    scheduler.run();
    expect(save.mock.calls).toEqual([["draft"]]);
  });

  describe("an inline pipeline that depends on a prop", () => {
    function switchRooms(withDeps: boolean): string[] {
      const rooms = { a: new PassthroughSubject<string>(), b: new PassthroughSubject<string>() };
      const heard: string[] = [];
      const { rerender } = renderHook(
        (id: "a" | "b") =>
          useOnReceive(
            rooms[id].pipe(map((text) => id + text)),
            (text) => heard.push(text),
            withDeps ? [id] : undefined,
          ),
        { wrapper, initialProps: "a" },
      );
      for (const id of ["a", "b", "b"] as const) {
        rerender(id);
        for (const room of Object.values(rooms)) room.send("!");
      }
      return heard;
    }

    test("follows its deps", () => {
      expect([switchRooms(true), warnings()]).toEqual([["a!", "b!", "b!"], []]);
    });

    test("without them warns once, and names the mend", () => {
      switchRooms(false);
      expect(warnings()).toEqual([expect.stringContaining("useOnReceive(publisher, handler, [id])")]);
    });

    test("but not in production", () => {
      vi.stubEnv("NODE_ENV", "production");
      onTestFinished(() => void vi.unstubAllEnvs());
      switchRooms(false);
      expect(warnings()).toEqual([]);
    });
  });

  test("an inline pipeline is not restarted while its deps stay", () => {
    const source = new ManualSource();
    const { rerender } = renderHook(() => useOnReceive(source.pipe(map(String)), () => {}, []), { wrapper });
    const { subscriptions } = source;
    rerender();
    expect([source.subscriptions, warnings()]).toEqual([subscriptions, []]);
  });

  test.each(["pipeline", "handler"])("an exception from the %s reaches the error boundary", (place) => {
    const source = new ManualSource();
    const throwIn = (here: string) => () => {
      if (here === place) throw new Error(place);
    };
    function View() {
      useOnReceive(source.pipe(map(throwIn("pipeline"))), throwIn("handler"));
      return "fine";
    }
    const { container } = render(
      <Boundary>
        <View />
      </Boundary>,
      { wrapper },
    );
    act(() => source.send());
    expect([container.textContent, source.subscribers]).toEqual([`caught Error: ${place}`, 0]);
  });
});

test("refuses bad arguments", () => {
  expect(() => renderHook(() => useOnReceive([] as never, () => {}))).toThrow(
    "useOnReceive: publisher must be",
  );
  expect(() => renderHook(() => useOnReceive(just(1), 1 as never))).toThrow("useOnReceive: handler must be");
  expect(() => renderHook(() => useOnReceive(just(1), () => {}, 1 as never))).toThrow(
    "deps must be an array",
  );
});
