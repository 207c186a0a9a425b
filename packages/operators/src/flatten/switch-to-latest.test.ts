import { just } from "@sluice/core";
import { marbles, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { switchToLatest } from "../index";

test("an outer that finishes before its delayed inner gives the inner's value, then the finish", () => {
  marbles(({ cold, expectMarbles }) => {
    expectMarbles(just(cold("---(x|)")).pipe(switchToLatest()), "---(x|)");
  });
});

test("only the newest inner runs, and the finish waits for the outer", () => {
  marbles(({ cold, expectMarbles, expectSubscriptions }) => {
    const [a, b] = [cold("-x--y|"), cold("-z|")];
    expectMarbles(cold("a-b----|", { a, b }).pipe(switchToLatest()), "-x-z---|");
    expectSubscriptions(a, "^-!");
  });
});

test("a value that is no publisher is a defect", () => {
  expect(probe(just(1).pipe(switchToLatest())).completion.cause).toEqual(
    new TypeError("switchToLatest: each value must be a Publisher, got 1"),
  );
});
