/** @import { Combiner, Consumer, Library, Predicate, Transform } from "./library.js" */
import { numbers } from "./scenarios.js";

const PIPELINES = 24;
const VALUES = numbers(4000);

// The engine tells functions apart by their source text, so each of these has to be written out.
/** @type {Predicate[]} */
const predicates = [
  (n) => n % 3 !== 0,
  (n) => n > 4,
  (n) => (n & 8) === 0,
  (n) => n !== 77,
  (n) => n % 7 < 6,
];
/** @type {Predicate[]} */
const conditions = [(n) => n >= 0, (n) => n < 1e9, (n) => n !== -1, (n) => n > -5, Number.isFinite];
/** @type {[Transform, ...Transform[]]} */
const transforms = [(n) => n * 2, (n) => n ^ 5, (n) => n + 7, (n) => n >> 1, (n) => n % 999, (n) => n | 1];
/** @type {Combiner[]} */
const combiners = [
  (a, n) => a ^ n,
  (a, n) => (a + n) % 9973,
  (a, n) => Math.max(a, n),
  (_, n) => n,
  (a, n) => a | n,
];
/** @type {number[]} */
const seen = [];
/** @type {Consumer[]} */
const consumers = [(n) => seen.fill(n), (n) => n, () => {}, (n) => seen.includes(n), (n) => seen.at(n)];
/** @type {((value: number) => Promise<number>)[]} */
const jobs = [async (n) => n, async (n) => n * 2, async (n) => n - 1, async (n) => n ^ 3, async (n) => n % 5];

/** @typedef {<T>(options: T[]) => T} Choose */

/**
 * A repeatable stream of choices, the same for every library.
 * @returns {Choose}
 */
function chooser() {
  let state = 1;
  return (options) => {
    state = (state * 48_271) % 2_147_483_647;
    return /** @type {(typeof options)[number]} */ (options[state % options.length]);
  };
}

/**
 * @param {Library} lib
 * @param {Choose} pick
 */
function randomSteps(lib, pick) {
  const makers = [
    () => lib.filter(pick(predicates)),
    () => lib.filter(pick(predicates)),
    () => lib.map(pick(transforms)),
    () => lib.map(pick(transforms)),
    () => lib.scan(0, pick(combiners)),
    () => lib.skip(3),
    () => lib.take(3900),
    () => lib.distinct(),
    () => lib.takeWhile(pick(conditions)),
  ];
  return Array.from({ length: pick([1, 2, 3, 4]) }, () => pick(makers)());
}

/**
 * @param {Library} lib
 * @param {Choose} pick
 * @param {number} index
 */
async function runOne(lib, pick, index) {
  const steps = () => randomSteps(lib, pick);
  const source = () => lib.pipe(lib.from(VALUES), ...steps());
  /** @param {object} stream */
  const finish = (stream) => lib.drain(lib.pipe(stream, ...(index % 2 ? [] : steps())), pick(consumers));
  /** @type {(operator: Library["flatMap"], inner: (value: number) => object) => unknown} */
  const flattened = (operator, inner) => finish(lib.pipe(source(), lib.take(400), operator(inner)));
  /** @param {(a: object, b: object) => object} join */
  const hot = (join) => {
    const [a, b] = [lib.subject(), lib.subject()];
    const subscription = lib.subscribe(lib.pipe(join(a.source, b.source), ...steps()), pick(consumers));
    for (const n of VALUES) (n % 4 ? b : a).send(n);
    lib.cancel(subscription);
  };
  const hasSubjects = Object.hasOwn(lib, "subject");
  const kinds = [
    () => finish(source()),
    () =>
      finish(
        lib.pipe(
          lib.from(VALUES),
          lib.filter(pick(predicates)),
          lib.map(pick(transforms)),
          lib.scan(0, pick(combiners)),
        ),
      ),
    () =>
      flattened(
        lib.flatMap,
        pick([
          (n) => lib.just(n),
          (n) => lib.from([n, 1]),
          (n) => lib.pipe(lib.just(n), lib.map(transforms[0])),
        ]),
      ),
    () => flattened(lib.concatMap, pick([(n) => lib.from([n, 2, 3]), (n) => lib.just(n + 1)])),
    () => finish(lib.merge(source(), source())),
    () => finish(Object.hasOwn(lib, "zipSum") ? lib.zipSum(source(), source()) : source()),
    () => hasSubjects && hot(lib.combineSum),
    () =>
      hasSubjects &&
      hot((a, b) =>
        lib.pipe(
          a,
          lib.switchMap(() => lib.pipe(b, lib.map(pick(transforms)))),
        ),
      ),
    () => hasSubjects && hot((_, b) => b),
  ];
  await kinds[index % kinds.length]?.();
}

/**
 * @param {Library} lib
 * @param {Choose} pick
 */
async function runPaced({ paced }, pick) {
  const values = VALUES.slice(0, 500);
  const steps = { keep: pick(predicates), change: pick(transforms), add: pick(combiners) };
  await paced.batches(values, steps, pick([1, 16, 256]), pick(consumers));
  await paced.forAwait(values, steps, pick(consumers));
  await paced.mapAsync(values, pick(jobs), pick(consumers));
}

/**
 * Runs two dozen varied pipelines, so that the library's call sites have seen what they see in an application.
 * @param {Library} lib
 */
export async function warmUp(lib) {
  for (let round = 0; round < 3; round++) {
    const pick = chooser();
    for (let index = 0; index < PIPELINES; index++)
      if (Object.hasOwn(lib, "drain")) await runOne(lib, pick, index);
    for (let index = 0; index < PIPELINES; index++) if (lib.paced) await runPaced(lib, pick);
  }
}
