import { from } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, test, vi } from "vitest";
import { compactMap } from "../filter/compact-map";
import { filter } from "../filter/filter";
import { removeDuplicates } from "../filter/remove-duplicates";
import { allSatisfy } from "../reduce/all-satisfy";
import { containsWhere } from "../reduce/contains-where";
import { reduce } from "../reduce/reduce";
import { dropWhile } from "../slice/drop-while";
import { first } from "../slice/first";
import { last } from "../slice/last";
import { prefixWhile } from "../slice/prefix-while";
import { map } from "./map";
import { scan } from "./scan";

describe.each([
  ["map", map],
  ["scan", (callback) => scan(0, callback)],
  ["filter", filter],
  ["compactMap", compactMap],
  ["removeDuplicates", removeDuplicates],
  ["first", first],
  ["last", last],
  ["prefixWhile", prefixWhile],
  ["dropWhile", dropWhile],
  ["reduce", (callback) => reduce(0, callback)],
  ["containsWhere", containsWhere],
  ["allSatisfy", allSatisfy],
])("the callback of %s", (name, operator) => {
  test("throws a defect that cancels upstream and keeps the user's error", () => {
    const error = new Error("boom");
    const boom = () => {
      throw error;
    };
    const source = new ManualSource<number>();
    const result = probe(source.pipe(operator(boom)));
    source.send(1);
    source.send(2);
    expect(result.completion?.kind === "defect" && result.completion.cause).toBe(error);
    expect(source.cancelled).toBe(true);
  });

  test("gets no `this`, and no argument but the documented ones", () => {
    const callback = vi.fn(() => 1);
    probe(from([7, 7]).pipe(operator(callback)));
    expect(callback.mock.calls[0]).toEqual(
      { scan: [0, 7], reduce: [0, 7], removeDuplicates: [7, 7] }[name] ?? [7],
    );
    expect(callback.mock.contexts[0]).toBeUndefined();
  });
});
