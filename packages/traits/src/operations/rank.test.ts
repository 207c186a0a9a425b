import fc from "fast-check";
import { expect, test } from "vitest";
import { rankAbove } from "./rank";

const nodes = (length, Edges = Set) =>
  Array.from({ length }, () => ({ rank: 0, dependencies: new Edges(), dependents: new Edges() }));
const reaches = (from, to) => from === to || [...from.dependencies].some((next) => reaches(next, to));
function link(dependent, dependency) {
  dependent.dependencies.add(dependency);
  dependency.dependents.add(dependent);
}

test("agrees with a plain search on random graphs", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { maxLength: 40, size: "max" }), (edges) => {
      const graph = nodes(10);
      for (const [a, b] of edges) {
        const cyclic = !rankAbove(graph[a], graph[b]);
        expect(cyclic).toBe(reaches(graph[b], graph[a]));
        if (!cyclic) link(graph[a], graph[b]);
        expect(
          graph.every(({ rank, dependencies }) => [...dependencies].every((node) => node.rank < rank)),
        ).toBe(true);
      }
    }),
    { seed: 1 },
  );
});

test.each([
  ["forwards", (a, b) => a - b, 3],
  ["backwards", (a, b) => b - a, 3],
  ["by joining equal halves", (a, b) => (a & -a) - (b & -b), 16],
])("a chain built %s visits few nodes per link", (_, order, most) => {
  let visits = 0;
  class Counted extends Set {
    override [Symbol.iterator]() {
      visits++;
      return this.values();
    }
  }
  const chain = nodes(2 ** 13, Counted);
  for (const index of [...chain.keys()].slice(1).sort(order)) {
    rankAbove(chain[index], chain[index - 1]);
    link(chain[index], chain[index - 1]);
  }
  // Links that the chain already implies need no search.
  for (let index = 2; index < chain.length; index++)
    expect(rankAbove(chain[index], chain[index - 2])).toBe(true);
  expect(visits / chain.length).toBeLessThanOrEqual(most);
  expect(rankAbove(chain[0], chain.at(-1))).toBe(false);
});
