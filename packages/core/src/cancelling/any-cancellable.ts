import { refuse } from "../checks/checks";
import { CLEANUPS } from "../copies";
import { runCleanup } from "../defects/defect";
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
  /** @internal */
  declare [CLEANUPS]: (() => void)[] | undefined;
  /** @internal */
  _wrapped?: Cancellable | undefined = undefined;

  /** @param cleanup - A function to call, or something to cancel. */
  constructor(cleanup?: (() => void) | Cancellable) {
    if (cleanup === undefined) this[CLEANUPS] = [];
    else if (typeof cleanup === "function") this[CLEANUPS] = [cleanup];
    else if (typeof cleanup?.cancel === "function") this[CLEANUPS] = [() => cleanup.cancel()];
    else refuse("AnyCancellable", "cleanup", "a function or a Cancellable", cleanup);
    if (typeof cleanup === "object") this._wrapped = cleanup;
    this.cancel = this.cancel.bind(this);
  }

  /** @internal What `sink` returns counts too, as do those from another copy of this package. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and must not get the rule
    const prototype = this.prototype;
    if (prototype === AnyCancellable.prototype) return CLEANUPS in Object(value);
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  }

  /** Stops the work and frees what it holds. Later calls do nothing. It works detached. */
  cancel(): void {
    const cleanups = this[CLEANUPS];
    this[CLEANUPS] = this._wrapped = undefined;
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

  /** @internal Where the inspector looks for running stages. A function shows it none. */
  "~holds"?(): Iterable<object> {
    return this._wrapped ? [this._wrapped] : (this[CLEANUPS] ?? []);
  }
}
