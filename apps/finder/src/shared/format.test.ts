import { expect, test } from "vitest";
import { formatBytes, plural } from "./format";

test("words sizes and counts", () => {
  expect([0, 999, 1000, 999_949, 999_950, 1.5e9].map(formatBytes)).toEqual([
    "0 B",
    "999 B",
    "1.0 kB",
    "999.9 kB",
    "1.0 MB",
    "1.5 GB",
  ]);
  expect([0, 1, 1_234_567].map((count) => plural(count, "file"))).toEqual([
    "0 files",
    "1 file",
    "1,234,567 files",
  ]);
});
