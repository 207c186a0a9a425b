import type { NatsConnection } from "@nats-io/transport-node";
import { empty, type FailureOf, from, just, type OutputOf, type Publisher } from "@sluice/core";
import {
  type BrokerError,
  type DeadLetter,
  type Outcome,
  publishTo,
  type WorkQueue,
  work,
  workBatches,
  workQueue,
} from "@sluice/nats";
import { backoff } from "@sluice/operators";
import type { Single } from "@sluice/traits";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";

declare const connection: NatsConnection;

// A queue takes its schema's input, and gives its output.
const dates = workQueue(connection, "dates", { schema: z.string().transform((text) => new Date(text)) });
expectTypeOf(dates).toEqualTypeOf<WorkQueue<Date, string>>();
expectTypeOf(workQueue(connection, "a", { schema: v.number() })).toEqualTypeOf<WorkQueue<number>>();
expectTypeOf(workQueue(connection, "a", { schema: Number })).toEqualTypeOf<WorkQueue<number>>();
expectTypeOf(workQueue(connection, "a", { schema: async (value) => String(value) })).toEqualTypeOf<
  WorkQueue<string>
>();
expectTypeOf(workQueue<number>(connection, "a", { replicas: 3 })).toEqualTypeOf<WorkQueue<number>>();
expectTypeOf(workQueue(connection, "a", { replicas: 3 })).toEqualTypeOf<WorkQueue<unknown>>();
// @ts-expect-error: the connection has to be awaited.
workQueue(Promise.resolve(connection), "a");
// @ts-expect-error: workers would get values of another type.
dates satisfies WorkQueue<Date, string | number>;

// publishTo gives a Single, and keeps upstream's failure.
declare const texts: Publisher<string, "cut">;
expectTypeOf(texts.pipe(publishTo(dates, { id: (text) => text.length }))).toEqualTypeOf<
  Single<number, "cut" | BrokerError>
>();
from([1]).pipe(publishTo(workQueue(connection, "anything")));
// @ts-expect-error: the schema takes a string.
just(new Date()).pipe(publishTo(dates));
// @ts-expect-error: only workers publish dead letters.
just({} as DeadLetter).pipe(publishTo(dates.deadLetters));

// An outcome has the handler's result. The handler's failures are outcomes, so only the broker's remain.
const promised = work(dates, async (date, signal) => date.getTime() + Number(signal.aborted), {
  delay: backoff(),
});
expectTypeOf(promised).toEqualTypeOf<Publisher<Outcome<Date, number>, BrokerError>>();
expectTypeOf(work(dates, () => just(1))).toEqualTypeOf<Publisher<Outcome<Date, number>, BrokerError>>();
expectTypeOf(work(dates, async () => just(1))).toEqualTypeOf<Publisher<Outcome<Date, number>, BrokerError>>();
const streamed = work(dates, () => texts);
expectTypeOf<OutputOf<typeof streamed>>().toEqualTypeOf<Outcome<Date, string | undefined>>();
expectTypeOf<FailureOf<typeof streamed>>().toEqualTypeOf<BrokerError>();
expectTypeOf(work(dates.deadLetters, () => empty())).toEqualTypeOf<
  Publisher<Outcome<DeadLetter, undefined>, BrokerError>
>();
expectTypeOf(workBatches(dates, (batch) => batch)).toEqualTypeOf<
  Publisher<Outcome<Date, Date[]>, BrokerError>
>();
// @ts-expect-error: the handler takes another type.
work(dates, (text: string) => text);
// @ts-expect-error: a worker can fail.
promised.sink({ value() {} });
