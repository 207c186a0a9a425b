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
  // Members are internal rather than private: a private one would make the types of two copies incompatible.
  /** @internal */
  _ended = false;
  /** @internal */
  _cleanups: (() => void)[] | undefined = undefined;

  constructor(cleanup?: () => void) {
    checkOptionalFunction("AnyCancellable", "cleanup", cleanup);
    if (cleanup) this._onEnd(cleanup);
  }

  /** Stops the work and frees what it holds. Later calls do nothing. */
  cancel(): void {
    const cleanups = this._cleanups;
    this._ended = true;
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

  /** @internal Runs `cleanup` when this ends by any route, or now if it has. */
  _onEnd(cleanup: () => void): void {
    if (this._ended) cleanup();
    else if (this._cleanups) this._cleanups.push(cleanup);
    else this._cleanups = [cleanup];
  }
}
