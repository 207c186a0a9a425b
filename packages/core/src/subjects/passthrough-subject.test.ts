import { type BufferOptions, defect, finished, OverflowError, PassthroughSubject, range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";

test("a subscriber gets what is sent after it came, and a late one only the completion", () => {
  const subject = new PassthroughSubject<number | undefined>();
  subject.send(1);
  const subscriber = probe(subject);
  subject.send(undefined);
  subject.finish();
  const late = probe(subject, { demand: 0 });
  expect([subscriber.values, late.values, late.completion]).toEqual([[undefined], [], finished]);
});

test.each<[BufferOptions | undefined, number[]]>([
  [undefined, [0, 1, 2, 3, 4]],
  [{ size: 4 }, [0, 1, 2, 3, 4]],
  [{ size: 2, whenFull: "dropOldest" }, [0, 3, 4]],
  [{ size: 2, whenFull: "dropNewest" }, [0, 1, 2]],
  [{ size: 0, whenFull: "dropNewest" }, [0]],
  [{ size: 0, whenFull: "dropOldest" }, [0]],
])("with %j, a slow subscriber gets %j and a fast one everything", (buffer, expected) => {
  const subject = new PassthroughSubject<number>(buffer);
  const slow = probe(subject, { demand: 1 });
  const fast = probe(subject);
  range(0, 5).subscribe(subject);
  slow.request(Infinity);
  expect([slow.values, slow.completion]).toEqual([expected, finished]);
  expect(fast.values).toEqual([0, 1, 2, 3, 4]);
});

test("overflow ends only the subscriber that is behind, at once", () => {
  const subject = new PassthroughSubject<number>({ size: 2 });
  const slow = probe(subject, { demand: 0 });
  const fast = probe(subject);
  range(0, 4).subscribe(subject);
  const overflow = { name: "OverflowError", message: expect.stringMatching(/limit of 2 .*size.*whenFull/) };
  expect(slow.completion).toMatchObject({ kind: "defect", cause: overflow });
  expect(fast.values).toEqual([0, 1, 2, 3]);
});

test("the default limit is 1,048,576 values", () => {
  const subject = new PassthroughSubject<number>();
  const subscriber = probe(subject, { demand: 0 });
  for (let n = 0; n < 1_048_576; n++) subject.send(n);
  expect(subscriber.completion).toBeUndefined();
  subject.send(0);
  expect(subscriber.completion).toEqual(defect(new OverflowError(1_048_576)));
});

test("handlers that send faster than they are served end in an overflow", () => {
  const subject = new PassthroughSubject();
  const overflowed = vi.fn();
  subject.sink({
    value() {
      for (let count = 0; count < 1000; count++) subject.send();
    },
    defect: overflowed,
  });
  subject.send();
  expect(overflowed.mock.calls).toEqual([[expect.any(OverflowError)]]);
});

test("a value sent from a handler is not dropped while there is demand for it", () => {
  const subject = new PassthroughSubject<number>({ size: 0, whenFull: "dropNewest" });
  const subscriber = probe(subject, { demand: 3, receive: (n) => subject.send(n + 1) });
  subject.send(1);
  expect(subscriber.values).toEqual([1, 2, 3]);
});

test.each([
  [5, /^PassthroughSubject: options must be an object, got 5/],
  [null, /options must be an object, got null/],
  [{ size: 1.5 }, /size must be a whole number .*, got 1.5/],
  [{ whenFull: "drop" }, /whenFull must be .*, got "drop"/],
])("refuses %j", (buffer, message) => {
  expect(() => new PassthroughSubject(buffer as never)).toThrow(message);
});
