// Floods each queue that demand does not bound, on the built packages, and prints a line of JSON for each.
// With arguments, it runs only the floods of those names.
import { EventEmitter } from "node:events";
import { Subject } from "rxjs";
import { create, just, never, PassthroughSubject, ReplaySubject } from "../../packages/core/dist/index.js";
import * as op from "../../packages/operators/dist/index.js";
import { fromEvent, fromObservable } from "../../packages/platform/dist/index.js";
import { TestScheduler } from "../../packages/testing/dist/index.js";
import { asOperation, OperationQueue } from "../../packages/traits/dist/index.js";

let ending;
let accepted;

/** Subscribes with a fixed demand, and keeps no value. */
function listen(publisher, demand = 0, onValue = () => {}) {
  publisher.subscribe({
    receiveSubscription: (subscription) => subscription.request(demand),
    receive: () => void onValue(),
    receiveCompletion(completion) {
      ending ??= completion;
    },
  });
}

/** Sends until the stream ends, or until it is clear that it has no limit. */
function flood(send) {
  for (send(accepted); !ending && accepted < 4_000_000; send(accepted)) accepted++;
}

function through(subject, operator = (same) => same, demand = 0) {
  listen(operator(subject), demand);
  flood(subject.send);
}

const pushed = (operator, demand) => through(new PassthroughSubject(), operator, demand);

function resend(subject) {
  let started = false;
  listen(subject, Infinity, () => {
    if (started) return;
    started = true;
    flood(subject.send);
  });
  // The first subscriber cannot hear of the overflow while it is still inside `receive`.
  listen(subject, Infinity);
  subject.send(0);
}

const forever = (_value) => new Promise(() => {});
const unending = (_value, signal) => new Promise((resolve) => signal.addEventListener("abort", resolve));

const floods = {
  PassthroughSubject: () => pushed(),
  "ReplaySubject(1)": () => through(new ReplaySubject(1)),
  "ReplaySubject(Infinity)": () => through(new ReplaySubject(Infinity), undefined, Infinity),
  "nested sends": () => resend(new PassthroughSubject()),
  create: () => listen(create((emitter) => flood(emitter.send))),
  buffer: () => pushed(op.buffer({ size: Infinity, whenFull: "error" })),
  "buffer that prefetches": () => pushed(op.buffer({ size: Infinity })),
  delay: () => pushed(op.delay(1, { scheduler: new TestScheduler() }), Infinity),
  collectByTime: () => pushed(op.collectByTime(1, { scheduler: new TestScheduler() })),
  receiveOn: () => pushed(op.receiveOn(new TestScheduler()), Infinity),
  zip: () => pushed(op.zipWith(never()), Infinity),
  concatMap: () => pushed(op.concatMap(never), Infinity),
  share: () => pushed(op.share()),
  "share with an unlimited replay": () => pushed(op.share({ replay: Infinity }), Infinity),
  "share with an unlimited lead"() {
    const source = new PassthroughSubject();
    const shared = source.pipe(op.share({ lead: Infinity }));
    listen(shared, Infinity);
    listen(shared);
    flood(source.send);
  },
  multicast: () =>
    pushed((source) =>
      source.pipe(
        op.multicast(() => new PassthroughSubject()),
        op.autoconnect(),
      ),
    ),
  flatMap: () => pushed(op.flatMap(never), Infinity),
  "flatMap of delays"() {
    const inner = (value) => just(value).pipe(op.delay(1e6));
    pushed(op.flatMap(inner), Infinity);
  },
  mapAsync: () => pushed(op.mapAsync(forever, { concurrency: Infinity }), Infinity),
  "mapAsync with signals": () =>
    pushed(op.mapAsync(unending, { concurrency: Infinity, ordered: false }), Infinity),
  "mapAsync with one key": () => pushed(op.mapAsync(forever, { concurrency: 8, key: () => 0 }), Infinity),
  "mapAsync with many keys": () =>
    pushed(op.mapAsync(unending, { concurrency: Infinity, key: (n) => n }), Infinity),
  "groupBy with many keys": () =>
    pushed(
      op.groupBy((n) => n, op.count(), { idle: 1e6 }),
      Infinity,
    ),
  "groupBy with a slow group": () =>
    pushed(
      op.groupBy(() => 0, op.concatMap(never)),
      Infinity,
    ),
  "groupBy with an unread group"() {
    const [source, scheduler] = [new PassthroughSubject(), new TestScheduler()];
    listen(source.pipe(op.groupBy(() => 0, never, { scheduler })), Infinity);
    flood((value) => {
      source.send(value);
      if (scheduler.pending > 0) scheduler.run();
    });
  },
  expand() {
    const inner = new PassthroughSubject();
    listen(just(0).pipe(op.expand(() => inner)), Infinity);
    flood(inner.send);
  },
  "expand with many inners": () => pushed(op.expand(never, { maxPublishers: Infinity }), Infinity),
  distinct: () => pushed(op.distinct(String), Infinity),
  collectUntil: () => pushed(op.collectUntil(never()), Infinity),
  rateLimit: () => pushed(op.rateLimit(10, 1, { scheduler: new TestScheduler() }), Infinity),
  fromEvent() {
    const emitter = new EventEmitter();
    listen(fromEvent(emitter, "data"));
    flood((value) => emitter.emit("data", value));
  },
  fromObservable() {
    const subject = new Subject();
    listen(fromObservable(subject));
    flood((value) => subject.next(value));
  },
  OperationQueue() {
    const queue = new OperationQueue();
    const operation = just(0).pipe(asOperation(queue));
    queue.pause();
    flood(() => listen(operation, 1));
  },
};

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(floods)) {
  ending = undefined;
  accepted = 0;
  floods[name]();
  const { name: error, limit } = ending?.cause ?? {};
  console.log(JSON.stringify({ name, kind: ending?.kind, error, limit, accepted }));
  await new Promise(setImmediate);
}
