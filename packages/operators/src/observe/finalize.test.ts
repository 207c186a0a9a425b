import { create, finished, just, never, PassthroughSubject } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { prefix } from "../slice/prefix";
import { map } from "../transform/map";
import { finalize } from "./finalize";

test.each(["finished", "failure", "defect", "cancel"] as const)(
  "runs once on %s, between upstream and downstream",
  (route) => {
    const events: string[] = [];
    const subject = new PassthroughSubject<number, string>();
    const source = create<number, string>((emitter) => {
      subject.sink({ value: emitter.send, finished: emitter.finish, failure: emitter.fail });
      return () => events.push("upstream released");
    });
    const result = probe(
      source.pipe(
        map(() => {
          throw new Error("bug");
        }),
        finalize(() => events.push("finalized")),
      ),
      { receiveCompletion: ({ kind }) => events.push(kind) },
    );
    ({
      finished: subject.finish,
      failure: () => subject.fail("cut"),
      defect: () => subject.send(1),
      cancel: result.cancel,
    })[route]();
    result.cancel();
    expect(events).toEqual(["upstream released", "finalized", ...(route === "cancel" ? [] : [route])]);
  },
);

test("runs once for each subscription, also one that is cancelled at once", () => {
  const cleanup = vi.fn();
  const stream = never().pipe(finalize(cleanup), prefix(0));
  probe(stream);
  probe(stream);
  expect(cleanup.mock.calls).toEqual([[], []]);
});

test("an exception from it is reported, and the ending is unchanged", () => {
  const defects = captureDefects();
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  expect(probe(just(1).pipe(finalize(boom))).completion).toEqual(finished);
  expect(defects).toEqual([error]);
});

test("a cancellation from inside it holds back the completion", () => {
  const source = new ManualSource();
  const result = probe(source.pipe(finalize((): void => result.cancel())));
  source.finish();
  expect(result.completion).toBeUndefined();
});

test("refuses a bad argument by name", () => {
  expect(() => finalize(1 as never)).toThrow(new TypeError("finalize: cleanup must be a function, got 1"));
});
