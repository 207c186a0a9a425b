import { CurrentValueSubject, just } from "@sluice/core";
import { map, prepend } from "@sluice/operators";
import { usePublisher } from "@sluice/react";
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
  expect(html).toBe("<p>subject 7 initial model model model loading</p>");
  expect([source.subscriptions, owned.subscribers, vi.getTimerCount()]).toEqual([0, 0, 0]);
});

test("an Immediate without an initial value is read, and what follows its value never starts", () => {
  const rest = new ManualSource<number>();
  const state = new CurrentValueSubject(2);
  const View = () =>
    [
      usePublisher(state.asPublisher()),
      usePublisher(state.pipe(map((n) => n * 2))),
      usePublisher(rest.pipe(prepend(just(6)))),
    ].join(" ");
  expect(renderToString(<View />)).toBe("2 4 6");
  expect(rest.subscriptions).toBe(0);
});

test("a defect in place of an Immediate's value is thrown by the render", () => {
  const broken = just(1).pipe(
    map((): number => {
      throw new Error("bug");
    }),
  );
  const View = () => usePublisher(broken);
  expect(() => renderToString(<View />)).toThrow("bug");
});
