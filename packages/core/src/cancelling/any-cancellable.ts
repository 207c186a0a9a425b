import { checkOptionalFunction } from "../blocks/checks";
import { runCleanup } from "../blocks/defect";
import type { Cancellable } from "../protocol";

declare global {
  // So that the declarations compile without the `esnext.disposable` library.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/**
 * A running subscription, or any other clean-up. It stops on `cancel()`, at the end of a `using` block, or with
 * the bag that it is stored in; never because it was garbage-collected.
 *
 * @example
 * ```ts
 * const bag = new CancelBag();
 * new AnyCancellable(() => console.log("closed")).store(bag);
 * bag.cancel();
 * // logs: closed
 * ```
 */
export class AnyCancellable implements Cancellable {
  // Internal rather than private: a private member would make the types of two copies incompatible.
  /** @internal What runs when this ends, by any route. Undefined once it has. */
  _cleanups: (() => void)[] | undefined;

  constructor(cleanup?: () => void) {
    checkOptionalFunction("AnyCancellable", "cleanup", cleanup);
    this._cleanups = cleanup ? [cleanup] : [];
  }

  /** @internal What `sink` returns counts too, as do those from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and must not get the rule
    const prototype = this.prototype;
    if (prototype === AnyCancellable.prototype) return "_cleanups" in Object(value);
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  }

  /** Stops the work and frees what it holds. Later calls do nothing. */
  cancel(): void {
    const cleanups = this._cleanups;
    this._cleanups = undefined;
    cleanups?.forEach(runCleanup);
  }

  /** Adds this to a `CancelBag` or a `Set`. */
  store(bag: { add(cancellable: AnyCancellable): unknown }): this {
    bag.add(this);
    return this;
  }

  [Symbol.dispose](): void {
    this.cancel();
  }
}
