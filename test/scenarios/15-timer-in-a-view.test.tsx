// @vitest-environment jsdom

import { autoconnect, makeConnectable } from "@sluice/operators";
import { useOnReceive } from "@sluice/react";
import { interval } from "@sluice/schedulers";
import { TestScheduler } from "@sluice/testing";
import { act, render } from "@testing-library/react";
import { StrictMode, useState } from "react";
import { beforeEach, expect, test } from "vitest";
import { watchReact } from "../support/react";

beforeEach(watchReact);

test("views share one connectable timer, which stops when the last one goes", () => {
  const scheduler = new TestScheduler();
  const ticks = interval(1000, { scheduler }).pipe(makeConnectable(), autoconnect());

  function Clock() {
    const [seconds, setSeconds] = useState(0);
    useOnReceive(ticks, (tick) => setSeconds(tick + 1));
    return <p>{seconds} s</p>;
  }

  const early = render(<Clock />, { wrapper: StrictMode });
  act(() => scheduler.advance(2000));
  expect(early.container.textContent).toBe("2 s");

  const late = render(<Clock />, { wrapper: StrictMode });
  expect(scheduler.pending).toBe(1);
  early.unmount();
  act(() => scheduler.advance(1000));
  expect(late.container.textContent).toBe("3 s");

  late.unmount();
  expect(scheduler.pending).toBe(0);
});
