// @vitest-environment jsdom

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { ObservableObject, PassthroughSubject } from "@sluice/core";
import { map, replaceError, switchMap } from "@sluice/operators";
import { fetchJson } from "@sluice/platform";
import { useStateObject } from "@sluice/react";
import { fireEvent, render } from "@testing-library/react";
import { StrictMode } from "react";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { watchReact } from "../support/react";

beforeEach(watchReact);

/** Serves one greeting on loopback, then only errors. */
async function serveGreeting(): Promise<string> {
  let requests = 0;
  const server = createServer((_, response) => {
    response.statusCode = ++requests === 1 ? 200 : 500;
    response.end(JSON.stringify({ text: "Hello" }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const loadGreeting = (url: string) =>
  fetchJson(url, z.object({ text: z.string() })).pipe(
    map((body) => body.text),
    replaceError("Unavailable"),
  );

test("a view model assigns a fetch to a published property", async () => {
  const url = await serveGreeting();

  class GreetingModel extends ObservableObject {
    text = this.published("Nothing yet");

    load() {
      loadGreeting(url).assign(this.text);
    }
  }

  function Greeting() {
    const model = useStateObject(() => new GreetingModel());
    return (
      <button type="button" onClick={() => model.load()}>
        {model.text.value}
      </button>
    );
  }

  const view = render(<Greeting />, { wrapper: StrictMode });
  fireEvent.click(view.getByText("Nothing yet"));
  fireEvent.click(await view.findByText("Hello", {}, { timeout: 30_000 }));
  expect(await view.findByText("Unavailable", {}, { timeout: 30_000 })).toBe(view.container.firstChild);
});

test("in the input/output form, a subject's send is the button's handler", async () => {
  const url = await serveGreeting();

  class GreetingModel extends ObservableObject {
    input = { load: new PassthroughSubject() };
    output = { text: this.published("Nothing yet") };

    constructor() {
      super();
      this.input.load.pipe(switchMap(() => loadGreeting(url))).assign(this.output.text);
    }
  }

  function Greeting() {
    const { input, output } = useStateObject(() => new GreetingModel());
    return (
      <button type="button" onClick={input.load.send}>
        {output.text.value}
      </button>
    );
  }

  const view = render(<Greeting />, { wrapper: StrictMode });
  fireEvent.click(view.getByText("Nothing yet"));
  fireEvent.click(await view.findByText("Hello", {}, { timeout: 30_000 }));
  expect(await view.findByText("Unavailable", {}, { timeout: 30_000 })).toBe(view.container.firstChild);
});
