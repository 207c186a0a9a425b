import type { Shape } from "../protocol";
import type { Publisher } from "./publisher";

/**
 * The values of a publisher type, or of any in a union of them.
 *
 * @example
 * ```ts
 * const names = from(["Ada", "Grace"]);
 * const name: OutputOf<typeof names> = "Edsger";
 * ```
 */
export type OutputOf<P extends Publisher<unknown, unknown>> = P["~types"]["output"];

/**
 * The failures of a publisher type, or of any in a union of them.
 *
 * @example
 * ```ts
 * const guarded = never().pipe(timeout(1000));
 * const explain = (error: FailureOf<typeof guarded>) => error.message;
 * ```
 */
export type FailureOf<P extends Publisher<unknown, unknown>> = P["~types"]["failure"];

/**
 * What a publisher type, or any in a union of them, might do.
 *
 * @example
 * ```ts
 * const delayed = just(1).pipe(delay(10));
 * const shape: ShapeOf<typeof delayed> = "may be late";
 * ```
 */
export type ShapeOf<P extends Publisher<unknown, unknown>> = P["~types"]["shape"];

/**
 * A step of `pipe` from `Input` values to `Output` values. It keeps upstream's failures and shape, and may add
 * to each.
 *
 * @example
 * ```ts
 * const lengths = (): Operator<string, number> => (upstream) => upstream.pipe(map((text) => text.length));
 * ```
 */
export type Operator<Input, Output = Input, AddedFailure = never, AddedShape extends Shape = never> = <
  F,
  S extends Shape,
>(
  upstream: Publisher<Input, F, S>,
) => Publisher<Output, F | AddedFailure, S | AddedShape>;

/**
 * An {@link Operator} that works on values of any type and keeps that type.
 *
 * @example
 * ```ts
 * const traced = (): GenericOperator => (upstream) => upstream.pipe(print("trace"));
 * ```
 */
export type GenericOperator<AddedFailure = never, AddedShape extends Shape = never> = <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F | AddedFailure, S | AddedShape>;
