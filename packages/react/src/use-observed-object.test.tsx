// @vitest-environment jsdom

import { from, just, never, ObservableObject } from "@sluice/core";
import { useObservedObject } from "@sluice/react";
import { act, render, renderHook } from "@testing-library/react";
import { memo, useEffect, useLayoutEffect } from "react";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { isCollected } from "../../../test/support/gc";
import { modes, watchReact } from "../../../test/support/react";

beforeEach(watchReact);

class Item extends ObservableObject {
  label = this.published("old");
}

class List extends ObservableObject {
  item = new Item();
}

const Label = ({ list }: { list: List }) => useObservedObject(list).item.label.value;
const rename = (list: List, label: string) => void just(label).assign(list.item.label);

describe.each(modes)("$mode", ({ wrapper }) => {
  test("shows nested changes, follows a different object, and disposes neither", () => {
    const [a, b] = [new List(), new List()];
    for (const list of [a, b]) never().sink().store(list.cancellables);
    const { container, rerender, unmount } = render(<Label list={a} />, { wrapper });
    act(() => rename(a, "a"));
    expect(container.textContent).toBe("a");
    rerender(<Label list={b} />);
    expect(container.textContent).toBe("old");
    act(() => rename(b, "b"));
    expect(container.textContent).toBe("b");
    unmount();
    expect([a.cancellables.size, b.cancellables.size]).toEqual([1, 1]);
  });

  test.each([
    ["layout", useLayoutEffect],
    ["passive", useEffect],
  ])("misses no change that a %s effect makes before it subscribes", (_, useSomeEffect) => {
    const list = new List();
    function Earlier() {
      useSomeEffect(() => {
        if (list.item.label.value === "old") rename(list, "new");
      }, []);
      return null;
    }
    expect(
      render(
        <>
          <Earlier />
          <Label list={list} />
        </>,
        { wrapper },
      ).container.textContent,
    ).toBe("new");
  });

  test("leaves no subscription that would keep the object alive", async () => {
    const item = new Item();
    const showBriefly = () => {
      const list = Object.assign(new List(), { item });
      const reference = new WeakRef(list);
      const View = () => useObservedObject(reference.deref() as List).item.label.value;
      render(<View />, { wrapper }).unmount();
      return reference;
    };
    const reference = showBriefly();
    // React holds on to the last tree that it rendered.
    render(<Label list={new List()} />, { wrapper });
    expect(await isCollected(reference)).toBe(true);
    expect(item.label.value).toBe("old");
  });
});

test("renders once on mounting and once for a batch, without searching the object again", () => {
  const list = new List();
  const searched = vi.fn();
  Object.defineProperty(list, "spy", { enumerable: true, get: searched });
  const calls = vi.fn(Label);
  const View = () => calls({ list });
  render(<View />);
  searched.mockClear();
  act(() => void from("abc").assign(list.item.label));
  expect(calls).toHaveBeenCalledTimes(2);
  expect(searched).not.toHaveBeenCalled();
});

test("refuses another object", () => {
  expect(() => renderHook(() => useObservedObject({} as never))).toThrow(
    "useObservedObject: object must be an ObservableObject, got object",
  );
});

test("of 500 rows that refer to their list, only the one that changes renders, and the list", () => {
  class Row extends Item {
    constructor(readonly parent: Table) {
      super();
    }
  }
  class Table extends ObservableObject {
    rows = this.published(Array.from({ length: 500 }, () => new Row(this)));
  }
  const table = new Table();
  const rendered: ObservableObject[] = [];
  const RowView = memo(function RowView({ row }: { row: Row }) {
    rendered.push(row);
    return useObservedObject(row).label.value;
  });
  function TableView() {
    rendered.push(table);
    return useObservedObject(table).rows.value.map((row, index) => <RowView key={String(index)} row={row} />);
  }
  const { container } = render(<TableView />);
  const row = table.rows.value[1] as Row;
  rendered.length = 0;
  act(() => void just("new").assign(row.label));
  expect(rendered.map((object) => [table, row].indexOf(object as Row))).toEqual([0, 1]);
  expect(container.textContent).toMatch(/^oldnewold/);
});
