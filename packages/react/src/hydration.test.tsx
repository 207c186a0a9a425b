// @vitest-environment jsdom

import { CurrentValueSubject, ObservableObject } from "@sluice/core";
import { ActivityTracker, map } from "@sluice/operators";
import { ServerState, useBinding, useObservedObject, usePublisher } from "@sluice/react";
import { ManualSource } from "@sluice/testing";
import { act, render } from "@testing-library/react";
import { type ReactNode, Suspense, useEffect } from "react";
import { renderToString } from "react-dom/server";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { modes, watchReact } from "../../../test/support/react";
import { Page } from "../../../test/support/react-page";

beforeEach(watchReact);

test.each(modes)("hydrates the server's markup and comes alive, $mode", ({ wrapper }) => {
  const [source, owned] = [new ManualSource<string>(), new ManualSource<string>()];
  const page = <Page source={source} owned={owned} />;
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(page);
  const paragraph = container.firstChild;
  const onRecoverableError = vi.fn();

  const { unmount } = render(page, { container, wrapper, hydrate: true, onRecoverableError });
  expect([source.subscribers, owned.subscribers]).toEqual([3, 1]);
  act(() => {
    source.send("live");
    owned.send("own");
  });

  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(container.firstChild).toBe(paragraph);
  expect(container.textContent).toBe("subject 7 live model model own success");
  unmount();
  expect([source.subscribers, owned.subscribers]).toEqual([0, 0]);
});

describe.each(modes)("state that changes before a Suspense boundary has hydrated, $mode", ({ wrapper }) => {
  class Row extends ObservableObject {
    text = this.published("");
  }

  class Model extends ObservableObject {
    #title = this.published("");
    rows = this.published([new Row()]);
    byId = this.published(new Map([[1, new Row()]]));
    chosen = this.published(new Set([new Row()]));
    panes = Object.freeze({ left: new Row() });
    ring: unknown[] = [];
    activity = new ActivityTracker();

    get title() {
      return this.#title.value;
    }

    retitle(title: string) {
      this.#title.value = title;
      const rows = [...this.rows.value, ...this.byId.value.values(), ...this.chosen.value, this.panes.left];
      for (const row of rows) row.text.value = title;
      this.ring = [];
      this.ring.push(this.ring, this.panes.left);
    }
  }

  type State = { subject: CurrentValueSubject<string>; model: Model };

  const hooks: Record<string, (state: State) => ReactNode> = {
    "a subject": ({ subject }) => usePublisher(subject),
    "a binding": ({ subject }) => useBinding(subject)[0],
    "a pipeline": ({ subject }) => usePublisher(subject.pipe(map((text) => `${text}`))),
    "a tracker": ({ model }) => (usePublisher(model.activity.isActive) ? "client" : "server"),
    "a getter of an observed object": ({ model }) => useObservedObject(model).title,
    "its nested objects": ({ model }) => useObservedObject(model).rows.value.map((row) => row.text.value),
    "those in a map": ({ model }) => useObservedObject(model).byId.value.get(1)?.text.value,
    "those in a set": ({ model }) => [...useObservedObject(model).chosen.value].map((row) => row.text.value),
    "a set that is asked for a member": ({ model }) => {
      const { chosen, title } = useObservedObject(model);
      return [...chosen.value, ...model.chosen.value].every((row) => chosen.value.has(row)) && title;
    },
    "those in a plain object": ({ model }) => useObservedObject(model).panes.left.text.value,
    "those in an array that holds itself": ({ model }) =>
      (useObservedObject(model).ring[1] as Row).text.value,
    "its property, in another hook": ({ model }) =>
      usePublisher((useObservedObject(model).rows.value[0] as Row).text),
  };

  test.each(Object.entries(hooks))("leaves what was typed, and is then shown: %s", async (_, useText) => {
    const state = { subject: new CurrentValueSubject(""), model: new Model() };
    const set = (text: string) => {
      state.subject.value = text;
      state.model.retitle(text);
    };
    let loading: Promise<void> | undefined;
    let load = () => {};

    function Late() {
      if (loading) throw loading;
      return (
        <label>
          {useText(state)}
          <input />
        </label>
      );
    }
    function App() {
      useEffect(() => {
        set("client");
        state.model.activity.begin();
      }, []);
      return (
        <ServerState of={[state.subject]}>
          <ServerState of={[state.model]}>
            <Suspense>
              <Late />
            </Suspense>
          </ServerState>
        </ServerState>
      );
    }

    set("server");
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(<App />);
    const input = container.querySelector("input");
    loading = new Promise((resolve) => {
      load = resolve;
    });
    const onRecoverableError = vi.fn();
    render(<App />, { container, wrapper, hydrate: true, onRecoverableError });
    expect([container.textContent, state.subject.value]).toEqual(["server", "client"]);

    loading = undefined;
    await act(async () => load());
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect([container.textContent, container.querySelector("input") === input]).toEqual(["client", true]);
  });
});
