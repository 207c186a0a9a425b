import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const folder = new URL("..", import.meta.url);
const classesIn = (file) =>
  readFileSync(new URL(`dist/${file}`, folder), "utf8").match(/\w+Error(?= = class)/g);

test.each([
  ["module", "await import"],
  ["commonjs", "require"],
])("as %s, the errors of both entries are of the classes that they export", (type, load) => {
  const script = `
    const [operators, main, node] = [${load}("@sluice/operators"), ${load}("@sluice/platform"), ${load}("@sluice/platform/node")];
    const check = (publisher, Class) => publisher.sink({ failure: (error) => console.log(error instanceof Class && error.name) });
    check(node.readFile("missing").pipe(main.decodeText()), node.FileError);
    check(node.readFile("LICENSE").pipe(main.decodeText(), main.jsonLines()), operators.DecodeError);
    console.log(main.DecodeError === operators.DecodeError && "shared");`;
  const output = execFileSync(process.execPath, [`--input-type=${type}`, "-e", script], { cwd: folder });
  expect(String(output).trim().split("\n").sort()).toEqual(["DecodeError", "FileError", "shared"]);
});

test("no error class is built into both CommonJS entries, which share no code", () => {
  const main = classesIn("index.cjs");
  expect(main).toContain("NetworkError");
  expect(classesIn("node.cjs").filter((name) => main.includes(name))).toEqual([]);
});
