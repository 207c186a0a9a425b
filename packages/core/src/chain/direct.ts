/**
 * The value handler of a `sink`, which an outlet may call in place of its guard's `receive`. A sink has no demand to
 * return, and skipping that call makes a subject's `send` and a poured array about half as fast again.
 */
export interface Direct<Input> {
  /** Undefined if it is no sink, or has ended. */
  readonly _handle: ((value: Input) => void) | undefined;
  /** Takes what `_handle` threw. */
  _crash(cause: unknown): void;
}
