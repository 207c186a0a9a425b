import { readdirSync } from "node:fs";
import { join } from "node:path";
import { TestScheduler } from "@sluice/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { captureDefects } from "../support/defects";
import { compile, exported } from "./compile";
import { operatorsPage, sourcesPage } from "./docs";
import { play, scriptsOf } from "./inputs";
import { observe, paces } from "./observe";
import { expand } from "./row";
import { makeScope } from "./scope";
import { ANY, IMMEDIATE, MAYBE, SHAPES, SINGLE, typeOf, within } from "./shapes";
import { table } from "./table";

// TRAIT_RUNS=2000 TRAIT_SEED=7 vitest run test/traits --testTimeout 0 searches further.
const RUNS = Number(process.env.TRAIT_RUNS ?? 200);
const SEED = Number(process.env.TRAIT_SEED ?? 1);

const rows = table.flatMap((group) => group.rows.map((row) => expand(group, row)));
const scripts = new Map(SHAPES.map((shape) => [shape, scriptsOf(shape)]));

/** Throws if a run shows a possibility that `gives` rules out. Returns those that it allows and no run showed. */
async function audit({
  expression,
  inputs,
  accepts,
  gives,
  trusts = ANY,
  defects,
  waits,
}): Promise<string[]> {
  const build = compile(expression);
  const cases = inputs
    .filter(({ a }) => accepts(a) && within(a, trusts))
    .map((input) => ({ ...input, seen: 0 }));
  for (const [index, each] of cases.entries()) {
    const claimed = gives(each.a, each.b);
    const run = fc.record({
      a: scripts.get(each.a),
      b: scripts.get(each.b),
      choice: fc.constantFrom(0, 1, 2, 3),
      paces,
    });
    const property = fc.asyncProperty(run, async ({ a, b, choice, paces }) => {
      const scheduler = new TestScheduler();
      const scope = makeScope(scheduler, play(a, scheduler), choice);
      const publisher = build(scope, play(a, scheduler), play(b, scheduler));
      const outcome = await observe(publisher, scheduler, paces, waits);
      each.seen |= outcome.seen;
      if (!defects && outcome.defects.length > 0) throw outcome.defects[0];
      if (!within(outcome.seen, claimed)) {
        const given = `a: ${typeOf(each.a)}, b: ${typeOf(each.b)}`;
        throw new Error(`${expression} ${typeOf(outcome.seen & ~claimed)}, for ${given}`);
      }
    });
    const numRuns = Math.ceil(RUNS / Math.min(cases.length, 8) / (waits === "io" ? 10 : 1));
    await fc.assert(property, {
      seed: SEED * 100 + index,
      numRuns,
      unbiased: true,
      includeErrorInReport: true,
    });
  }
  return cases.flatMap(({ a, b }) => {
    // An input of a narrower shape is also one of this shape.
    const narrower = cases.filter((other) => within(other.a, a) && within(other.b, b));
    const unseen = narrower.reduce((left, { seen }) => left & ~seen, gives(a, b));
    return unseen ? [`${typeOf(unseen)}, for a: ${typeOf(a)}, b: ${typeOf(b)}`] : [];
  });
}

test("every source and operator has a row", async () => {
  // The conformance cases already say which exports are neither.
  const folder = join(import.meta.dirname, "../conformance");
  const files = readdirSync(folder).filter((file) => /(?<!\.test)\.ts$/.test(file));
  const modules = await Promise.all(files.map((file) => import(/* @vite-ignore */ join(folder, file))));
  const known = new Set([
    ...modules.flatMap((module) => module.notPublishers ?? []),
    ...rows.map(({ name }) => name),
  ]);
  expect(Object.keys(exported).filter((name) => !known.has(name))).toEqual([]);
});

test("docs/operators.md and docs/sources.md are up to date", async () => {
  await expect(operatorsPage()).toMatchFileSnapshot("../../docs/operators.md");
  await expect(sourcesPage()).toMatchFileSnapshot("../../docs/sources.md");
});

describe("has the traits that it claims, and no others", () => {
  test.for(rows.filter(({ gives }) => gives).map((row) => [row.code, row]))("%s", async ([, row]) => {
    const reported = captureDefects();
    const unseen = await audit(row);
    expect(reported).toEqual([]);
    if (!row.cautious) expect(unseen, "possibilities that no run showed").toEqual([]);
  });
});

test("a chain of operators has the traits that its rows add up to", async () => {
  const reported = captureDefects();
  const usable = rows
    .filter(({ gives, waits, defects, trusts }) => gives && !waits && !defects && !trusts)
    // This source never stops, and would hold up a reducer for ever.
    .filter(({ name }) => name !== "always")
    .map((row) => ({ ...row, build: compile(row.expression), [fc.toStringMethod]: () => row.expression }));
  const input = fc.constantFrom(...SHAPES).chain((shape) => fc.tuple(fc.constant(shape), scripts.get(shape)));
  const link = fc.tuple(fc.constantFrom(...usable), input, fc.constantFrom(0, 1, 2, 3));
  const asInput = exported.map((value) => (typeof value === "number" ? value % 4 : 1));

  const chains = fc.array(link, { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(input, chains, paces, async ([first, script], chain, paces) => {
    const scheduler = new TestScheduler();
    let shape = first;
    let publisher = play(script, scheduler);
    for (const [row, [b, script], choice] of chain) {
      if (!row.accepts(shape)) continue;
      const scope = makeScope(scheduler, play(script, scheduler), choice);
      publisher = row.build(scope, publisher, play(script, scheduler)).pipe(asInput);
      shape = row.gives(shape, b);
    }
    const { seen, defects } = await observe(publisher, scheduler, paces);
    return defects.length === 0 && within(seen, shape);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS * 10, unbiased: true });
  expect(reported).toEqual([]);
});

describe("the audit catches", () => {
  const claim = (code, gives, more = {}) => audit(expand({ kind: "steps" }, { code, gives, ...more }));

  test.each([
    ["a second value", "repeat(2)", (a) => a, "may emit many"],
    [
      "a finish in a later task",
      "append(timer(1, { scheduler }).pipe(ignoreOutput()))",
      (a) => a,
      "may emit many",
    ],
    ["a failure after the value", "append(fail(error))", (a) => a, "may emit many"],
    [
      "an empty finish for a late subscriber",
      "makeConnectable(), connected",
      (a) => a | SINGLE,
      "may be empty",
    ],
    ["a value after the first request", "receiveOn(scheduler)", (a) => a, "may be late"],
  ])("%s", async (_, code, gives, possibility) => {
    await expect(claim(code, gives)).rejects.toThrow(`"${possibility}", for a: never`);
  });

  test("a type that is weaker than it could be", async () => {
    expect(await claim("map(fn)", (a) => a | MAYBE | IMMEDIATE)).not.toEqual([]);
  });
});
