import { CurrentValueSubject, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { upTo } from "./up-to";

test("asks upstream only for what each total adds", () => {
  const source = new ManualSource<string>();
  const total = new CurrentValueSubject(2);
  const out = probe(source.pipe(upTo(total)));
  source.send("a");
  total.send(5);
  total.send(5);
  total.send(1);
  expect(source.requests).toEqual([2, 3]);
  out.cancel();
  expect(source.cancelled).toBe(true);
});

test("obeys the lower of the total and the demand", () => {
  const out = probe(range(0, Infinity).pipe(upTo(new CurrentValueSubject(3))), { demand: 2 });
  expect(out.values).toEqual([0, 1]);
  out.request(10);
  expect(out.values).toEqual([0, 1, 2]);
});
