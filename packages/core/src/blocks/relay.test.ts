import { type Completion, defect, finished, just, lift, Relay, type Subscriber } from "@sluice/core";
import { ManualSource, type ProbeOptions, probe } from "@sluice/testing";
import { expect, test } from "vitest";

/** Halves even numbers, drops odd ones, finishes at 0 and throws for a negative one or a failure of "throw". */
class Halve extends Relay<number, string> {
  protected value(n: number) {
    if (n < 0) throw "bug";
    if (n === 0) return this.end(finished);
    return n % 2 ? 1 : this.downstream.receive(n / 2);
  }

  protected override completion(completion: Completion<string>) {
    if (completion.kind === "failure" && completion.error === "throw") throw "bug";
    super.completion(completion);
  }
}

function open(options?: ProbeOptions<number, string>) {
  const source = new ManualSource<number, string>();
  const halves = lift(source, (downstream: Subscriber<number, string>) => new Halve(downstream));
  return { source, subscriber: probe(halves, options) };
}

test("passes demand on, with one more for each value dropped, and a cancel", () => {
  const { source, subscriber } = open({ demand: 2, receive: () => 3 });
  source.send(1);
  source.send(4);
  subscriber.cancel();
  expect([source.requests, subscriber.values, source.cancelled]).toEqual([[2, 1, 3], [2], true]);
});

test.each([
  [0, finished],
  [-1, defect("bug")],
])("at %d it cancels upstream, then ends with %j", (value, expected) => {
  const log: unknown[] = [];
  const { source } = open({ receiveCompletion: (completion) => void log.push(source.cancelled, completion) });
  source.send(value);
  expect(log).toEqual([true, expected]);
});

test.each([
  ["cut", { kind: "failure", error: "cut" }],
  ["throw", defect("bug")],
])("a failure of %j arrives as %j", (error, expected) => {
  const { source, subscriber } = open();
  source.fail(error);
  expect(subscriber.completion).toEqual(expected);
});

test("an exception from making the relay is a defect", () => {
  const broken = lift(just(1), () => {
    throw "bug";
  });
  expect(probe(broken).completion).toEqual(defect("bug"));
});
