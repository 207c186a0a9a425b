import { execFileSync } from "node:child_process";
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { collect } from "@sluice/operators";
import { toPromise } from "@sluice/traits";
import { describe, expect, test } from "vitest";
import { haystack, makeFolder } from "../../test/folder";
import type { Finding } from "../shared/messages";
import { search, Tally } from "./search";
import { rootAt } from "./walk";

const start = (folder, text, tally = new Tally(), after = undefined) =>
  search(rootAt(folder, ""), { text, matchCase: true }, tally, { after });
const findAll = (...args: Parameters<typeof start>) => start(...args).pipe(collect(), toPromise());
const show = (finding: Finding) =>
  finding.kind === "match"
    ? `${finding.path}:${finding.line}:${finding.text}`
    : `${finding.path}! ${finding.reason}`;
const find = async (...args: Parameters<typeof start>) => (await findAll(...args)).map(show);

const windows1252 = (text: string) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");
const CHUNK = 65_536;

describe("text as people save it", () => {
  const encodings = {
    "UTF-8": (text) => Buffer.from(text),
    "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
    "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "Windows-1252": windows1252,
  };

  test.each(Object.entries(encodings))("%s, with each kind of line end", async (_, encode) => {
    const file = (end) => encode(["café 5 €", "", "tea", "no end: café"].join(end));
    const folder = makeFolder({ cr: file("\r"), crlf: file("\r\n"), lf: file("\n") });
    expect(await find(folder, "café")).toEqual(
      ["cr", "crlf", "lf"].flatMap((name) => [`${name}:1:café 5 €`, `${name}:4:no end: café`]),
    );
  });

  test("Windows-1252 whose first accent comes late loses and repeats no line", async () => {
    const lines = Array.from({ length: 30_000 }, (_, i) => (i === 25_000 ? "line café €" : `line ${i}`));
    const folder = makeFolder({ a: windows1252(lines.join("\r\n")) });
    expect(await find(folder, "line")).toEqual(lines.map((text, i) => `a:${i + 1}:${text}`));
  });

  test.each([0, 1, 2, 3, 4])("a character that starts %i bytes before a chunk ends", async (before) => {
    const padding = `${"x".repeat(CHUNK - before - 1)}\n`;
    const folder = makeFolder({ legacy: windows1252(`${padding}é€ ok`), utf8: `${padding}😀€ ok` });
    expect(await find(folder, "ok")).toEqual(["legacy:2:é€ ok", "utf8:2:😀€ ok"]);
  });

  test("a stray byte does not hide the UTF-8 after it", async () => {
    const folder = makeFolder({ log: Buffer.concat([Buffer.of(0x78, 0xff, 0x0a), Buffer.from("café\n")]) });
    expect(await find(folder, "café")).toEqual(["log:2:café"]);
  });

  test.runIf(process.platform === "linux")("a name that is not UTF-8", async () => {
    const folder = makeFolder();
    writeFileSync(windows1252(`${folder}/café`), "x");
    expect(await find(folder, "x")).toEqual(["café:1:x"]);
  });
});

test("skips binary files after one chunk, and .git and node_modules only below the folder", async () => {
  const folder = makeFolder({
    ".git/config": "x",
    ".hidden": "x",
    "a/node_modules/b/index.js": "x",
    binary: `x\n\0${"x\n".repeat(CHUNK)}`,
    empty: "",
    utf32: Buffer.of(0xff, 0xfe, 0, 0, 0x78, 0, 0, 0),
  });
  const tally = new Tally();
  expect(await find(folder, "x", tally)).toEqual([".hidden:1:x"]);
  expect([tally.files.value, tally.binaryFiles.value, tally.bytes.value]).toEqual([4, 2, CHUNK + 9]);
  expect(await find(join(folder, "a/node_modules"), "x")).toEqual(["b/index.js:1:x"]);
});

test("reports a line past the limit, and searches the lines around it", async () => {
  const folder = makeFolder({ a: `x\r${"x".repeat(2 ** 24 + 2 * CHUNK)}\r\n${"y".repeat(2 ** 24)}\nx` });
  const all = await findAll(folder, "x");
  expect(all.map(show)).toEqual([
    "a:1:x",
    "a! line 2 is longer than 16,777,216 characters, so it is skipped",
    "a:4:x",
  ]);
  expect(await find(folder, "x", new Tally(), all[1])).toEqual(["a:4:x"]);
});

test("opens no file beyond the demand", async () => {
  const tally = new Tally();
  const findings = start(makeFolder(haystack(10, 2)), "needle", tally)[Symbol.asyncIterator]();
  for (const files of [1, 1, 2, 2, 3]) {
    await findings.next();
    expect(tally.files.value).toBe(files);
  }
  await findings.return();
});

test("reads nothing that was replaced or removed while it was paused", async () => {
  const outside = makeFolder({ "2": "x secret", secret: "x secret" });
  const folder = makeFolder({ "a/1": "x", "a/2": "x", "b/1": "x", c: "x", d: "x", e: "x", f: "x" });
  const findings = start(folder, "x")[Symbol.asyncIterator]();
  await findings.next();
  for (const name of "abcde") rmSync(join(folder, name), { recursive: true });
  symlinkSync(outside, join(folder, "a"));
  symlinkSync(outside, join(folder, "b"));
  symlinkSync(join(outside, "secret"), join(folder, "c"));
  execFileSync("mkfifo", [join(folder, "d")]);

  const rest = [];
  for await (const finding of findings) rest.push(show(finding));
  expect(rest).toEqual([
    ...["a/2", "b", "c", "d"].map((path) => `${path}! replaced during the search`),
    "e! no such file or directory",
    "f:1:x",
  ]);
});

describe("going on from a finding", () => {
  // As whole paths, these sort differently from the order of the walk.
  const paths = ["a/b/c", "a/b.txt", "a/z", "a b", "a.txt", "b/a/a", "b/c"];
  const files = Object.fromEntries(paths.map((path) => [path, "x\n\nx\n"]));

  test("gives exactly the rest, wherever it stopped", async () => {
    const folder = makeFolder(files);
    const all = await findAll(folder, "x");
    expect(all.map(({ path }) => path)).toEqual(paths.flatMap((path) => [path, path]));
    for (const [index, finding] of all.entries()) {
      expect(await findAll(folder, "x", new Tally(), finding)).toEqual(all.slice(index + 1));
    }
  });

  test("works when its file has gone, and after a problem", async () => {
    const folder = makeFolder(files);
    rmSync(join(folder, "b/a"), { recursive: true });
    expect(await find(folder, "x", new Tally(), { path: "b/a/a", line: 1 })).toEqual(["b/c:1:x", "b/c:3:x"]);
    expect(await find(folder, "x", new Tally(), { path: "a.txt" })).toEqual(["b/c:1:x", "b/c:3:x"]);
  });
});
