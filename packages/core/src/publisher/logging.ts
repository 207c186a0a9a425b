import { type Labelled, showChain } from "../graph/label";

let done = false;

/**
 * Has Node, Deno and Bun log each publisher as its chain. As a method with a computed key, this would keep the class
 * in bundles that never use it.
 */
export function logAsChain(base: { prototype: object }): void {
  if (done) return;
  done = true;
  Object.defineProperty(base.prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value(this: Labelled) {
      return `Publisher(${showChain(this)})`;
    },
    writable: true,
  });
}
