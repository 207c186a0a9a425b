import { future } from "@sluice/core";
import { TestScheduler } from "@sluice/testing";
import { type Single, single, toResult } from "@sluice/traits";
import { expect, test } from "vitest";

/** A callback API whose answer takes 100 ms, and whose requests can be withdrawn. */
class Geocoder {
  readonly clock = new TestScheduler();
  requests = 0;

  locate(place: string, callback: (error: Error | null, latitude: number) => void) {
    this.requests++;
    return this.clock.schedule(
      () => callback(place === "Oslo" ? null : new Error("unknown place"), 59.9),
      100,
    );
  }
}

const eager = (geocoder: Geocoder, place: string): Single<number, Error> =>
  future((resolve, reject) => {
    geocoder.locate(place, (error, latitude) => (error ? reject(error) : resolve(latitude)));
  });

const lazy = (geocoder: Geocoder, place: string): Single<number, Error> =>
  single((resolve, reject) => {
    const request = geocoder.locate(place, (error, latitude) => (error ? reject(error) : resolve(latitude)));
    return () => request.cancel();
  });

const OSLO = { kind: "success", value: 59.9 };

test("a future starts at once and once, outlives a cancellation, and keeps its result", async () => {
  const geocoder = new Geocoder();
  const oslo = eager(geocoder, "Oslo");
  expect(geocoder.requests).toBe(1);

  oslo.sink({ failure() {} }).cancel();
  const early = oslo.pipe(toResult());
  geocoder.clock.run();
  expect([await early, await oslo.pipe(toResult())]).toEqual([OSLO, OSLO]);
  expect(geocoder.requests).toBe(1);
});

test("a single starts for each subscriber, and cancelling withdraws that one's request", async () => {
  const geocoder = new Geocoder();
  const oslo = lazy(geocoder, "Oslo");
  expect(geocoder.requests).toBe(0);

  oslo.sink({ failure() {} }).cancel();
  const kept = oslo.pipe(toResult());
  expect([geocoder.requests, geocoder.clock.pending]).toEqual([2, 1]);
  geocoder.clock.run();
  expect(await kept).toEqual(OSLO);
});

test.each([eager, lazy])("the callback's error is the failure of %o", async (wrap) => {
  const geocoder = new Geocoder();
  const result = wrap(geocoder, "Atlantis").pipe(toResult());
  geocoder.clock.run();
  expect(await result).toEqual({ kind: "failure", error: new Error("unknown place") });
});
