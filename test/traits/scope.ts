import { Readable, Writable } from "node:stream";
import {
  type Emitter,
  ObservableObject,
  PassthroughSubject,
  type Publisher,
  type Result,
  type Scheduler,
  type Subject,
} from "@sluice/core";
import { ActivityTracker, type StreamEvent } from "@sluice/operators";
import { expose, toObservable, toReadableStream } from "@sluice/platform";
import { OperationQueue } from "@sluice/traits";
import { MemorySocket } from "../support/memory-socket";

export class Model extends ObservableObject {
  count = this.published(0);
}

/**
 * What the table's rows may name. Inputs emit 0 to 3, and each callback treats those differently.
 *
 * @param script - A publisher of any shape, which drives the sources.
 * @param choice - From 0 to 3; it picks among what an argument can be.
 */
export function makeScope(scheduler: Scheduler, script: Publisher<number, string>, choice: number) {
  const mayThrow = (n: number) => {
    if (n === 3) throw new Error("three");
    return n;
  };
  const values = [1, 2, 3].slice(0, choice);
  const result: Result<number, string> =
    choice % 2 ? { kind: "success", value: 1 } : { kind: "failure", error: "failed" };
  const events: StreamEvent<number, string>[] = [
    { kind: "finished" },
    { kind: "value", value: 1 },
    { kind: "value", value: 2 },
    { kind: "failure", error: "failed" },
  ];
  const queue = new OperationQueue();
  queue.pause();
  if (choice % 2) queue.resume();
  else scheduler.schedule(() => queue.resume(), 2);

  return {
    scheduler,
    queue,
    tracker: new ActivityTracker(),
    n: choice,
    ms: 2,
    seed: 0,
    value: 1,
    error: "error",
    values,
    result,
    nullable: choice % 2 ? 1 : null,
    ignore: () => {},
    fn: (n: number) => n + 1,
    predicate: (n: number) => n % 2 === 1,
    combine: (total: number, n: number) => total + n,
    toNullable: (n: number) => (n % 2 ? n : null),
    toEvent: (n: number) => events[n] as StreamEvent<number, string>,
    toFailure: String,
    mayThrow,
    testOrThrow: (n: number) => mayThrow(n) % 2 === 1,
    combineOrThrow: (total: number, n: number) => total + mayThrow(n),
    equalOrThrow: (x: number, y: number) => x === mayThrow(y),
    compareOrThrow: (x: number, y: number) => mayThrow(x) - y,
    toNullableOrThrow: (n: number) => mayThrow(n) || null,
    asyncFn: async (n: number) => mayThrow(n),
    work: async () => mayThrow(choice),
    async *generate() {
      yield* values.map(mayThrow);
    },
    schema: {
      "~standard": {
        version: 1 as const,
        vendor: "table",
        validate(value: unknown) {
          const verdict = value === 3 ? { issues: [{ message: "three" }] } : { value };
          return choice % 2 ? verdict : Promise.resolve(verdict);
        },
      },
    },
    /** The body of `future`, `single` and `maybe`. */
    settle(resolve: (n: number) => void, reject: (error: string) => void, finish?: () => void) {
      if (choice === 0) resolve(1);
      else if (choice === 1) (finish ?? reject)("failed");
      else scheduler.schedule(() => (choice === 2 ? resolve(1) : reject("failed")), 2);
    },
    /** The body of `create`. */
    emit: ({ send, finish, fail }: Emitter<number, string>) =>
      script.sink({ value: send, finished: finish, failure: fail }),
    makeSubject: () => new PassthroughSubject<number, string>(),
    fed<S>(subject: S): S {
      script.subscribe(subject as Subject<number, string>);
      return subject;
    },
    connected<P extends { connect(): unknown }>(publisher: P): P {
      scheduler.schedule(() => publisher.connect(), choice);
      return publisher;
    },
    changing(model: Model): Model {
      script.sink({ value: (n) => (model.count.value = n), failure() {}, finished: () => model.dispose() });
      return model;
    },
    Model,

    toBytes: (n: number) => Uint8Array.from([[], [65], [65, 255], [255]][n] ?? []),
    toText: (n: number) => ["", "1", "1\n2", "{"][n] ?? "",
    toEventText: (n: number) => ["", "data\n\n", "data\n\ndata\n\n", "data"][n] ?? "",
    toOutgoingEvent: (n: number) => ({ data: "", type: n === 3 ? "\n" : "tick" }),
    makeTransform: () => new TransformStream<number, number>(),
    url: "http://127.0.0.1/",
    fetch: async () =>
      new Response(["1", "3", "not JSON", "1"][choice], { status: choice === 3 ? 500 : 200 }),
    path: choice % 2 ? import.meta.filename : import.meta.dirname,
    makeNodeStream: () => Readable.from(values),
    makeWebStream: () => toReadableStream(script),
    type: "tick",
    get target() {
      const target = new EventTarget();
      script.sink({ value: () => target.dispatchEvent(new Event("tick")), failure() {} });
      return target;
    },
    get observable() {
      return script.pipe(toObservable());
    },
    get writable() {
      return new Writable({
        objectMode: true,
        write: (n, _, done) => done(n === 3 ? new Error("three") : null),
      });
    },
    get socket() {
      return new MemorySocket();
    },
    makeSocket() {
      const socket = new MemorySocket();
      queueMicrotask(() =>
        script.sink({
          value: (n) => socket.receive(String(n)),
          finished: () => socket.close(1000),
          failure: () => socket.close(1006),
        }),
      );
      return socket;
    },
    get port() {
      const { port1, port2 } = new MessageChannel();
      expose(script, port1);
      scheduler.schedule(() => port1.close(), 20);
      return port2;
    },
  };
}
