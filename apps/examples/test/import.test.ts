import { expect, test } from "vitest";
import { rowsIn, startExample, upTo } from "./example";

/** The orders from 1 to `count`, each with the balance that booking a customer's orders in turn gives. */
function expectBooked(folder: string, count: number) {
  const rows = rowsIn(folder);
  expect(rows.map(({ id }) => id)).toEqual(upTo(count));
  const sums = {};
  expect(rows.map(({ balance }) => balance)).toEqual(
    rows.map(({ customer, cents }) => (sums[customer] = (sums[customer] ?? 0) + cents)),
  );
}

test("imports every order, and waits out a 429", async () => {
  const example = startExample("import --orders 450 --rate 100000");
  const { code, stdout, stderr } = await example.ended;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout).toMatch(/^Page 3: .* 429$/m);
  expect(stdout).toContain("Wrote 450 of 450 orders");
  expectBooked(example.folder, 450);
});

test("shows progress, and leaves a whole file after Ctrl+C", async () => {
  const example = startExample("import --orders 100000000 --rate 100000");
  await example.printed(/^[1-9]\d* of 100000000 booked/m);
  example.interrupt();
  const [, written] = await example.printed(/Wrote (\d+) of/);
  expect((await example.ended).stderr).toBe("");
  expect(Number(written)).toBeGreaterThanOrEqual(100);
  expectBooked(example.folder, Number(written));
});

test("says so if the file cannot be written", async () => {
  const { code, stderr } = await startExample("import --out no/such/folder/orders.gz").ended;
  expect(code).toBe(1);
  expect(stderr).toMatch(/^The import failed\. WriteError: .*ENOENT/);
});
