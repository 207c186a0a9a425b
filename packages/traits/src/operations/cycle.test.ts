import fc from "fast-check";
import { expect, test } from "vitest";
import { closesCycle } from "./cycle";

const nodes = (length, Edges = Set) =>
  Array.from({ length }, () => ({ dependencies: new Edges(), dependents: new Edges() }));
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
        const cyclic = closesCycle(graph[a], graph[b]);
        expect(cyclic).toBe(reaches(graph[b], graph[a]));
        if (!cyclic) link(graph[a], graph[b]);
      }
    }),
    { seed: 1 },
  );
});

test.each([
  ["forwards", (a, b) => a - b, 2],
  ["backwards", (a, b) => b - a, 2],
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
    closesCycle(chain[index], chain[index - 1]);
    link(chain[index], chain[index - 1]);
  }
  expect(visits / chain.length).toBeLessThanOrEqual(most);
  expect(closesCycle(chain[0], chain.at(-1))).toBe(true);
});
