import { fail, just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import * as op from "../index";

const pipelines = {
  flatMap: (make) => just(1).pipe(op.flatMap(make)),
  concatMap: (make) => just(1).pipe(op.concatMap(make)),
  switchMap: (make) => just(1).pipe(op.switchMap(make)),
  exhaustMap: (make) => just(1).pipe(op.exhaustMap(make)),
  expand: (make) => just(1).pipe(op.expand(make)),
  groupBy: (make) => just(1).pipe(op.groupBy(String, make)),
  switchToLatest: (make) => just(make()).pipe(op.switchToLatest()),
  catchError: (make) => fail(1).pipe(op.catchError(make)),
  tryCatch: (make) => fail(1).pipe(op.tryCatch(make)),
};

test.each(Object.entries(pipelines))("%s names the mend for a promise or an array", (name, build) => {
  const message = (make) => probe(build(make)).completion.cause.message;
  expect(message(async () => 1)).toMatch(
    new RegExp(`^${name}: .* got a promise. Use fromPromise or mapAsync`),
  );
  expect(message(() => [1])).toMatch("got an array. Wrap it in from.");
  expect(message(() => {})).toMatch("must be a Publisher, got undefined");
});
