/** A node of the dependency graph. Each edge is in the sets of both its ends. */
export interface Linked {
  readonly dependencies: ReadonlySet<Linked> | undefined;
  readonly dependents: ReadonlySet<Linked> | undefined;
}

/** Yields the far end of each edge that can be reached from `start`. */
function* walk(start: Linked, direction: keyof Linked): Generator<Linked, undefined> {
  // Iterating a set also visits what is added meanwhile.
  const seen = new Set([start]);
  for (const node of seen) {
    for (const next of node[direction] ?? []) {
      seen.add(next);
      yield next;
    }
  }
}

/**
 * Whether making `dependent` wait for `dependency` would close a cycle. It searches from both in turn and stops
 * when either side runs out, so a long chain is cheap to build in any order.
 */
export function closesCycle(dependent: Linked, dependency: Linked): boolean {
  if (dependent === dependency) return true;
  const earlier = walk(dependency, "dependencies");
  for (const later of walk(dependent, "dependents")) {
    const next = earlier.next().value;
    if (next === undefined) return false;
    if (next === dependent || later === dependency) return true;
  }
  return false;
}
