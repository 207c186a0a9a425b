import {
  type AnyCancellable,
  always,
  CancelBag,
  CurrentValueSubject,
  create,
  deferred,
  empty,
  type FailureOf,
  fail,
  from,
  fromAsyncIterable,
  fromNullable,
  fromPromise,
  fromResult,
  future,
  type Inlet,
  just,
  never,
  ObservableObject,
  type Outlet,
  type OutputOf,
  type OverflowError,
  PassthroughSubject,
  type Published,
  Publisher,
  type Queue,
  type Result,
  range,
  record,
  type ShapeOf,
  type Subscriber,
} from "@sluice/core";
import { filter, map } from "@sluice/operators";
import { expectTypeOf } from "vitest";

type Single<O, F = never> = Publisher<O, F, "may be late">;
type Maybe<O, F = never> = Publisher<O, F, "may be late" | "may be empty">;
type Immediate<O, F = never> = Publisher<O, F, "may emit many">;
/** A publisher's three type parameters, to compare exactly. */
declare function typesOf<P extends Publisher<unknown, unknown>>(
  publisher: P,
): [OutputOf<P>, FailureOf<P>, ShapeOf<P>];

declare const ok: boolean;
declare const risky: Single<number, Error>;

class Model extends ObservableObject {
  name = this.published("");
  count = this.published<number | undefined>(undefined);
}
const model = new Model();

// Sources state their values, failures and shape.
expectTypeOf(typesOf(just(1 as number))).toEqualTypeOf<[number, never, never]>();
expectTypeOf(typesOf(just())).toEqualTypeOf<[void, never, never]>();
expectTypeOf(typesOf(fail(new Error()))).toEqualTypeOf<[never, Error, never]>();
expectTypeOf(typesOf(empty())).toEqualTypeOf<[never, never, "may be empty" | "may be late"]>();
expectTypeOf(typesOf(never())).toEqualTypeOf<[never, never, "may be late"]>();
expectTypeOf(always(ok)).toEqualTypeOf<Immediate<boolean>>();
expectTypeOf(from(new Set([1]))).toEqualTypeOf<Publisher<number>>();
expectTypeOf(range(0, 1)).toEqualTypeOf<Publisher<number>>();
expectTypeOf(fromNullable(model.count.value)).toEqualTypeOf<Maybe<number>>();
expectTypeOf(record([1], { kind: "failure", error: new Error() })).toEqualTypeOf<Publisher<number, Error>>();
expectTypeOf(deferred(() => (ok ? just(1) : risky))).toEqualTypeOf<Single<number, Error>>();
expectTypeOf(future<number, Error>(() => {})).toEqualTypeOf<Single<number, Error>>();
expectTypeOf(fromPromise(async () => 1)).toEqualTypeOf<Single<number, unknown>>();
expectTypeOf(fromPromise(async () => 1, String)).toEqualTypeOf<Single<number, string>>();
expectTypeOf(create<number>(() => {})).toEqualTypeOf<Publisher<number>>();
expectTypeOf(new CurrentValueSubject(1).asPublisher()).toEqualTypeOf<Immediate<number>>();
expectTypeOf(typesOf(model.name)).toEqualTypeOf<[string, never, "may emit many"]>();
declare const result: Result<number, Error>;
expectTypeOf(typesOf(fromResult(result))).toEqualTypeOf<[number, Error, never]>();
declare const pages: AsyncIterable<string>;
expectTypeOf(fromAsyncIterable(pages)).toEqualTypeOf<Publisher<string, unknown>>();
expectTypeOf(fromAsyncIterable(() => pages, Number)).toEqualTypeOf<Publisher<string, number>>();
// @ts-expect-error: an async body could not return its clean-up in time
create(async () => {});

// All three parameters are covariant.
risky satisfies Maybe<number | string, unknown>;
// @ts-expect-error: it can fail
risky satisfies Single<number>;
// @ts-expect-error: it may be late
risky satisfies Immediate<number, Error>;
// @ts-expect-error: it may be empty
risky.pipe(filter((n) => n > 1)) satisfies Single<number, Error>;

// What can be written to does not widen, or its subscribers could be sent anything.
model.name satisfies Immediate<string | number>;
// @ts-expect-error: it would take a number
model.name satisfies Published<string | number>;
// @ts-expect-error: it would take a number
new CurrentValueSubject<string>("") satisfies CurrentValueSubject<string | number>;
// @ts-expect-error: it would take a failure
new PassthroughSubject<string>() satisfies PassthroughSubject<string, Error>;
declare const outlet: Outlet<string>;
declare const inlet: Inlet<string>;
declare const queue: Queue<string>;
// @ts-expect-error: it would take a number
outlet satisfies Outlet<string | number>;
// @ts-expect-error: it would take a failure
outlet satisfies Outlet<string, Error>;
// @ts-expect-error: it would take a number
inlet satisfies Inlet<string | number>;
// @ts-expect-error: it would take a failure
inlet satisfies Inlet<string, Error>;
// @ts-expect-error: it would take a number
queue satisfies Queue<string | number>;

// A failure has to be handled.
risky.sink({ value: (n) => n.toFixed(), failure: (error) => error.message });
// @ts-expect-error: no failure handler
risky.sink(() => {});
// @ts-expect-error: no failure handler
risky.sink({ value() {} });
// @ts-expect-error: no failure handler
risky.sink();
// @ts-expect-error: the wrong failure
risky.sink({ failure: (_: string) => {} });
// @ts-expect-error: the wrong value
range(0, 1).sink((_: string) => {});
// @ts-expect-error: a subscriber that takes only some of the values
from([1, "a"]).subscribe({} as Subscriber<number>);

// Assignment.
just("x").assign(model.name);
range(0, 1).assign(model.count);
just(1).assign({ x: 1 }, "x").store(new CancelBag());
model.name.pipe(map((name) => name.length)).assign(new CurrentValueSubject(0));
// @ts-expect-error: the wrong value
just(1).assign(model.name);
// @ts-expect-error: the wrong value
just("x").assign({ x: 1 }, "x");
// @ts-expect-error: no such key
just(1).assign({ x: 1 }, "y");
// @ts-expect-error: it can fail
risky.assign(model.count);

// Subjects.
const numbers = new PassthroughSubject<number>();
const taps = new PassthroughSubject();
expectTypeOf(range(0, 1).subscribe(numbers)).toEqualTypeOf<AnyCancellable>();
taps.send();
taps.send satisfies (event: MouseEvent) => void;
// @ts-expect-error: an event is no number
numbers.send satisfies (event: MouseEvent) => void;
// @ts-expect-error: the value is missing
numbers.send();
// @ts-expect-error: the subject cannot fail
risky.subscribe(numbers);
// @ts-expect-error: the subject cannot fail
numbers.fail(new Error());
export const sendAny = <T>(subject: PassthroughSubject<T>, value: T) => subject.send(value);

// A subclass needs only `subscribe`.
class Silent extends Publisher<number> {
  subscribe(_: Subscriber<number>): void {}
}
expectTypeOf(new Silent().pipe(map((n) => n.toFixed()))).toEqualTypeOf<Publisher<string>>();

for await (const n of risky) expectTypeOf(n).toEqualTypeOf<number>();
expectTypeOf<OverflowError["name"]>().toEqualTypeOf<"OverflowError">();
