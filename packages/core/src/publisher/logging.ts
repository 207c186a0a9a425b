import { type Labelled, showChain } from "../graph/label";

/**
 * Has Node, Deno and Bun log each instance of `base` as its chain. Written as a method, with its computed key, this
 * would keep the class in bundles that never use it.
 */
export function loggedAsChain<Base extends { prototype: object }>(base: Base): Base {
  Object.defineProperty(base.prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value(this: Labelled) {
      return `Publisher(${showChain(this)})`;
    },
    writable: true,
  });
  return base;
}
