import { existsSync, readdirSync, readlinkSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readFile } from "@sluice/platform/node";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { errorOf, eventually, scratchFolder, turns, valuesOf } from "../../test/support";

function file(content) {
  const path = join(realpathSync(scratchFolder()), "file");
  writeFileSync(path, content);
  return path;
}

test("gives the bytes in chunks, from a path, a Buffer or a URL", async () => {
  const path = file("abcdefg");
  for (const name of [path, Buffer.from(path), pathToFileURL(path)]) {
    expect((await valuesOf(readFile(name, { chunkSize: 3 }))).map(String)).toEqual(["abc", "def", "g"]);
  }
  expect(await valuesOf(readFile(file("")))).toEqual([]);
});

test("opens at the first demand, and never reads ahead", async () => {
  const path = join(scratchFolder(), "later");
  const seen = probe(readFile(path, { chunkSize: 1 }), { demand: 0 });
  await turns();
  writeFileSync(path, "ab");
  seen.request(1);
  await eventually(() => expect(seen.values).toHaveLength(1));
  await turns();
  writeFileSync(path, "XY");
  seen.request(2);
  await eventually(() => expect(seen.completion).toBeDefined());
  expect(seen.values.join("")).toBe("aY");
});

test("what cannot be read is a FileError with the code and the path", async () => {
  const folder = scratchFolder();
  const missing = join(folder, "missing");
  expect(await errorOf(readFile(missing))).toMatchObject({
    name: "FileError",
    code: "ENOENT",
    path: missing,
    message: `Cannot read ${missing}: ENOENT: no such file or directory`,
  });
  expect(await errorOf(readFile(folder))).toMatchObject({ code: "EISDIR", path: folder });
  expect((await errorOf(readFile("a\0b"))).name).toBe("FileError");
});

test.runIf(existsSync("/proc/self/fd"))(
  "the file is closed at the finish, and on a cancel at any point",
  async () => {
    const path = file("abc");
    const links = () => readdirSync("/proc/self/fd").map((descriptor) => `/proc/self/fd/${descriptor}`);
    const open = () => links().filter((link) => existsSync(link) && readlinkSync(link) === path).length;
    const publisher = readFile(path, { chunkSize: 1 });
    probe(publisher).cancel();
    const [idle, reading] = [probe(publisher, { demand: 1 }), probe(publisher, { demand: 1 })];
    await eventually(() => expect([idle.values.length, reading.values.length, open()]).toEqual([1, 1, 2]));
    idle.cancel();
    expect(open()).toBe(1);
    reading.request(1);
    reading.cancel();
    await eventually(() => expect(open()).toBe(0));
    await valuesOf(publisher);
    expect(open()).toBe(0);
  },
);

test("bad arguments are refused", () => {
  expect(() => readFile(3)).toThrow("readFile: path must be a string, a Buffer or a URL, got 3");
  expect(() => readFile("a", { chunkSize: 0 })).toThrow(RangeError);
});
