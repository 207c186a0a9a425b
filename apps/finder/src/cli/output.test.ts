import { expect, test } from "vitest";
import { terminalLine } from "./output";

const query = { text: "x", matchCase: true };
const match = (text: string) => ({ kind: "match" as const, path: "a", line: 1, text });

test("a terminal gets colour", () => {
  expect(terminalLine(query, true)(match("axb"))).toBe(
    "\x1b[35ma\x1b[0m:\x1b[32m1\x1b[0m:a\x1b[1;31mx\x1b[0mb\n",
  );
});

test("a terminal gets no control characters from a file, and a huge line only around the match", () => {
  const format = terminalLine(query, false);
  expect(format(match("\tx\x1b[2J"))).toBe("a:1:\tx\uFFFD[2J\n");
  expect(format(match(`${"a".repeat(5000)}x`))).toBe(`a:1:…${"a".repeat(100)}x\n`);
});
