import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, test } from "vitest";
import { dropUntil } from "./drop-until";
import { prefixUntil } from "./prefix-until";

describe.each([
  ["prefixUntil", prefixUntil],
  ["dropUntil", dropUntil],
])("%s", (name, operator) => {
  function start(demand = Infinity) {
    const source = new ManualSource<number>();
    const trigger = new ManualSource<void, string>();
    return { source, trigger, result: probe(source.pipe(operator(trigger)), { demand }) };
  }

  test("releases the trigger when upstream ends or downstream cancels", () => {
    const ended = start();
    ended.source.finish();
    const abandoned = start();
    abandoned.result.cancel();
    expect([ended.trigger.cancelled, abandoned.trigger.cancelled, abandoned.source.cancelled]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test("passes on the trigger's defect", () => {
    const { source, trigger, result } = start();
    trigger.defect("bug");
    expect([result.completion, source.cancelled]).toEqual([{ kind: "defect", cause: "bug" }, true]);
  });

  test("refuses a bad argument by name", () => {
    expect(() => operator(Promise.resolve() as never)).toThrow(`${name}: trigger must be a Publisher`);
  });
});
