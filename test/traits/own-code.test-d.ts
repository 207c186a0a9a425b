import {
  type GenericOperator,
  lift,
  type Operator,
  Publisher,
  produce,
  Relay,
  type Shape,
  Stage,
  type Subscriber,
} from "@sluice/core";
import { autoconnect, filter, first, map, retry, timeout } from "@sluice/operators";
import { type Immediate, type Maybe, type Single, sinkSingle } from "@sluice/traits";
import { expectTypeOf } from "vitest";

declare const one: Single<number, "offline">;
declare const current: Immediate<number>;
declare const stream: Publisher<number>;

// A class declares a trait in its `extends` clause, and has none without.
class Lookup extends Publisher<number, "offline", "may be late"> {
  subscribe(subscriber: Subscriber<number, "offline">) {
    one.subscribe(subscriber);
  }
}
class Plain extends Publisher<number> {
  subscribe(subscriber: Subscriber<number>) {
    stream.subscribe(subscriber);
  }
  connect() {
    return stream.sink();
  }
}
expectTypeOf(new Lookup().pipe(map(String))).toEqualTypeOf<Single<string, "offline">>();
new Lookup().pipe(sinkSingle((result) => result.kind === "success" && result.value.toFixed()));
// @ts-expect-error it declares no trait
new Plain().pipe(sinkSingle(() => {}));
// @ts-expect-error nor does connecting it give it one
export const connected: Maybe<number> = new Plain().pipe(autoconnect());

// An operator made of others keeps what they keep, and cannot claim more.
const patient = (): GenericOperator<Error> => (upstream) => upstream.pipe(timeout(100), retry(2));
expectTypeOf(one.pipe(patient())).toEqualTypeOf<Single<number, "offline" | Error>>();
// @ts-expect-error a filter may leave it empty
export const even = (): Operator<number> => (upstream) => upstream.pipe(filter((n) => n % 2 === 0));

// So does a plain generic function, with no return type.
const head = <T, F, S extends Shape>(upstream: Publisher<T, F, S>) => upstream.pipe(first());
expectTypeOf(current.pipe(head)).toEqualTypeOf<Publisher<number, never, never>>();
expectTypeOf(stream.pipe(head)).toEqualTypeOf<Maybe<number>>();

// One made of building blocks has the shape that its signature states.
class Double<F> extends Relay<number, F> {
  protected value(n: number) {
    return this.downstream.receive(n * 2);
  }
}
class Twice<T, F> extends Stage<T, F> {
  value(value: T) {
    this.outlet.send(value);
    this.outlet.send(value);
  }
}
const double = (): Operator<number> => (upstream) => lift(upstream, (downstream) => new Double(downstream));
const twice = (): GenericOperator<never, "may emit many"> => (upstream) =>
  produce((downstream) => new Twice(downstream, upstream));
expectTypeOf(one.pipe(double())).toEqualTypeOf(one);
expectTypeOf(current.pipe(twice())).toEqualTypeOf(current);
// @ts-expect-error it may now emit many
export const still: Single<number, "offline"> = one.pipe(twice());
