import { CurrentValueSubject, empty, from, type Publisher, record } from "@sluice/core";
import { prefix } from "@sluice/operators";
import { assertSingle, type Single, toPromise, toResult } from "@sluice/traits";
import { expect, test } from "vitest";

test("a current-value subject through prefix(1) and assertSingle() is a Single of its value", async () => {
  const subject = new CurrentValueSubject("Ada");
  // Seen as a plain publisher, it has no trait for the compiler to keep.
  const names: Publisher<string> = subject;
  const name: Single<string> = names.pipe(prefix(1), assertSingle());

  expect(await name.pipe(toPromise())).toBe("Ada");
  subject.send("Grace");
  expect(await name.pipe(toPromise())).toBe("Grace");
});

test("where the compiler knows that it is Immediate, prefix(1) is enough", async () => {
  const name: Single<string> = new CurrentValueSubject("Ada").pipe(prefix(1));
  expect(await name.pipe(toPromise())).toBe("Ada");
});

const broken: [string, Publisher<number, string>][] = [
  ["finished without a value", empty()],
  ["emitted a second value", from([1, 2])],
  ["failed after its value", record([1], { kind: "failure", error: "offline" })],
];

test.each(broken)("a stream that %s is caught, as a defect and not a failure", async (what, publisher) => {
  await expect(publisher.pipe(assertSingle(), toResult())).rejects.toMatchObject({
    name: "TraitViolationError",
    message: `assertSingle: expected a Single, but the stream ${what}`,
  });
});
