/** The state of an outlet is one word, so that the fast path of `send` is one test. */
// biome-ignore lint/suspicious/noConstEnum: a bundler turns constants into variables, but these into literals
export const enum State {
  /** Downstream is inside `receive`, or has no subscription yet. Nothing may be delivered. */
  BUSY = 1,
  /** Values are waiting. */
  QUEUED = 2,
  /** The stream has its completion, or was cancelled. It takes no more values. */
  SEALED = 4,
  /** Demand is finite and has to be counted. */
  COUNTING = 8,
  /** Something was left for `drain` to do. */
  DIRTY = 16,
  /** The supplier is owed a `pull`. */
  WANTED = 32,
  /** The supplier is inside `pull`. */
  PULLING = 64,
  /** The supplier has not begun. */
  NEW = 128,
  /** The supplier is inside `begin`. */
  BEGINNING = 256,
  /** A value cannot simply be handed on. */
  NOT_FLOWING = BUSY | QUEUED | SEALED | COUNTING,
  /** A call into the stage, or out of it, is on the stack. */
  AT_WORK = BUSY | PULLING | BEGINNING,
}
