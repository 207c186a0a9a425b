import { expect, test } from "vitest";
import { describeWithNats } from "../../../test/support/nats";
import { rowsIn, startExample } from "./example";

describeWithNats("workers", () => {
  test("leave whole files after Ctrl+C", async () => {
    const example = startExample("workers --orders 100000000");
    await example.printed(/^\d{4,} of \d+ stored/m);
    example.interrupt();
    const [, stored] = await example.printed(/and stored (\d+) in/);
    expect((await example.ended).stderr).toBe("");
    expect(rowsIn(example.folder)).toHaveLength(Number(stored));
  });

  test("take over from one that is killed", async () => {
    const example = startExample("workers --orders 8000 --workers 2");
    const [, pid] = await example.printed(/Workers: (\d+)/);
    await example.printed(/^\d{3,} of \d+ stored/m);
    process.kill(Number(pid), "SIGKILL");
    expect(await example.ended).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("and stored 8000 in"),
    });
    expect(new Set(rowsIn(example.folder).map(({ id }) => id)).size).toBe(8000);
  });
});
