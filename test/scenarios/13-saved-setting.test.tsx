// @vitest-environment jsdom

import { ObservableObject } from "@sluice/core";
import { debounce, dropFirst } from "@sluice/operators";
import { useBinding } from "@sluice/react";
import { TestScheduler } from "@sluice/testing";
import { act, fireEvent, render } from "@testing-library/react";
import { StrictMode } from "react";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { watchReact } from "../support/react";

beforeEach(watchReact);

test("a text field is bound both ways, and saved once the typing pauses", () => {
  const scheduler = new TestScheduler();
  const storage = window.localStorage;
  storage.setItem("name", "A");
  onTestFinished(() => storage.clear());

  class Settings extends ObservableObject {
    name = this.published(storage.getItem("name") ?? "");

    constructor() {
      super();
      this.name
        .pipe(dropFirst(), debounce(500, { scheduler }))
        .sink((name) => storage.setItem("name", name))
        .store(this.cancellables);
    }
  }

  function NameField({ settings }: { settings: Settings }) {
    const [name, setName] = useBinding(settings.name);
    return <input value={name} onChange={(event) => setName(event.target.value)} />;
  }

  const settings = new Settings();
  const view = render(<NameField settings={settings} />, { wrapper: StrictMode });
  const field = view.getByDisplayValue("A");
  for (const value of ["Ad", "Ada"]) {
    fireEvent.change(field, { target: { value } });
    scheduler.advance(499);
  }
  expect([settings.name.value, storage.getItem("name")]).toEqual(["Ada", "A"]);
  scheduler.advance(1);
  expect(storage.getItem("name")).toBe("Ada");

  act(() => {
    settings.name.value = "Grace";
  });
  expect(field).toHaveProperty("value", "Grace");
});
