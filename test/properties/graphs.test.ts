// `RUNS=250 vitest run test/properties/graphs --testTimeout 0` tries 100,000 graphs.
import fc from "fast-check";
import * as rx from "rxjs";
import { expect, test } from "vitest";
import { type Pace, paces, take, UNLIMITED } from "./drive";
import {
  ALL_SOURCES,
  type Graph,
  type GraphKind,
  graphs,
  graphToRx,
  graphToSluice,
  unsharedSluice,
} from "./graphs";
import { settings } from "./pipelines";
import { SYNCHRONOUS_SOURCES } from "./sources";
import type { Step } from "./steps";
import { World } from "./world";

async function run(graph: Graph, pace: Pace, by: "share" | "fork" = "share") {
  const world = new World();
  return take(graphToSluice(graph, world, by), world, pace);
}

function runRx(graph: Graph) {
  const scheduler = new rx.VirtualTimeScheduler(undefined, Infinity);
  const result = { values: [] as unknown[], completion: undefined as unknown };
  let comparable = true;
  graphToRx(graph, { scheduler, differs: () => (comparable = false) }).subscribe({
    next: (value) => result.values.push(value),
    error: (error) => (result.completion = { kind: "failure", error }),
    complete: () => (result.completion = { kind: "finished" }),
  });
  scheduler.flush();
  fc.pre(comparable);
  return result;
}

/** As text, which is far quicker to compare. */
const exactly = (result) => JSON.stringify(result);
const inAnyOrder = ({ values, completion }) => exactly({ values: values.toSorted(), completion });

const steady = (step: Step) => step.pace === undefined && step.rx !== undefined;
const atOnce = (step: Step) => steady(step) && !step.timed;
/** These subscribe later, when a timed source has gone on without them. */
const inTurn = (step: Step, name: string) => step.restarts || /^(subscribeOn|retry|expand)/.test(name);
const TIMELINE = ["timeline", "timers"] as const;

const ALIKE: Record<string, [GraphKind, (result) => string]> = {
  "zips and concatenations of synchronous sources": [
    {
      sources: SYNCHRONOUS_SOURCES,
      fails: false,
      size: 3,
      along: atOnce,
      joinedBy: (step) => atOnce(step),
    },
    exactly,
  ],
  "zips of timed sources": [
    {
      sources: TIMELINE,
      fails: false,
      size: 3,
      along: (step, name) => steady(step) && !inTurn(step, name),
      joinedBy: (_, name) => name.startsWith("zip"),
    },
    exactly,
  ],
  "merges of synchronous sources": [
    {
      sources: SYNCHRONOUS_SOURCES,
      fails: false,
      size: 3,
      along: (step) => atOnce(step) && step.orderless === true,
      joinedBy: (step) => step.rx !== undefined && step.orderless === true,
    },
    inAnyOrder,
  ],
  "merges of timed sources": [
    {
      sources: TIMELINE,
      fails: false,
      size: 3,
      along: (step, name) => steady(step) && step.orderless === true && !inTurn(step, name),
      joinedBy: (_, name) => name === "merge",
    },
    inAnyOrder,
  ],
};

test.each(Object.entries(ALIKE))("%s give RxJS's values at any pace", async (_, [kind, shown]) => {
  const property = fc.asyncProperty(graphs(kind), paces, async (graph, pace) => {
    const expected = shown(runRx(graph));
    expect(shown(await run(graph, UNLIMITED))).toBe(expected);
    expect(shown(await run(graph, pace))).toBe(expected);
  });
  await fc.assert(property, settings(50));
});

test("two branches of a synchronous source give RxJS's values at any pace, whatever joins them", async () => {
  const diamonds = graphs({
    sources: SYNCHRONOUS_SOURCES,
    fails: false,
    size: 1,
    along: atOnce,
    joinedBy: (step) => step.rx !== undefined && !step.timed && step.pace !== "matters",
  }).map((graph) => ({
    ...graph,
    nodes: graph.nodes.map((node) => ({ ...node, joins: node.joins.slice(0, 1) })),
  }));
  const property = fc.asyncProperty(diamonds, paces, async (graph, pace) => {
    const expected = runRx(graph);
    expect(exactly(await run(graph, UNLIMITED))).toBe(exactly(expected));
    const shown = graph.nodes[0].joins[0].step === "merge" ? inAnyOrder : exactly;
    expect(shown(await run(graph, pace))).toBe(shown(expected));
  });
  await fc.assert(property, settings(50));
});

test("no branch of a fork misses a value, from any source and at any pace", async () => {
  const along = (step: Step, name: string) =>
    step.pace === undefined && !step.restarts && !/^(retry|expand|share|autoconnect)/.test(name);
  const kind = { sources: ALL_SOURCES, fails: false, along };
  // An outer fork cannot know of a branch that an inner one is going to start late.
  const forks = fc.oneof(
    graphs({ ...kind, size: 1, joinedBy: (step) => step.pace === undefined }),
    graphs({
      ...kind,
      size: 3,
      along: (step, name) => along(step, name) && name !== "subscribeOn",
      joinedBy: (_, name) => name.startsWith("zip"),
    }),
  );
  const property = fc.asyncProperty(forks, paces, async (graph, pace) => {
    const world = new World();
    const expected = await take(unsharedSluice(graph, world), world, UNLIMITED);
    expect(exactly(await run(graph, pace, "fork"))).toBe(exactly(expected));
  });
  await fc.assert(property, settings(50));
});

test("every graph comes to its end, whatever its steps, failures and pace", async () => {
  const any = graphs({ sources: ALL_SOURCES, fails: true, size: 3, along: () => true, joinedBy: () => true });
  const property = fc.asyncProperty(any, paces, async (graph, pace) => {
    expect((await run(graph, pace)).completion).toBeDefined();
  });
  await fc.assert(property, settings(100));
});
