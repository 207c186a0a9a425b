import { create, finished, just } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { race } from "../index";

test.each(["-a-b|", "-|", "-#"])("the first to emit or end wins: %s", (winner) => {
  marbles(({ cold, expectMarbles, expectSubscriptions }) => {
    const loser = cold("--x|");
    expectMarbles(race(loser, cold(winner)), winner);
    expectSubscriptions(loser, "^!");
  });
});

test("the winner is picked without demand, and then asked for what downstream asks", () => {
  const [a, b] = [new ManualSource(), new ManualSource()];
  const out = probe(race(a, b), { demand: 0 });
  b.send(1);
  expect([a.requests, a.cancelled, out.values]).toEqual([[1], true, []]);
  out.request(3);
  expect([out.values, b.requests]).toEqual([[1], [1, 2]]);
});

test("demand added before there is a winner reaches it", () => {
  const [a, b] = [new ManualSource(), new ManualSource()];
  const out = probe(race(a, b), { demand: 2 });
  out.request(2);
  for (const n of [1, 2, 3, 4, 5]) a.send(n);
  expect(out.values).toEqual([1, 2, 3, 4]);
});

test("a synchronous winner keeps later inputs unsubscribed", () => {
  const later = new ManualSource();
  expect([probe(race(just(1), later)).values, later.subscriptions]).toEqual([[1], 0]);
});

test.each(["send", "finish", "fail"])(
  "a loser's %s, caused by cancelling another, is not heard",
  (method) => {
    const [winner, echo] = [new ManualSource(), new ManualSource()];
    const out = probe(
      race(
        winner,
        create(() => () => echo[method]("echo")),
        echo,
      ),
    );
    winner.send("won");
    expect([out.values, out.completion, echo.subscribers]).toEqual([["won"], undefined, 0]);
  },
);

test("no inputs finish at once, and a bad one is refused", () => {
  expect(probe(race()).completion).toEqual(finished);
  expect(() => race(Promise.resolve())).toThrow("race: argument 1 must be a Publisher, got object");
});
