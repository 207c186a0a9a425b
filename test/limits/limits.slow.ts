import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";

const VALUES = 1_048_576;
const RUNNING = 100_000;

/** Each flood's stated limit, and how many values it takes before the overflow if that is another number. */
const LIMITS: [name: string, limit: number, accepted?: number][] = [
  ["PassthroughSubject", VALUES],
  ["ReplaySubject(1)", VALUES],
  ["ReplaySubject(Infinity)", VALUES],
  ["nested sends", VALUES],
  ["create", VALUES],
  ["buffer", VALUES],
  // Where an operator holds upstream back, it is the subject in front of it that overflows.
  ["buffer that prefetches", VALUES, 2 * VALUES],
  ["collectByTime", VALUES],
  ["receiveOn", VALUES, VALUES + 256],
  ["zip", VALUES, VALUES + 256],
  ["concatMap", VALUES, VALUES + 1],
  ["share", VALUES],
  ["share with an unlimited replay", VALUES],
  ["share with an unlimited lead", VALUES],
  ["multicast", VALUES],
  ["delay", VALUES],
  ["flatMap", RUNNING],
  ["flatMap of delays", RUNNING],
  ["mapAsync", RUNNING],
  ["mapAsync with signals", RUNNING],
  ["mapAsync with one key", VALUES, VALUES + 1025],
  ["mapAsync with many keys", RUNNING],
  ["groupBy with many keys", RUNNING],
  ["groupBy with a slow group", VALUES, VALUES + 1025],
  ["groupBy with an unread group", VALUES, VALUES - 1],
  ["expand", VALUES],
  ["expand with many inners", RUNNING],
  ["distinct", VALUES],
  ["collectUntil", VALUES],
  ["rateLimit", VALUES, VALUES + 11],
  ["fromEvent", VALUES],
  ["fromObservable", VALUES],
  ["OperationQueue", 131_072],
];

let reports: { name: string }[];
let crash: string;

beforeAll(async () => {
  const script = fileURLToPath(new URL("floods.js", import.meta.url));
  // After a crash, the floods before it still have their reports.
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ["--max-old-space-size=256", script],
    {
      timeout: 200_000,
    },
  ).catch((error) => ({ stdout: error.stdout as string, stderr: error.message as string }));
  reports = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  crash = stderr;
}, 210_000);

test("every flood runs within a heap of 256 MB", () => {
  expect(crash).toBe("");
  expect(reports.map(({ name }) => name).sort()).toEqual(LIMITS.map(([name]) => name).sort());
});

test.for(LIMITS)("%s ends in an OverflowError at %d", ([name, limit, accepted = limit]) => {
  const report = reports.find((each) => each.name === name);
  expect(report).toEqual({ name, kind: "defect", error: "OverflowError", limit, accepted });
});
