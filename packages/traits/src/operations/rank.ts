/** A node of the dependency graph. Each edge is in the sets of both its ends. */
export interface Ranked {
  /** Above the rank of each of its dependencies, which is possible only while there is no cycle. */
  rank: number;
  readonly dependencies: ReadonlySet<Ranked> | undefined;
  readonly dependents: ReadonlySet<Ranked> | undefined;
}

/** Yields the far end of each edge that can be reached from `start`, and returns the nodes. */
function* walk(start: Ranked, direction: "dependencies" | "dependents"): Generator<Ranked, Set<Ranked>> {
  // Iterating a set also visits what is added meanwhile.
  const seen = new Set([start]);
  for (const node of seen) {
    for (const next of node[direction] ?? []) {
      seen.add(next);
      yield next;
    }
  }
  return seen;
}

/** Moves `nodes` above (1) or below (-1) `limit`, keeping their order. */
function move(nodes: Set<Ranked>, sign: 1 | -1, limit: number): void {
  for (const node of [...nodes].sort((a, b) => sign * (a.rank - b.rank))) {
    limit = sign * Math.max(sign * node.rank, sign * limit + 1);
    node.rank = limit;
  }
}

/**
 * Ranks `dependent` above `dependency`, or returns `false` if making it wait would close a cycle. It searches from
 * both in turn and moves the side that runs out first, so a long chain is cheap to build in any order.
 */
export function rankAbove(dependent: Ranked, dependency: Ranked): boolean {
  if (dependent.rank > dependency.rank) return true;
  if (dependent === dependency) return false;
  const later = walk(dependent, "dependents");
  const earlier = walk(dependency, "dependencies");
  for (;;) {
    const up = later.next();
    const down = earlier.next();
    if (up.value === dependency || down.value === dependent) return false;
    if (up.done) move(up.value, 1, dependency.rank);
    else if (down.done) move(down.value, -1, dependent.rank);
    else continue;
    return true;
  }
}
