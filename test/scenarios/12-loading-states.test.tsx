// @vitest-environment jsdom

import { fail, just } from "@sluice/core";
import { flatMap } from "@sluice/operators";
import { useSingle } from "@sluice/react";
import { timer } from "@sluice/schedulers";
import { TestScheduler } from "@sluice/testing";
import type { Single } from "@sluice/traits";
import { act, fireEvent, render } from "@testing-library/react";
import { StrictMode, useState } from "react";
import { beforeEach, expect, test } from "vitest";
import { watchReact } from "../support/react";

beforeEach(watchReact);

test("a view goes through ready, loading, an error with a retry button, and loaded", () => {
  const scheduler = new TestScheduler();
  let online = false;
  const loadReport = (): Single<string, Error> =>
    timer(100, { scheduler }).pipe(
      flatMap(() => (online ? just("All is well") : fail(new Error("Offline")))),
    );

  function Report() {
    const state = useSingle(loadReport, []);
    switch (state.kind) {
      case "loading":
        return <p>Loading</p>;
      case "success":
        return <p>{state.value}</p>;
      case "failure":
        return (
          <p>
            {state.error.message}{" "}
            <button type="button" onClick={state.retry}>
              Retry
            </button>
          </p>
        );
    }
  }

  function Page() {
    const [open, setOpen] = useState(false);
    return open ? (
      <Report />
    ) : (
      <button type="button" onClick={() => setOpen(true)}>
        Ready
      </button>
    );
  }

  const view = render(<Page />, { wrapper: StrictMode });
  expect(scheduler.pending).toBe(0);
  fireEvent.click(view.getByText("Ready"));
  expect(view.container.textContent).toBe("Loading");
  act(() => scheduler.advance(100));
  expect(view.container.textContent).toBe("Offline Retry");

  online = true;
  fireEvent.click(view.getByText("Retry"));
  expect(view.container.textContent).toBe("Loading");
  act(() => scheduler.advance(100));
  expect(view.container.textContent).toBe("All is well");
});
