import { fork, share } from "@sluice/operators";
import fc from "fast-check";
import * as rx from "rxjs";
import { type Library, rxLibrary, sluiceLibrary } from "./pipelines";
import { type Source, SYNCHRONOUS_SOURCES, TIMED_SOURCES } from "./sources";
import { STEPS, type Step, type StepName } from "./steps";
import { mix, type Stream, TICK, type World } from "./world";

interface Unary {
  step: StepName;
  n: number;
}

/** Takes an earlier node through some steps. */
interface Edge {
  /** How many nodes back, counted round. */
  back: number;
  steps: Unary[];
}

/** A node is shared. It joins two or three edges, which often come from one node. */
interface Node {
  first: Edge;
  joins: { step: StepName; n: number; edge: Edge }[];
}

/** Shared sources and the nodes built on them, as data. The last node is the result. */
export interface Graph {
  sources: Source[];
  nodes: Node[];
  lead: number;
}

export interface GraphKind {
  sources: readonly Source["source"][];
  fails: boolean;
  /** The most nodes. With one, the graph is a single diamond. */
  size: number;
  along(step: Step, name: StepName): boolean;
  joinedBy(step: Step, name: StepName): boolean;
}

export const ALL_SOURCES = [...SYNCHRONOUS_SOURCES, ...TIMED_SOURCES];

export function graphs(kind: GraphKind): fc.Arbitrary<Graph> {
  const names = (takes: Step["takes"], allows: GraphKind["along"]) =>
    fc.noBias(
      fc.constantFrom(
        ...(Object.keys(STEPS) as StepName[]).filter(
          (name) =>
            STEPS[name].takes === takes && (kind.fails || !STEPS[name].fails) && allows(STEPS[name], name),
        ),
      ),
    );
  // A filter is what makes one branch need more values than another.
  const step = fc.oneof(names(undefined, kind.along), fc.constant("filter" as const));
  const edge = fc.record({
    back: fc.constantFrom(0, 0, 0, 1, 2),
    steps: fc.array(fc.record({ step, n: fc.nat(3) }), { maxLength: 2 }),
  });
  const join = fc.record({ step: names("other", kind.joinedBy), n: fc.nat(3), edge });
  const source = fc.record({
    source: fc.constantFrom(...kind.sources),
    // On both sides of the window of 256 and the usual lead of 1,024, and several times each.
    length: fc.noBias(
      fc.oneof(fc.nat(7), fc.constantFrom(20, 257, 600, 800), fc.constantFrom(300, 1025, 3500)),
    ),
    seed: fc.nat(999),
    fails: kind.fails ? fc.constantFrom(false, false, true) : fc.constant(false),
  });
  return fc.record({
    sources: fc.array(source, { minLength: 1, maxLength: Math.min(kind.size, 2) }),
    nodes: fc.array(fc.record({ first: edge, joins: fc.array(join, { minLength: 1, maxLength: 2 }) }), {
      minLength: 1,
      maxLength: kind.size,
    }),
    lead: fc.noBias(fc.constantFrom(1, 7, 300, 1024)),
  });
}

/** @param within - Shares a node among whatever `rest` builds on it. */
function build<S>(library: Library<S>, graph: Graph, within: (node: S, rest: (shared: S) => S) => S): S {
  let places = 0;
  const apply = (upstream: S, { step, n }: Unary, other: S, salt: number) =>
    library.apply(STEPS[step], upstream, {
      n,
      ms: 1 + (mix(salt, n) % TICK) + TICK / 4,
      other,
      inner: () => other,
    });
  const follow = (built: S[], { back, steps }: Edge, salt: number) =>
    steps.reduce(
      (stream, step, index) => apply(stream, step, stream, mix(salt, index)),
      built.at(-1 - (back % built.length)) as S,
    );
  const makers = [
    ...graph.sources.map((source, index) => () => library.source(source, index + 1)),
    ...graph.nodes.map(({ first, joins }) => {
      const salt = ++places * 10;
      return (built: S[]) =>
        joins.reduce(
          (stream, join, index) =>
            apply(stream, join, follow(built, join.edge, salt + 1 + index), salt + 5 + index),
          follow(built, first, salt),
        );
    }),
  ];
  const from = (built: S[]): S => {
    const node = (makers[built.length] as (built: S[]) => S)(built);
    return built.length === makers.length - 1 ? node : within(node, (shared) => from([...built, shared]));
  };
  return from([]);
}

export function graphToSluice(graph: Graph, world: World, by: "share" | "fork" = "share"): Stream {
  const { lead } = graph;
  return build(sluiceLibrary(world, false), graph, (node, rest) =>
    by === "share" ? rest(node.pipe(share({ lead }))) : node.pipe(fork(rest, { lead })),
  );
}

/** The graph with nothing shared: each use of a node runs it anew, and so gets all its values. */
export function unsharedSluice(graph: Graph, world: World): Stream {
  return build(sluiceLibrary(world, false), graph, (node, rest) => rest(node));
}

export function graphToRx(graph: Graph, extras: Parameters<typeof rxLibrary>[0]) {
  return build(rxLibrary(extras), graph, (node, rest) => rest(node.pipe(rx.share())));
}
