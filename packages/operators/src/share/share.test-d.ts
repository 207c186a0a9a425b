import { CurrentValueSubject, PassthroughSubject, type Publisher, ReplaySubject } from "@sluice/core";
import { autoconnect, type ConnectablePublisher, makeConnectable, multicast, share } from "@sluice/operators";
import { expectTypeOf } from "vitest";

declare const single: Publisher<string, "io", "may be late">;
declare const maybe: Publisher<string, "io", "may be late" | "may be empty">;
declare const stream: Publisher<string, "io">;
declare const safe: Publisher<string>;
declare const replay: number;

// A late subscriber misses the value, unless it is sure to be replayed.
expectTypeOf(single.pipe(share())).toEqualTypeOf(maybe);
expectTypeOf(single.pipe(share({ replay: 0 }))).toEqualTypeOf(maybe);
expectTypeOf(single.pipe(share({ replay }))).toEqualTypeOf(maybe);
expectTypeOf(single.pipe(share({ replay: 1 }))).toEqualTypeOf(single);

expectTypeOf(stream.pipe(makeConnectable())).toEqualTypeOf<ConnectablePublisher<string, "io">>();
expectTypeOf(stream.pipe(makeConnectable(), autoconnect())).toEqualTypeOf(stream);
expectTypeOf(
  stream.pipe(
    multicast(() => new PassthroughSubject()),
    autoconnect(),
  ),
).toEqualTypeOf(stream);
expectTypeOf(
  stream.pipe(
    multicast(() => new ReplaySubject(1)),
    autoconnect(),
  ),
).toEqualTypeOf(stream);
expectTypeOf(
  safe.pipe(
    multicast(() => new CurrentValueSubject("")),
    autoconnect(),
  ),
).toEqualTypeOf(safe);
// @ts-expect-error only a connectable publisher can be connected
stream.pipe(autoconnect());
// @ts-expect-error the subject must take upstream's values
safe.pipe(multicast(() => new PassthroughSubject<number>()));
