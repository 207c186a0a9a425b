import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

// As in docs/architecture.md. Each may import only those before it.
const LAYERS =
  "protocol copies checks defects host queue cancelling graph chain publisher blocks subjects sources state fusion index".split(
    " ",
  );
const rank = (path: string) => LAYERS.indexOf(path.split(/[\\/.]/)[0]);

test("folders import one way", () => {
  const files = readdirSync(import.meta.dirname, { recursive: true, encoding: "utf8" }).filter((file) =>
    /(?<!\.test|\.test-d)\.ts$/.test(file),
  );
  const imports = files.flatMap((file) =>
    [...readFileSync(join(import.meta.dirname, file), "utf8").matchAll(/from "(\.[^"]+)"/g)].map((match) => ({
      file,
      target: join(dirname(file), match[1]),
    })),
  );
  expect(imports.length).toBeGreaterThan(100);
  expect(files.filter((file) => rank(file) < 0)).toEqual([]);
  expect(imports.filter(({ file, target }) => rank(target) > rank(file))).toEqual([]);
});
