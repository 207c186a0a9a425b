import { ManualSource } from "@sluice/testing";
import { version } from "react";
import { version as domVersion } from "react-dom";
import { renderToString } from "react-dom/server";
import { beforeEach, expect, test, vi } from "vitest";
import { watchReact } from "../../../test/support/react";
import { Page } from "../../../test/support/react-page";

beforeEach(watchReact);

test("the tests run on the React that their project names", () => {
  const major = process.env.REACT_MAJOR ?? "19";
  expect([version, domVersion].map((name) => name.split(".")[0])).toEqual([major, major]);
});

test("the server renders current state and initial values, and leaves nothing running", () => {
  vi.useFakeTimers();
  const [source, owned] = [new ManualSource<string>(), new ManualSource<string>()];
  const html = renderToString(<Page source={source} owned={owned} />);
  expect(html).toBe("<p>subject unknown initial model model model loading</p>");
  expect([source.subscriptions, owned.subscribers, vi.getTimerCount()]).toEqual([0, 0, 0]);
});
