import { PassthroughSubject, range } from "@sluice/core";
import { explain, snapshot } from "@sluice/inspect";
import { buffer, map, share, zip } from "@sluice/operators";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { subscribe } from "../../test/support";

test("lists stages in the order of flow, with links, demand, queues and waits", () => {
  const picture = snapshot(zip(range(0, Infinity), new PassthroughSubject()).sink());
  expect(picture.stages.map((s) => [s.id, s.name, s.role, s.demand, s.queued, s.waitingFor])).toEqual([
    [0, "range", "source", expect.anything(), 0, expect.any(String)],
    [1, "PassthroughSubject", "source", expect.anything(), 0, "a first value: nobody has sent one"],
    [2, "zip", "operator", "unlimited", 256, "a value from PassthroughSubject"],
    [3, "sink", "subscriber", "unlimited", 0, "a value from zip"],
  ]);
  expect(picture.links).toEqual([
    { from: 0, to: 2, demand: 0 },
    { from: 1, to: 2, demand: 256 },
    { from: 2, to: 3, demand: "unlimited" },
  ]);
  expect(picture.causes).toEqual([
    { stage: 1, reason: "PassthroughSubject waits for a first value: nobody has sent one." },
  ]);
  expect(JSON.parse(JSON.stringify(picture))).toStrictEqual(picture);
});

test("gives the size of a buffer, and the lead of a shared stream", () => {
  const subject = new PassthroughSubject<number>();
  const buffered = subscribe(subject.pipe(buffer({ size: 50 })), 0);
  for (const n of [1, 2, 3]) subject.send(n);
  expect(snapshot(buffered).stages[1]).toMatchObject({ name: "buffer", queued: 3, capacity: 50 });

  const shared = range(0, Infinity).pipe(share({ lead: 20 }));
  subscribe(shared, 0);
  const { stages } = snapshot(subscribe(shared, 99));
  expect(stages.map(({ role }) => role)).toEqual([
    "source",
    "junction",
    "branch",
    "subscriber",
    "branch",
    "subscriber",
  ]);
  expect(stages[4]).toMatchObject({ queued: 20, capacity: 20 });
});

test("shows no value and changes nothing", () => {
  const subject = new PassthroughSubject<string>();
  const subscription = probe(subject.pipe(map((text) => text)), { demand: 1 });
  for (const text of ["secret 1", "secret 2"]) subject.send(text);
  const before = snapshot(subscription);
  expect(JSON.stringify(before) + explain(subscription)).not.toContain("secret");
  expect(snapshot(subscription)).toEqual(before);
  subscription.request(1);
  expect(subscription.values).toEqual(["secret 1", "secret 2"]);
});
