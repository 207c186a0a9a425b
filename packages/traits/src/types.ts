import type { Publisher, Result, Shape } from "@sluice/core";

/**
 * Gives one value and finishes straight after it, or fails without a value.
 *
 * @example
 * ```ts
 * const double = (n: number): Single<number, RangeError> =>
 *   n < 0 ? fail(new RangeError("negative")) : just(n * 2);
 * ```
 */
export type Single<Output, Failure = never> = Publisher<Output, Failure, "may be late">;

/**
 * A {@link Single} that may also finish without a value.
 *
 * @example
 * ```ts
 * const lookUp = (cache: Map<string, number>, key: string): Maybe<number> => fromNullable(cache.get(key));
 * ```
 */
export type Maybe<Output, Failure = never> = Publisher<Output, Failure, "may be late" | "may be empty">;

/**
 * Has given a value or a failure by the time the first request returns. Anything may follow.
 *
 * @example
 * ```ts
 * const volume: Immediate<number> = new CurrentValueSubject(3);
 * ```
 */
export type Immediate<Output, Failure = never> = Publisher<Output, Failure, "may emit many">;

/**
 * How a {@link Maybe} turned out: a value, a failure, or a finish without a value.
 *
 * @example
 * ```ts
 * const describe = (result: MaybeResult<number>) => (result.kind === "success" ? `${result.value}` : "none");
 * ```
 */
export type MaybeResult<Value, Failure = never> = Result<Value, Failure> | { kind: "finished" };

// No publisher is a string, so the compiler rejects an intersection with one of these sentences, and prints it.

/** Lets a publisher of shape `S` through only if it is a {@link Maybe}. */
export type NeedsMaybe<S extends Shape> = "may emit many" extends S
  ? "This stream may emit many values. Add first(), last(), collect() or assertSingle() before this step."
  : unknown;

/** Lets a publisher of shape `S` through only if it is a {@link Single}. */
export type NeedsSingle<S extends Shape> = "may emit many" extends S
  ? NeedsMaybe<"may emit many">
  : "may be empty" extends S
    ? "This stream may be empty. Add replaceEmpty(), replaceEmptyWithError() or assertSingle() before this step."
    : unknown;
