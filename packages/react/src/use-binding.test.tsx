// @vitest-environment jsdom

import { CurrentValueSubject, just, ObservableObject, PassthroughSubject } from "@sluice/core";
import { useBinding } from "@sluice/react";
import { act, renderHook } from "@testing-library/react";
import { beforeEach, describe, expect, test } from "vitest";
import { modes, watchReact } from "../../../test/support/react";

beforeEach(watchReact);

describe.each(modes)("$mode", ({ wrapper }) => {
  test.each([
    ["a subject", () => new CurrentValueSubject(1)],
    ["a published property", () => new ObservableObject().published(1)],
  ])("binds %s both ways, with a stable setter", (_, make) => {
    const state = make();
    const { result } = renderHook(() => useBinding(state), { wrapper });
    const [first, setValue] = result.current;
    act(() => {
      setValue(5);
      setValue((n) => n + 1);
    });
    expect([first, state.value, result.current[0]]).toEqual([1, 6, 6]);
    act(() => void just(7).assign(state));
    expect(result.current).toEqual([7, setValue]);
  });

  test("moves to a different subject", () => {
    const [a, b] = [new CurrentValueSubject("a"), new CurrentValueSubject("b")];
    const { result, rerender } = renderHook((state) => useBinding(state), { wrapper, initialProps: a });
    rerender(b);
    act(() => result.current[1]((text) => `${text}!`));
    expect([a.value, b.value, result.current[0]]).toEqual(["a", "b!", "b!"]);
  });
});

test("refuses a publisher that has no value", () => {
  expect(() => renderHook(() => useBinding(new PassthroughSubject() as never))).toThrow(
    "useBinding: state must be a published property or a CurrentValueSubject",
  );
});
