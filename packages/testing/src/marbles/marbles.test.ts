import { fromPromise, just, Publisher, range, type Subscriber } from "@sluice/core";
import { interval, timer } from "@sluice/schedulers";
import { type MarbleTools, marbles, marblesAsync } from "@sluice/testing";
import { expect, test } from "vitest";

function failure(body: (tools: MarbleTools) => void, frameMs?: number): Error {
  try {
    marbles(body, { frameMs });
  } catch (error) {
    return error as Error;
  }
  throw new Error("The marble test passed.");
}

const lines = (body: (tools: MarbleTools) => void, frameMs?: number) =>
  failure(body, frameMs).message.split("\n");

test("values wait for the demand line, and the source's requests and subscriptions can be expected", () => {
  marbles(({ cold, expectMarbles, expectRequests, expectSubscriptions }) => {
    const source = cold("       -a-b-c-   -d-  -e");
    const demand = "            1-----{12}--!";
    const output = "            -a----(bc)-d";
    expectMarbles(source, { demand, output });
    expectRequests(source, "    1-----{12}");
    expectSubscriptions(source, "^--------!");
  });
});

test("a cold source starts with each subscriber, and a hot one with the test", () => {
  marbles(({ cold, hot, expectMarbles }) => {
    const demand = "--(^*)";
    expectMarbles(cold("a-b-c|"), { demand, output: "--a-b-c|" });
    const live = hot("a-b-c#");
    expectMarbles(live, { demand, output: "--b-c#", error: "error" });
    expectMarbles(live, "a-b-c#");
  });
});

test("values are compared by content, and two symbols may stand for equal ones", () => {
  marbles(({ cold, expectMarbles }) => {
    const source = cold("ab🙂%", { a: [new Date(1)], b: [new Date(1)], "🙂": undefined });
    expectMarbles(source, { output: "pqr%", values: { p: [new Date(1)], q: [new Date(1)], r: undefined } });
  });
});

test("frames can be long or fractional, and long waits written in milliseconds", () => {
  const values = { a: 0, b: 1, c: 2 };
  for (const frameMs of [100, 0.1]) {
    marbles(
      ({ scheduler, expectMarbles }) =>
        expectMarbles(interval(frameMs * 2, { scheduler }), {
          demand: "*------!",
          output: "--a-b-c",
          values,
        }),
      { frameMs },
    );
  }
  marbles(({ scheduler, expectMarbles }) =>
    expectMarbles(timer(5000, { scheduler }), { output: "5000ms (a|)", values }),
  );
});

test("promises settle within their frame under marblesAsync", async () => {
  const promised = fromPromise(async () => "a");
  await marblesAsync(({ expectMarbles }) => expectMarbles(promised, { demand: "--1", output: "--(a|)" }));
  await expect(marblesAsync(({ expectMarbles }) => expectMarbles(promised, "-(a|)"))).rejects.toThrow(
    "at 0 ms",
  );
});

test("a failure shows the diagrams aligned, with a caret at the first difference", () => {
  expect(
    lines(({ cold, expectMarbles }) =>
      expectMarbles(cold("-a-b-c--d|"), { demand: "1----*", output: "-a---b-c|" }),
    ),
  ).toEqual([
    "The diagrams differ at 5 ms.",
    "",
    "  demand:   1----*   ----",
    "  expected: -a---b   -c|-",
    "  actual:   -a---(bc)--d|",
    "                 ^",
  ]);
});

test("a failure explains unknown values, other errors, long gaps and times between frames", () => {
  const wrongValue = lines(({ expectMarbles }) => expectMarbles(range(0, 1), "(0|)"));
  expect(wrongValue.slice(3)).toEqual(["  actual:   (z|)", "            ^", '  z = 0, where 0 = "0"']);
  expect(
    lines(({ cold, expectMarbles }) => expectMarbles(cold("#"), { output: "#", error: "x" })).at(-1),
  ).toBe('  ≠ = failure "error", where # = failure "x"');
  expect(lines(({ cold, expectMarbles }) => expectMarbles(cold("a 900ms b"), "a"))[3]).toBe(
    "  actual:   a 900ms b",
  );
  expect(lines(({ cold, expectMarbles }) => expectMarbles(cold("5ms a"), "a"), 10)[3]).toBe(
    "  actual:   - @5ms a",
  );
});

test("wrong requests and subscriptions fail", () => {
  for (const [tool, diagram] of [
    ["expectRequests", "1"],
    ["expectSubscriptions", "^!"],
  ] as const) {
    const error = failure((tools) => {
      const source = tools.cold("--|");
      tools.expectMarbles(source, "--|");
      tools[tool](source, diagram);
    });
    expect(error.name).toBe("MarbleError");
  }
});

test("the stack starts at the line of the expectation that failed", () => {
  const top = (error: Error) => error.stack?.match(/^ +at .*?([\w.]+:\d+):\d+\)?$/m)?.[1];
  let here = new Error();
  const error = failure(({ expectMarbles }) => {
    expectMarbles(just("a"), "(a|)");
    here = [new Error(), expectMarbles(just("a"), "(b|)")][0] as Error;
  });
  expect(top(error)).toMatch(/^marbles\.test\.ts:/);
  expect(top(error)).toBe(top(here));
});

test("a publisher that ignores the demand line fails, whatever the diagram says", () => {
  class Rude extends Publisher<string> {
    subscribe(subscriber: Subscriber<string>) {
      subscriber.receiveSubscription({ request() {}, cancel() {} });
      subscriber.receive("a");
    }
  }
  expect(failure(({ expectMarbles }) => expectMarbles(new Rude(), { demand: "-", output: "a" })).name).toBe(
    "ProtocolError",
  );
});

test.each<[string, (tools: MarbleTools) => unknown]>([
  ["cold: this group is not closed\n  -(ab\n   ^", ({ cold }) => cold("-(ab")],
  ["no time passes inside a group", ({ cold }) => cold("(a-b)")],
  ['")" means nothing here', ({ cold }) => cold("a)")],
  ["nothing can follow the completion", ({ hot }) => hot("a|b")],
  ['each symbol must be a key of the values, got "b"', ({ cold }) => cold("ab", { a: 1 })],
  ['"a" means nothing here', ({ expectMarbles }) => expectMarbles(just(1), { demand: "a", output: "" })],
  ["nothing before its ^", ({ expectMarbles }) => expectMarbles(just(1), { demand: "1^", output: "" })],
  ["made by this test's cold or hot", ({ expectRequests }) => expectRequests(just(1), "1")],
  ["the test expects nothing", () => {}],
  ["needs marblesAsync", async () => {}],
])("refuses a bad test: %s", (message, body) => {
  expect(failure(body).message).toContain(message);
});
