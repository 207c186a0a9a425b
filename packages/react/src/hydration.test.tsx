// @vitest-environment jsdom

import { ManualSource } from "@sluice/testing";
import { act, render } from "@testing-library/react";
import { renderToString } from "react-dom/server";
import { beforeEach, expect, test, vi } from "vitest";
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
