// @vitest-environment jsdom

import { just, ObservableObject } from "@sluice/core";
import { ActivityTracker, map, trackActivity } from "@sluice/operators";
import { useObservedObject } from "@sluice/react";
import { timer } from "@sluice/schedulers";
import { TestScheduler } from "@sluice/testing";
import { act, render } from "@testing-library/react";
import { StrictMode } from "react";
import { beforeEach, expect, test } from "vitest";
import { watchReact } from "../support/react";

beforeEach(watchReact);

test("a tracker nested in a view model refreshes the view, as do objects nested in an array", () => {
  const scheduler = new TestScheduler();

  class Upload extends ObservableObject {
    state = this.published("sending");
  }

  class Uploads extends ObservableObject {
    activity = new ActivityTracker();
    items = this.published<Upload[]>([]);

    add() {
      const upload = new Upload();
      this.items.value = [...this.items.value, upload];
      timer(100, { scheduler })
        .pipe(
          map(() => "sent"),
          trackActivity(this.activity),
        )
        .assign(upload.state)
        .store(this.cancellables);
    }
  }

  const model = new Uploads();
  function UploadList() {
    const { activity, items } = useObservedObject(model);
    const states = items.value.map((upload) => upload.state.value);
    return <p>{[activity.isActive.value ? "Busy" : "Idle", ...states].join(" ")}</p>;
  }

  const view = render(<UploadList />, { wrapper: StrictMode });
  const after = (action: () => unknown) => {
    act(() => void action());
    return view.container.textContent;
  };
  expect(after(() => model.add())).toBe("Busy sending");
  scheduler.advance(50);
  expect(after(() => model.add())).toBe("Busy sending sending");
  expect(after(() => scheduler.advance(50))).toBe("Busy sent sending");
  // Each of these changes only one nested object.
  expect(after(() => model.dispose())).toBe("Idle sent sending");
  expect(after(() => model.items.value.map((upload) => just("gone").assign(upload.state)))).toBe(
    "Idle gone gone",
  );
});
