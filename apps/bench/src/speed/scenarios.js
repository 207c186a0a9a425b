// Each scenario is written once, against the small interface that the files in `libraries` give each library.
// `run` hands every output to `out`, `units` is what the time is divided by, and `loop` is the same work by hand.

/** @import { Combiner, Consumer, Library, OnValues, Predicate, Transform } from "./library.js" */

/**
 * @typedef {object} Scenario
 * @property {string[]} peers
 * @property {number} units
 * @property {boolean} [unordered]
 * @property {boolean} [unreleased] It needs something that the released build lacks.
 * @property {(lib: Library, out: Consumer) => unknown} run
 * @property {(out: Consumer) => void} [loop]
 */

/** @param {number} count */
export const numbers = (count) => Array.from({ length: count }, (_, index) => index);

/** @type {Predicate} */
const keep = (n) => n % 2 === 0;
/** @type {Transform} */
const change = (n) => n + 1;
/** @type {Combiner} */
const add = (total, n) => (total + n) & 0xfffffff;
const steps = { keep, change, add };

const MANY = numbers(200_000);
const SOME = numbers(20_000);
const FEW = numbers(200);
const THOUSAND = numbers(1000);
const TEN = numbers(10);

/** @typedef {{ id: number, customer: string, paid: boolean, cents: number }} Order */

/** @type {Order[]} */
const ORDERS = SOME.map((id) => ({
  id,
  customer: `customer ${id % 500}`,
  paid: id % 10 !== 0,
  cents: id % 997,
}));
/** @type {Order} */
const NO_ORDER = { id: 0, customer: "", paid: false, cents: 0 };
/** @type {(order: Order) => boolean} */
const isPaid = (order) => order.paid;
/** @type {(order: Order) => Order} */
const withPostage = (order) => ({ ...order, cents: order.cents + 250 });
/** @type {(total: Order, order: Order) => Order} */
const addUp = (total, order) => ({ ...order, cents: total.cents + order.cents });

const PUSH = ["rxjs", "most", "wonka"];
const ALL = [...PUSH, "effect"];
const PACED = ["generators", "node-streams", "web-streams"];

/**
 * @param {"flatMap" | "concatMap"} operator
 * @param {number[]} outer
 * @param {number[]} inner
 * @returns {Scenario}
 */
function flattening(operator, outer, inner) {
  return {
    peers: ALL,
    units: outer.length * inner.length,
    run: (lib, out) =>
      lib.drain(
        lib.pipe(
          lib.from(outer),
          lib[operator](() => lib.from(inner)),
        ),
        out,
      ),
    loop(out) {
      for (let i = 0; i < outer.length; i++)
        for (let j = 0; j < inner.length; j++) out(/** @type {number} */ (inner[j]));
    },
  };
}

/**
 * @param {number} subscribers
 * @param {number} sends
 * @returns {Scenario}
 */
function broadcast(subscribers, sends) {
  return {
    peers: PUSH,
    units: subscribers * sends,
    run(lib, out) {
      const { source, send } = lib.subject();
      const subscriptions = Array.from({ length: subscribers }, () => lib.subscribe(source, out));
      for (let n = 0; n < sends; n++) send(n);
      subscriptions.forEach(lib.cancel);
    },
    loop(out) {
      const listeners = Array.from({ length: subscribers }, () => out);
      for (let n = 0; n < sends; n++) for (const listener of listeners) listener(n);
    },
  };
}

/** @type {(size: number) => Scenario} */
const batches = (size) => ({
  peers: PACED,
  units: SOME.length,
  run: (lib, out) => lib.paced.batches(SOME, steps, size, out),
});

/** @type {Record<string, Scenario>} */
export const scenarios = {
  "filter-map-scan": {
    peers: ALL,
    units: MANY.length,
    run: (lib, out) =>
      lib.drain(lib.pipe(lib.from(MANY), lib.filter(keep), lib.map(change), lib.scan(0, add)), out),
    loop(out) {
      let total = 0;
      for (let i = 0; i < MANY.length; i++) {
        if (!keep(/** @type {number} */ (MANY[i]))) continue;
        total = add(total, change(/** @type {number} */ (MANY[i])));
        out(total);
      }
    },
  },
  "filter-map-scan on objects": {
    peers: ALL,
    units: ORDERS.length,
    run(library, out) {
      const lib = /** @type {OnValues<Order>} */ (/** @type {unknown} */ (library));
      const totals = lib.pipe(
        lib.from(ORDERS),
        lib.filter(isPaid),
        lib.map(withPostage),
        lib.scan(NO_ORDER, addUp),
      );
      return lib.drain(totals, (total) => out(total.cents));
    },
    loop(out) {
      let total = NO_ORDER;
      for (const order of ORDERS) {
        if (!isPaid(order)) continue;
        total = addUp(total, withPostage(order));
        out(total.cents);
      }
    },
  },
  "eight operators": {
    peers: ALL,
    units: MANY.length,
    run: (lib, out) =>
      lib.drain(
        lib.pipe(
          lib.from(MANY),
          lib.map(change),
          lib.filter((n) => n % 5 !== 0),
          lib.skip(10),
          lib.map((n) => (n * 3) >> 2),
          lib.distinct(),
          lib.takeWhile((n) => n >= 0),
          lib.take(MANY.length),
          lib.scan(0, add),
        ),
        out,
      ),
    loop(out) {
      let [skipped, taken, last, total] = [0, 0, -1, 0];
      for (let i = 0; i < MANY.length && taken < MANY.length; i++) {
        const n = change(/** @type {number} */ (MANY[i]));
        if (n % 5 === 0 || skipped++ < 10) continue;
        const scaled = (n * 3) >> 2;
        if (scaled === last) continue;
        if (scaled < 0) break;
        last = scaled;
        taken++;
        total = add(total, scaled);
        out(total);
      }
    },
  },
  "flatMap, large inners": flattening("flatMap", FEW, THOUSAND),
  "flatMap, tiny inners": {
    peers: ALL,
    units: SOME.length,
    run: (lib, out) =>
      lib.drain(
        lib.pipe(
          lib.from(SOME),
          lib.flatMap((n) => lib.just(n)),
        ),
        out,
      ),
    loop(out) {
      for (let i = 0; i < SOME.length; i++) out(/** @type {number} */ (SOME[i]));
    },
  },
  concatMap: flattening("concatMap", THOUSAND, TEN),
  switchMap: {
    peers: PUSH,
    units: SOME.length * 5,
    run(lib, out) {
      const [outer, ticks] = [lib.subject(), lib.subject()];
      const offset = (/** @type {number} */ n) =>
        lib.pipe(
          ticks.source,
          lib.map((tick) => tick + n),
        );
      const subscription = lib.subscribe(lib.pipe(outer.source, lib.switchMap(offset)), out);
      for (const n of SOME) {
        outer.send(n);
        for (let tick = 0; tick < 5; tick++) ticks.send(tick);
      }
      lib.cancel(subscription);
    },
    loop(out) {
      for (const n of SOME) for (let tick = 0; tick < 5; tick++) out(tick + n);
    },
  },
  merge: {
    peers: ALL,
    units: MANY.length * 2,
    unordered: true,
    run: (lib, out) => lib.drain(lib.merge(lib.from(MANY), lib.from(MANY)), out),
    loop(out) {
      for (let input = 0; input < 2; input++)
        for (let i = 0; i < MANY.length; i++) out(/** @type {number} */ (MANY[i]));
    },
  },
  zip: {
    peers: ["rxjs", "most", "effect"],
    // RxJS queues the first input whole in an array, and longer ones make its `shift` take quadratic time.
    units: 10_000,
    run(lib, out) {
      const values = SOME.slice(0, 10_000);
      return lib.drain(lib.zipSum(lib.from(values), lib.from(values)), out);
    },
    loop(out) {
      for (let i = 0; i < 10_000; i++) out(/** @type {number} */ (SOME[i]) + /** @type {number} */ (SOME[i]));
    },
  },
  combineLatest: {
    peers: PUSH,
    units: SOME.length * 2,
    run(lib, out) {
      const [a, b] = [lib.subject(), lib.subject()];
      const subscription = lib.subscribe(lib.combineSum(a.source, b.source), out);
      for (const n of SOME) {
        a.send(n);
        b.send(n);
      }
      lib.cancel(subscription);
    },
    loop(out) {
      for (const n of SOME) {
        if (n > 0) out(n + n - 1);
        out(n + n);
      }
    },
  },
  "subject, 1 subscriber": broadcast(1, 100_000),
  "subject, 1,000 subscribers": broadcast(1000, 200),
  "build, subscribe, cancel": {
    peers: PUSH,
    units: 10_000,
    run(lib, out) {
      const { source, send } = lib.subject();
      for (let n = 0; n < 10_000; n++) {
        const subscription = lib.subscribe(lib.pipe(source, lib.filter(keep), lib.map(change)), out);
        if (n % 1000 === 0) send(n);
        lib.cancel(subscription);
      }
    },
  },
  "demand of 1": batches(1),
  "demand of 256": batches(256),
  "for await": { peers: PACED, units: SOME.length, run: (lib, out) => lib.paced.forAwait(SOME, steps, out) },
  mapAsync: {
    peers: PACED,
    units: SOME.length,
    run: (lib, out) => lib.paced.mapAsync(SOME, async (n) => n + 1, out),
  },
};
