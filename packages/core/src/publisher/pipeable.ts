// biome-ignore-all format: one overload a line
import { defect, nobody } from "../blocks/defect";
import type { Subscriber } from "../protocol";
import { Guard } from "./guard";

export type Start = (subscriber: Subscriber<unknown, unknown>) => unknown;
type Step<From, To> = (input: From) => To;

/**
 * The part of a publisher that does not depend on its type parameters, so that the compiler builds the overloads
 * of `pipe` only once.
 */
export abstract class Pipeable {
  /** @internal Starts a stream for a subscriber that keeps the rules and never throws. */
  declare _start: Start;

  /** @internal The building blocks have a `_trusted` method, and need no guard. */
  subscribe(given: Subscriber<unknown, unknown> & { _trusted?: unknown }): unknown {
    const subscriber = given?._trusted ? given : new Guard(given);
    try {
      this._start(subscriber);
    } catch (cause) {
      subscriber.receiveSubscription(nobody);
      subscriber.receiveCompletion(defect(cause));
    }
    return subscriber;
  }

  /**
   * Passes this publisher through each function in turn. The last one may return anything.
   *
   * @example
   * ```ts
   * range(1, 6)
   *   .pipe(
   *     filter((n) => n % 2 === 1),
   *     map((n) => n * 10),
   *   )
   *   .sink(console.log);
   * // logs: 10, 30, 50
   * ```
   */
  pipe<P>(this: P): P;
  pipe<P, T1>(this: P, f1: Step<P, T1>): T1;
  pipe<P, T1, T2>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>): T2;
  pipe<P, T1, T2, T3>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>): T3;
  pipe<P, T1, T2, T3, T4>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>): T4;
  pipe<P, T1, T2, T3, T4, T5>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>): T5;
  pipe<P, T1, T2, T3, T4, T5, T6>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>): T6;
  pipe<P, T1, T2, T3, T4, T5, T6, T7>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>): T7;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>): T8;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>): T9;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>): T10;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>): T11;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>): T12;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>): T13;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>): T14;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>): T15;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>): T16;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>): T17;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>): T18;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>): T19;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>): T20;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>): T21;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>, f22: Step<T21, T22>): T22;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>, f22: Step<T21, T22>, f23: Step<T22, T23>): T23;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23, T24>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>, f22: Step<T21, T22>, f23: Step<T22, T23>, f24: Step<T23, T24>): T24;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23, T24, T25>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>, f22: Step<T21, T22>, f23: Step<T22, T23>, f24: Step<T23, T24>, f25: Step<T24, T25>): T25;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23, T24, T25, T26>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>, f22: Step<T21, T22>, f23: Step<T22, T23>, f24: Step<T23, T24>, f25: Step<T24, T25>, f26: Step<T25, T26>): T26;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23, T24, T25, T26, T27>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>, f22: Step<T21, T22>, f23: Step<T22, T23>, f24: Step<T23, T24>, f25: Step<T24, T25>, f26: Step<T25, T26>, f27: Step<T26, T27>): T27;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23, T24, T25, T26, T27, T28>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>, f22: Step<T21, T22>, f23: Step<T22, T23>, f24: Step<T23, T24>, f25: Step<T24, T25>, f26: Step<T25, T26>, f27: Step<T26, T27>, f28: Step<T27, T28>): T28;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23, T24, T25, T26, T27, T28, T29>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>, f22: Step<T21, T22>, f23: Step<T22, T23>, f24: Step<T23, T24>, f25: Step<T24, T25>, f26: Step<T25, T26>, f27: Step<T26, T27>, f28: Step<T27, T28>, f29: Step<T28, T29>): T29;
  pipe<P, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23, T24, T25, T26, T27, T28, T29, T30>(this: P, f1: Step<P, T1>, f2: Step<T1, T2>, f3: Step<T2, T3>, f4: Step<T3, T4>, f5: Step<T4, T5>, f6: Step<T5, T6>, f7: Step<T6, T7>, f8: Step<T7, T8>, f9: Step<T8, T9>, f10: Step<T9, T10>, f11: Step<T10, T11>, f12: Step<T11, T12>, f13: Step<T12, T13>, f14: Step<T13, T14>, f15: Step<T14, T15>, f16: Step<T15, T16>, f17: Step<T16, T17>, f18: Step<T17, T18>, f19: Step<T18, T19>, f20: Step<T19, T20>, f21: Step<T20, T21>, f22: Step<T21, T22>, f23: Step<T22, T23>, f24: Step<T23, T24>, f25: Step<T24, T25>, f26: Step<T25, T26>, f27: Step<T26, T27>, f28: Step<T27, T28>, f29: Step<T28, T29>, f30: Step<T29, T30>): T30;
  pipe(...steps: Step<never, unknown>[]): unknown {
    return steps.reduce((result: unknown, step) => step(result as never), this);
  }
}
