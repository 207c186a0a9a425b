import { expect, test } from "vitest";
import { startExample } from "./example";

test("without a name it lists the examples", async () => {
  const { code, stdout } = await startExample("").ended;
  expect(code).toBe(0);
  expect(stdout.match(/(?<=^ {2})\w+/gm)).toEqual(["import", "tokens", "prices", "workers", "inspect"]);
});

test("an unknown name is an error, with the list", async () => {
  const { code, stdout, stderr } = await startExample("improt").ended;
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toMatch(/^There is no example called "improt".*\n {2}import /s);
});

test("a bad option is an error, with the good ones", async () => {
  const { code, stderr } = await startExample("tokens --rate fast").ended;
  expect(code).toBe(2);
  expect(stderr).toBe(
    '--rate takes a whole number above 0, not "fast".\nOptions, with their defaults: --tokens 84 --rate 25\n',
  );
});
