// Logs and the inspector show each source and operator under the name that users call it by.

import { PassThrough } from "node:stream";
import { inspect } from "node:util";
import { named, never } from "@sluice/core";
import { snapshot, trace } from "@sluice/inspect";
import * as node from "@sluice/platform/node";
import { probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { compile } from "./compile";
import { expand } from "./row";
import { makeScope } from "./scope";
import { table } from "./table";

/** Rows that go by another name than their first word. Those named `a` hand on their input and run no stage. */
const NAMES = {
  "ObservableObject: a published property": "Published",
  "ObservableObject: changes": "changes",
  "ActivityTracker: count": "ActivityTracker.count",
  "ActivityTracker: isActive": "ActivityTracker.isActive",
  "uncheckedSingle()": "a",
  "uncheckedMaybe()": "a",
  "uncheckedImmediate()": "a",
};
/** Rows that have no running stage of their own: they end as they start, or hand their subscriber on. */
const NO_STAGE =
  /^(fail|empty|fromResult|fromNullable|deferred|ActivityTracker: count|fireAndForget|makeOperation|toObservable|expose)/;

const rows = table.flatMap((group) => group.rows.map((row) => expand(group, row)));

/** What `make` logs as, and the names of the stages that run for it. */
function observe(make: () => unknown) {
  using tracing = trace();
  const made = make();
  if (made?.sink) probe(made, { demand: 0 });
  const stages = snapshot(tracing).stages.map(({ name }) => name);
  for (const running of tracing.running()) running.cancel();
  return { logged: made?.sink ? inspect(made).split(/[^\w.]+/) : undefined, stages };
}

test.for(rows.map((row) => [row.code, row]))("%s", ([code, row]) => {
  const name = NAMES[code] ?? row.name;
  const scope = makeScope(new TestScheduler(), never(), 2);
  const { logged, stages } = observe(() =>
    compile(row.expression)(scope, named("a", never()), named("b", never())),
  );
  if (row.gives) {
    expect(logged).toContain(name);
    expect(logged).not.toContain("custom");
  }
  if (!NO_STAGE.test(code)) expect(stages).toContain(name);
  // A stage that nobody named goes by its class.
  expect(stages.filter((stage) => /^[A-Z]/.test(stage) && stage !== name && stage !== "Published")).toEqual(
    [],
  );
});

test("Node's through, which the table has no row for", () => {
  const { logged, stages } = observe(() => never().pipe(node.through(() => new PassThrough())));
  expect(logged).toContain("through");
  expect(stages).toContain("through");
});
