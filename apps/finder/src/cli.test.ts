import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { beforeAll, expect, test } from "vitest";
import { haystack, makeFolder } from "../test/folder";
import { buildProgram, checkout } from "../test/programs";

let cli: string;
beforeAll(() => {
  cli = buildProgram("cli");
});

function run(command: string, args: string[], cwd: string, env = {}) {
  const options = { cwd, env: { ...process.env, INIT_CWD: "", ...env }, maxBuffer: 2 ** 26, timeout: 30_000 };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

const finder = (args: string[], cwd = checkout, env = {}) => run(process.execPath, [cli, ...args], cwd, env);

function expectSameAsGrep(args: string[], cwd: string) {
  const sorted = ({ status, stdout }) => ({ status, lines: stdout.split("\n").sort() });
  const expected = sorted(run("grep", ["-rnF", ...args], cwd));
  expect(expected.status).toBe(0);
  expect(sorted(finder(args, cwd))).toEqual(expected);
}

test.each([[["subscriber"]], [["(...args"]], [["--", "--"]], [["-i", "ASYNCSCHEDULER"]]])(
  "gives the lines of grep -rnF %j on the source of RxJS",
  (args) => expectSameAsGrep([...args, "node_modules/rxjs/src"], checkout),
);

test("prints paths as grep does, and like it follows only the link that it is given", () => {
  const folder = makeFolder({ "d/a": "x\n", "d/e/b": "x\n" });
  symlinkSync("d/e", join(folder, "link"));
  symlinkSync("a", join(folder, "d/file-link"));
  symlinkSync("..", join(folder, "d/loop"));
  symlinkSync("nowhere", join(folder, "d/broken"));
  symlinkSync("/dev/zero", join(folder, "d/device"));
  execFileSync("mkfifo", [join(folder, "d/fifo")]);
  for (const path of [[], ["."], ["d//"], ["link"], ["link/.."], [folder]])
    expectSameAsGrep(["x", ...path], folder);
});

test("searches one file, and sums up on standard error", () => {
  expect(finder(["b", "f.txt"], makeFolder({ "f.txt": "a\nb\n" }))).toEqual({
    status: 0,
    stdout: "f.txt:2:b\n",
    stderr: "1 matching line, 1 file read (4 B)\n",
  });
});

test("exits with 1 when nothing matches", () => {
  expect(finder(["x"], makeFolder({ a: "y", b: "x\0" }))).toEqual({
    status: 1,
    stdout: "",
    stderr: "0 matching lines, 2 files read (3 B), 1 skipped as binary\n",
  });
});

test("with no arguments, searches the checkout for demand", () => {
  const { status, stdout } = finder([]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^packages\/core\/src\/protocol\.ts:\d+:.*demand/m);
  expect(stdout).not.toMatch(/^node_modules/m);
});

test("takes a folder from where npm was run, but ignores the INIT_CWD of another script", () => {
  const folder = makeFolder({ "d/a": "x" });
  expect(finder(["x", "d"], checkout, { INIT_CWD: folder }).stdout).toBe("d/a:1:x\n");
  expect(finder(["x", "d"], folder, { INIT_CWD: checkout }).stdout).toBe("d/a:1:x\n");
});

test("--limit stops the reading itself", () => {
  const folder = makeFolder({ a: "x\n".repeat(1_000_000), b: "x\n" });
  expect(finder(["--limit", "2", "x"], folder)).toEqual({
    status: 0,
    stdout: "a:1:x\na:2:x\n",
    stderr: "2 matching lines, 1 file read (65.5 kB), stopped at the limit\n",
  });
});

test("--help explains itself", () => {
  expect(finder(["--help"])).toEqual({
    status: 0,
    stdout: expect.stringContaining("--limit <n>"),
    stderr: "",
  });
});

test.each([
  [["x", "missing"], "missing: no such file or directory"],
  [["x", "/dev/zero"], "/dev/zero: not a regular file or a folder"],
  [["--limit", "1.5", "x"], '--limit must be a whole number from 0 up, got "1.5"'],
  [["x", "--limit"], "argument missing"],
  [["->"], "unknown option ->. To search for a text that starts with a dash, put -- before it"],
  [["two", "words", "."], 'unexpected argument "."'],
  [["a\nb"], "the text has a line break"],
])("refuses %j with exit code 2", (args, message) => {
  const { status, stdout, stderr } = finder(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^finder: .*\n$/);
  expect(stderr).toContain(message);
});

test("reports an unreadable file and folder, and goes on", () => {
  const folder = makeFolder({ "d/a": "x", "d/c": "x" });
  chmodSync(join(folder, "d/a"), 0);
  mkdirSync(join(folder, "d/b"), 0);
  // Root can read anything, so it runs a copy of the program as nobody.
  copyFileSync(cli, join(folder, "cli.mjs"));
  const dropRoot = "data:text/javascript,if (process.getuid() === 0) process.setuid(65534)";
  const result = run(process.execPath, ["--import", dropRoot, "cli.mjs", "x", "d"], folder);
  chmodSync(join(folder, "d/b"), 0o700);
  expect(result).toEqual({
    status: 2,
    stdout: "d/c:1:x\n",
    stderr:
      "finder: d/a: permission denied\nfinder: d/b: permission denied\n1 matching line, 2 files read (1 B), 2 errors\n",
  });
});

test("does not search the file that it writes to", () => {
  const folder = makeFolder({ a: "x" });
  const { status, stderr } = run("sh", ["-c", '"$0" "$1" x --limit 9 > out', process.execPath, cli], folder);
  expect([status, readFileSync(join(folder, "out"), "utf8")]).toEqual([2, "a:1:x\n"]);
  expect(stderr).toContain("finder: out: is also the output");
});

test("ends quietly when the pipe closes", async () => {
  const child = spawn(process.execPath, [cli, "needle", makeFolder(haystack(10, 10_000))]);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
});
