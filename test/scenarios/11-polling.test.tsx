// @vitest-environment jsdom

import { just, PassthroughSubject } from "@sluice/core";
import { map, merge, switchToLatest } from "@sluice/operators";
import { usePublisher } from "@sluice/react";
import { interval, timer } from "@sluice/schedulers";
import { TestScheduler } from "@sluice/testing";
import { act, fireEvent, render } from "@testing-library/react";
import { StrictMode } from "react";
import { beforeEach, expect, test } from "vitest";
import { watchReact } from "../support/react";

beforeEach(watchReact);

test("polling starts with the view, restarts on a refresh, and stops when the view goes", () => {
  const scheduler = new TestScheduler();
  const loadStatus = () => timer(100, { scheduler }).pipe(map(() => `up at ${scheduler.now()}`));

  const refresh = new PassthroughSubject();
  const status = merge(just(), interval(5000, { scheduler }), refresh).pipe(
    map(loadStatus),
    switchToLatest(),
  );

  function Status() {
    return (
      <button type="button" onClick={refresh.send}>
        {usePublisher(status, "unknown")}
      </button>
    );
  }

  expect(scheduler.pending).toBe(0);
  const view = render(<Status />, { wrapper: StrictMode });
  const after = (ms: number) => {
    act(() => scheduler.advance(ms));
    return view.container.textContent;
  };
  expect([after(0), after(100), after(5000)]).toEqual(["unknown", "up at 100", "up at 5100"]);

  fireEvent.click(view.getByText("up at 5100"));
  after(50);
  fireEvent.click(view.getByText("up at 5100"));
  expect([after(50), after(50)]).toEqual(["up at 5100", "up at 5250"]);

  view.unmount();
  expect(scheduler.pending).toBe(0);
});
