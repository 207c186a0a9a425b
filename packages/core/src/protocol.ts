/** How many more values a subscriber will take: a whole number from 0 up, or `Infinity`. */
export type Demand = number;

/** Something under way that can be stopped. `cancel` may be called any number of times and never throws. */
export interface Cancellable {
  cancel(): void;
}

/** A subscriber's handle on a publisher. */
export interface Subscription extends Cancellable {
  /** Adds to the demand. Throws a `RangeError` for a negative, fractional or `NaN` number. */
  request(demand: Demand): void;
}

/** Takes values from a publisher, as many as it has asked for. */
export interface Subscriber<Input, Failure = never> {
  // Properties, because the compiler would let a method take a narrower value or failure than it is given.
  /** Comes first and once. Values may arrive inside the first `request`. */
  receiveSubscription: (subscription: Subscription) => void;
  /** Takes one value and returns further demand. It is never re-entered. */
  receive: (value: Input) => Demand;
  /** Comes last and at most once; never after `cancel`. */
  receiveCompletion: (completion: Completion<Failure>) => void;
}

/** The expected ways for a stream to end. */
export type Ending<Failure> = { kind: "finished" } | { kind: "failure"; error: Failure };

/** How a stream ends: it finishes, fails in a way that its type names, or meets a bug. */
export type Completion<Failure> = Ending<Failure> | { kind: "defect"; cause: unknown };

/**
 * One value or one failure.
 *
 * @example
 * ```ts
 * const result: Result<number, string> = { kind: "success", value: 1 };
 * fromResult(result).sink({ value: console.log, failure: console.error });
 * // logs: 1
 * ```
 */
export type Result<Value, Failure = never> =
  { kind: "success"; value: Value } | { kind: "failure"; error: Failure };

/**
 * A clock, and a way to run tasks by it.
 *
 * @example
 * ```ts
 * const timeouts: Scheduler = {
 *   now: () => performance.now(),
 *   schedule(task, delayMs = 0) {
 *     const id = setTimeout(task, delayMs);
 *     return { cancel: () => clearTimeout(id) };
 *   },
 * };
 * just("later").pipe(receiveOn(timeouts)).sink(console.log);
 * // logs: later
 * ```
 */
export interface Scheduler {
  /** Monotonic milliseconds. */
  now(): number;
  /** Runs `task` once, no sooner than `delayMs` from now. */
  schedule(task: () => void, delayMs?: number): Cancellable;
}

/** What a publisher might do. A trait is the absence of one of these. What may be empty may also be late. */
export type Shape = "may be empty" | "may emit many" | "may be late";

/** The completion of a stream that ended normally. */
export const finished: { readonly kind: "finished" } = { kind: "finished" };
