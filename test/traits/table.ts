// What every source and operator does to traits. The compiler's tests (type-tests.ts), the run-time check
// (table.test.ts), docs/operators.md and docs/sources.md all come from here. After a change:
// vitest run test/traits --update
import type { Group, Row } from "./row";
import { ANY, type Bits, EMPTY, EVERY_TRAIT, IMMEDIATE, LATE, MANY, MAYBE, SINGLE } from "./shapes";

type Rule = NonNullable<Row["gives"]>;

const row = (code: string, gives: Rule | Bits, asks: string, more: Partial<Row> = {}): Row => ({
  code,
  gives: typeof gives === "number" ? () => gives : gives,
  asks,
  ...more,
});
const consumer = (code: string, needs: Bits, asks: string, more: Partial<Row> = {}): Row => ({
  code,
  gives: undefined,
  asks,
  needs,
  ...more,
});

const keeps: Rule = (a) => a;
const delays: Rule = (a) => a | LATE;
const filters: Rule = (a) => a | MAYBE;
const takesFirst: Rule = (a) => a & ~MANY;
const takesAtFinish: Rule = (a) => (a & MANY ? (a & ~MANY) | LATE : a);
const gathers: Rule = (a) => (a & MANY ? a | LATE : a);
const fillsEmpty: Rule = (a) => a & ~EMPTY;
const union: Rule = (a, b) => a | b;
const merges: Rule = (a, b) => MANY | (a & b);
const follows: Rule = (first, second) => MANY | (first & LATE) | (first & second & EMPTY);

const SAME = "what downstream asks";
const REFILL = "what downstream asks, plus one for each value dropped";
const ALL = "everything";
const ALL_ONCE_ASKED = "everything, once downstream has asked";
const UNMET = "each in turn for the demand that is still unmet";
const WINDOW = "each for 256 ahead of downstream, or for everything if downstream does";
const SIGNALLED = "256 at a time while downstream has demand, or everything if it does; `b` for everything";
const FASTEST = "what the fastest subscriber asks, up to `lead` ahead of the slowest";
const ON_DEMAND = "makes each value when it is asked for";
const FIRST_DEMAND = "starts at the first demand";
const READS = "one read for each value asked for";
const WAITS = "the value waits for demand";
const QUEUES = "queues for a subscriber without demand";
const NEWEST = "keeps the newest for a subscriber without demand";

const REFUSED = { drops: "those refused" };
const OTHERS = { drops: "all others" };
const STALE = { drops: "stale ones, for a slow subscriber" };
const WHEN_FULL = { drops: "only if `whenFull` says so" };
const LATE_FAILURE = { cautious: "the subscriber's handler can make `b` emit or fail before the finish" };
const REDUCER = { cautious: "a reducer is a plain Single, even of `just`" };
const IO = { waits: "io", cautious: "there are few runs, since each waits for the platform" } as const;
const PROMISES = { waits: "promises" } as const;

export const table: Group[] = [
  {
    title: "Sources",
    kind: "sources",
    rows: [
      row("just(value)", EVERY_TRAIT, WAITS),
      row("fail(error)", EVERY_TRAIT, "fails without demand"),
      row("fromResult(result)", EVERY_TRAIT, WAITS),
      row("fromNullable(nullable)", MAYBE, WAITS),
      row("empty()", MAYBE, "finishes without demand"),
      row("never()", SINGLE, "ignores it"),
      row("always(value)", IMMEDIATE, ON_DEMAND),
      row("from(values)", ANY, ON_DEMAND),
      row("range(0, n)", ANY, ON_DEMAND),
      row("record(values)", ANY, ON_DEMAND),
      row("deferred(() => a)", keeps, "passes it to `a`"),
      row("future(settle)", SINGLE, `starts when it is made; ${WAITS}`),
      row("single(settle)", SINGLE, FIRST_DEMAND),
      row("maybe(settle)", MAYBE, FIRST_DEMAND),
      row("fromPromise(work)", SINGLE, FIRST_DEMAND, PROMISES),
      row("fromAsyncIterable(generate)", ANY, "one `next()` for each value asked for", PROMISES),
      row("create(emit)", ANY, QUEUES, WHEN_FULL),
      row("timer(ms, { scheduler })", SINGLE, WAITS),
      row("interval(ms, { scheduler })", LATE | MANY, NEWEST, STALE),
    ],
  },
  {
    title: "Subjects and state",
    kind: "sources",
    rows: [
      row("new PassthroughSubject()", ANY, QUEUES, { ...WHEN_FULL, as: "fed($)" }),
      row("new ReplaySubject(n)", ANY, QUEUES, { as: "fed($)" }),
      row("new CurrentValueSubject(value)", IMMEDIATE, NEWEST, { ...STALE, as: "fed($)" }),
      row("ObservableObject: a published property", IMMEDIATE, NEWEST, {
        ...STALE,
        as: "changing(new Model()).count",
      }),
      row("ObservableObject: changes", LATE | MANY, NEWEST, {
        ...STALE,
        as: "changing(new Model()).changes",
      }),
      row("ActivityTracker: count", IMMEDIATE, NEWEST, { ...STALE, as: "tracker.count" }),
      row("ActivityTracker: isActive", IMMEDIATE, NEWEST, { ...STALE, as: "tracker.isActive" }),
    ],
  },
  {
    title: "Platform sources",
    kind: "sources",
    rows: [
      row("fetchData(url, { fetch })", SINGLE, FIRST_DEMAND, IO),
      row("fetchJson(url, schema, { fetch })", SINGLE, FIRST_DEMAND, IO),
      row("fetchStream(url, { fetch })", ANY, READS, IO),
      row("fetchEvents(url, { fetch })", ANY, READS, IO),
      row("fromReadableStream(makeWebStream)", ANY, READS, IO),
      row("fromReadable(makeNodeStream)", ANY, `${READS}; the stream reads ahead to its high-water mark`, IO),
      row("readFile(path)", ANY, READS, IO),
      row("fromEvent(target, type)", ANY, QUEUES, { ...WHEN_FULL, cautious: "its `signal` can end it" }),
      row("fromObservable(observable)", ANY, QUEUES, WHEN_FULL),
      row("fromSocket(makeSocket)", ANY, "pauses a socket that can be paused, and queues for any other", {
        ...WHEN_FULL,
        waits: "promises",
      }),
      row("fromPort(port)", ANY, "passes it across the port, at most 1,024 at a time", IO),
    ],
  },
  {
    title: "Transform",
    kind: "steps",
    rows: [
      row("map(fn)", keeps, SAME),
      row("tryMap(mayThrow)", keeps, SAME),
      row("scan(seed, combine)", keeps, SAME),
      row("tryScan(seed, combineOrThrow)", keeps, SAME),
      row("replaceNil(value)", keeps, SAME),
      row("enumerate()", keeps, SAME),
      row("pairwise()", filters, "what downstream asks, plus one"),
      row(
        "sliding(2, { step: 1 })",
        filters,
        "what downstream asks, plus one for each value that completes no array",
        { drops: "those in no full array" },
      ),
      row("encode(mayThrow)", keeps, SAME),
      row("decode(mayThrow)", keeps, SAME),
      row("decode(schema)", delays, "one at a time, while downstream has demand", PROMISES),
    ],
  },
  {
    title: "Filter",
    kind: "steps",
    rows: [
      row("filter(predicate)", filters, REFILL, REFUSED),
      row("tryFilter(testOrThrow)", filters, REFILL, REFUSED),
      row("compactMap(toNullable)", filters, REFILL, { drops: "`null` and `undefined`" }),
      row("tryCompactMap(toNullableOrThrow)", filters, REFILL, { drops: "`null` and `undefined`" }),
      row("removeDuplicates()", keeps, REFILL, { drops: "repeats" }),
      row("tryRemoveDuplicates(equalOrThrow)", keeps, REFILL, { drops: "repeats" }),
      row("distinct()", keeps, REFILL, { drops: "those whose key has been seen" }),
      row("ignoreOutput()", MAYBE, ALL, { drops: "all" }),
      row("replaceEmpty(value)", fillsEmpty, SAME),
      row("replaceEmptyWithError(error)", fillsEmpty, SAME),
    ],
  },
  {
    title: "Slice",
    kind: "steps",
    rows: [
      row("first()", takesFirst, "one", OTHERS),
      row("first(predicate)", MAYBE, "one, plus one for each value refused", OTHERS),
      row("last()", takesAtFinish, ALL_ONCE_ASKED, OTHERS),
      row("last(predicate)", MAYBE, ALL_ONCE_ASKED, OTHERS),
      row("prefix(1)", takesFirst, "one", OTHERS),
      row("prefix(2)", keeps, "what downstream asks, up to the count", OTHERS),
      row("prefix(n)", filters, "what downstream asks, up to the count", OTHERS),
      row("prefixWhile(predicate)", filters, SAME, { drops: "from the first refused" }),
      row("prefixWhile(predicate, { inclusive: true })", keeps, SAME, {
        drops: "those after the first refused",
      }),
      row("tryPrefixWhile(testOrThrow)", filters, SAME, { drops: "from the first refused" }),
      row("suffix(1)", takesAtFinish, ALL_ONCE_ASKED, OTHERS),
      row("suffix(2)", gathers, ALL_ONCE_ASKED, OTHERS),
      row("suffix(n)", filters, ALL_ONCE_ASKED, OTHERS),
      row("prefixUntil(b)", filters, `${SAME}; \`b\` for one`, { drops: "those after `b` emits" }),
      row("dropFirst(n)", filters, REFILL, { drops: "the first `n`" }),
      row("dropWhile(predicate)", filters, REFILL, { drops: "up to the first refused" }),
      row("tryDropWhile(testOrThrow)", filters, REFILL, { drops: "up to the first refused" }),
      row("dropLast(n)", filters, "what downstream asks, plus `n`", { drops: "the last `n`" }),
      row("dropUntil(b)", filters, `${REFILL}; \`b\` for one`, {
        drops: "those before `b` emits",
        cautious: "a trigger that fires at once is not told apart",
      }),
      row("outputAt(0)", takesFirst, "one", OTHERS),
      row("outputAt(n)", MAYBE, "one, plus one for each value dropped", OTHERS),
      row("outputIn(0, 2)", keeps, "what downstream asks, up to the end", OTHERS),
      row("outputIn(n, 3)", filters, `${REFILL}, up to the end`, OTHERS),
      row("prepend(b)", (a, b) => follows(b, a), UNMET),
      row("append(b)", follows, UNMET),
    ],
  },
  {
    title: "Reduce",
    kind: "steps",
    rows: [
      row("reduce(seed, combine)", SINGLE, ALL_ONCE_ASKED, REDUCER),
      row("tryReduce(seed, combineOrThrow)", SINGLE, ALL_ONCE_ASKED, REDUCER),
      row("collect()", SINGLE, ALL_ONCE_ASKED, REDUCER),
      row("collect(2)", gathers, "the count for each array asked for"),
      row("collect(2, { flushOnFailure: true })", gathers, "the count for each array asked for"),
      row("collectUntil(b)", (a) => a | LATE | MANY, SIGNALLED, LATE_FAILURE),
      row("collectUntil(b), if `b` cannot fail", delays, SIGNALLED, {
        as: "a.pipe(collectUntil(b.pipe(replaceError(value))))",
        cautious: "the finish of `just` flushes its batch at once",
      }),
      row("count()", SINGLE, ALL_ONCE_ASKED, REDUCER),
      row("min()", takesAtFinish, ALL_ONCE_ASKED, OTHERS),
      row("max()", takesAtFinish, ALL_ONCE_ASKED, OTHERS),
      row("tryMin(compareOrThrow)", takesAtFinish, ALL_ONCE_ASKED, OTHERS),
      row("tryMax(compareOrThrow)", takesAtFinish, ALL_ONCE_ASKED, OTHERS),
      row("contains(value)", SINGLE, ALL_ONCE_ASKED, REDUCER),
      row("containsWhere(predicate)", SINGLE, ALL_ONCE_ASKED, REDUCER),
      row("allSatisfy(predicate)", SINGLE, ALL_ONCE_ASKED, REDUCER),
    ],
  },
  {
    title: "Flatten",
    kind: "steps",
    rows: [
      row("flatMap(() => b)", union, "one at a time while downstream has demand, or everything if it does"),
      row(
        "flatMap(() => b, { maxPublishers: 1 })",
        union,
        "the same, for no more than there are free places",
      ),
      row("concatMap(() => b)", union, "one, when no inner runs and downstream has demand"),
      row("switchMap(() => b)", union, ALL, { drops: "what a replaced inner had not delivered" }),
      row("switchToLatest()", union, ALL, {
        as: "a.pipe(map(() => b), $)",
        drops: "what a replaced inner had not delivered",
      }),
      row("exhaustMap(() => b)", union, ALL, { drops: "those that come while an inner runs" }),
      row("mapAsync(asyncFn)", delays, "enough for `concurrency` calls, once downstream has asked", PROMISES),
      row(
        "mapAsync(asyncFn, { concurrency: 2, key: predicate })",
        delays,
        "the same, and up to `readAhead` more that wait for their keys",
        PROMISES,
      ),
      row("mapAsync(asyncFn, { concurrency: 2, failFast: true })", delays, "the same as without", {
        ...PROMISES,
        drops: "at a failure, results that wait for an earlier one",
      }),
      row(
        "expand((x) => (x < 4 ? b.pipe(map(() => 4)) : empty()))",
        (a) => a | MANY,
        "one at a time while downstream has demand, and fewer than 256 wait to be expanded",
      ),
      row(
        "groupBy(predicate, () => b)",
        union,
        "values while fewer than 1,024 wait in slow groups, and downstream has demand or an inner asks for all",
        { drops: "those of a key whose inner has ended" },
      ),
    ],
  },
  {
    title: "Combine",
    kind: "functions",
    rows: [
      row("merge(a, b)", merges, WINDOW),
      row("mergeWith(b)", merges, WINDOW, { as: "a.pipe($)" }),
      row("concat(a, b)", follows, UNMET),
      row("zip(a, b)", union, "each for 256 ahead of downstream", {
        drops: "those without a partner at the end",
        cautious: "a failure of one input can follow the only tuple",
      }),
      row("zipWith(b)", union, "each for 256 ahead of downstream", {
        as: "a.pipe($)",
        drops: "those without a partner at the end",
        cautious: "a failure of one input can follow the only tuple",
      }),
      row("zipSingle([a, just(value)])", keeps, "each for its value, from the first demand", {
        needs: SINGLE,
      }),
      row("zipSingle([a, a], { concurrency: 1 })", keeps, "the same, `concurrency` at a time", {
        needs: SINGLE,
      }),
      row(
        "zipSingle({ first: a, second: just(value) })",
        keeps,
        "each for its value, from the first demand",
        { needs: SINGLE },
      ),
      row("combineLatest(a, b)", union, WINDOW, { drops: "stale ones, before the first tuple" }),
      row("combineLatest({ first: a, second: b })", union, WINDOW, {
        drops: "stale ones, before the first object",
      }),
      row("combineLatestWith(b)", union, WINDOW, {
        as: "a.pipe($)",
        drops: "stale ones, before the first tuple",
      }),
      row(
        "withLatestFrom(b)",
        (a, b) => a | MANY | (b & LATE ? MAYBE : 0),
        `${REFILL}; \`b\` for everything`,
        {
          as: "a.pipe($)",
          drops: "those before `b` has emitted",
          cautious: "the subscriber's handler can make `b` fail before the finish",
        },
      ),
      row(
        "withLatestFrom(b), if `b` cannot fail",
        (a, b) => a | (b & LATE ? MAYBE : 0),
        `${REFILL}; \`b\` for everything`,
        { as: "a.pipe(withLatestFrom(b.pipe(replaceError(value))))", drops: "those before `b` has emitted" },
      ),
      row("race(a, b)", union, "each for at least one, then the winner for what downstream asks", {
        drops: "the losers'",
        cautious: "which input wins is left to run time",
      }),
      row("sample(b)", ANY, "everything; `b` for everything", {
        ...LATE_FAILURE,
        as: "a.pipe($)",
        drops: "all but the newest at each signal; stale ones, for a slow subscriber",
      }),
      row("sample(b), if `b` cannot fail", filters, "everything; `b` for everything", {
        as: "a.pipe(sample(b.pipe(replaceError(value))))",
        drops: "the same",
        cautious: "few runs have two signals, each after a value",
      }),
    ],
  },
  {
    title: "Errors",
    kind: "steps",
    rows: [
      row("mapError(toFailure)", keeps, SAME),
      row("catchError(() => b)", union, UNMET),
      row("tryCatch(() => b)", union, UNMET),
      row("replaceError(value)", keeps, SAME),
      row("retry(3)", keeps, UNMET),
      row("retry(3, { resetOnValue: true })", keeps, UNMET),
      row("retry(3, { delay: ms, scheduler })", delays, UNMET),
      row("repeat(2)", (a) => a | MANY, UNMET),
      row("repeat(n)", ANY, UNMET),
      row("assertNoFailure()", keeps, SAME, { defects: true }),
      row("catchDefect(toFailure)", (a) => a | MANY, SAME, { cautious: "a defect can follow the value" }),
      row("materialize()", (a) => (a & ~EMPTY) | MANY, SAME),
      row("dematerialize()", filters, SAME, {
        as: "a.pipe(map(toEvent), $)",
        drops: "those after an ending",
      }),
      row("mapToResult()", keeps, SAME),
    ],
  },
  {
    title: "Time",
    kind: "steps",
    rows: [
      row("delay(ms, { scheduler })", delays, SAME),
      row("debounce(ms, { scheduler })", delays, ALL, {
        drops: "those soon followed by another; stale ones, for a slow subscriber",
        cautious: "the finish of `just` flushes its value at once",
      }),
      row("throttle(ms, { scheduler })", keeps, ALL, {
        drops: "all but one per interval; stale ones, for a slow subscriber",
      }),
      row(
        "rateLimit(1, ms, { scheduler })",
        keeps,
        "what the limit allows now, or else one; at most what downstream asks",
      ),
      row("timeout(ms, { scheduler })", keeps, SAME),
      row(
        "collectByTime(ms, { scheduler })",
        delays,
        "up to 256 while downstream has demand, or everything if it does",
        {
          cautious: "the finish of `just` flushes its batch at once",
        },
      ),
      row("measureInterval({ scheduler })", keeps, SAME),
      row("receiveOn(scheduler)", delays, "256 ahead of downstream, from the first demand"),
      row("subscribeOn(scheduler)", delays, SAME),
    ],
  },
  {
    title: "Flow and sharing",
    kind: "steps",
    rows: [
      row("buffer({ size: n })", keeps, "`size` ahead of downstream"),
      row('buffer({ size: n, whenFull: "error", error })', keeps, ALL, {
        drops: "none: one too many is the failure",
      }),
      row('buffer({ size: 1, whenFull: "dropOldest" })', keeps, ALL, { drops: "the oldest, when full" }),
      row('buffer({ size: n, whenFull: "dropNewest" })', filters, ALL, { drops: "the newest, when full" }),
      row("share()", filters, FASTEST, { drops: "earlier ones, for a late subscriber" }),
      row("share({ replay: 1 })", delays, FASTEST, {
        drops: "all but `replay` earlier ones, for a late subscriber",
        cautious: "a subscriber can join while upstream is making its first value",
      }),
      row("fork((shared) => shared)", filters, FASTEST, {
        cautious: "an inner can subscribe after the value",
      }),
      row("makeConnectable()", ANY, FASTEST, {
        as: "connected(a.pipe($))",
        drops: "earlier ones, for a late subscriber",
        cautious: "a handler can cancel the connection between the value and the finish",
      }),
      row("multicast(makeSubject)", ANY, ALL, {
        as: "connected(a.pipe($))",
        drops: "as the subject does",
        cautious: "the subject can add values",
      }),
      row("autoconnect(), after makeConnectable", filters, SAME, {
        as: "a.pipe(makeConnectable(), autoconnect())",
      }),
    ],
  },
  {
    title: "Observe",
    kind: "steps",
    rows: [
      row("handleEvents({ value: ignore })", keeps, SAME),
      row("finalize(ignore)", keeps, SAME),
      row('print("prefix", ignore)', keeps, SAME),
      row("breakpoint()", keeps, SAME),
      row("breakpointOnError()", keeps, SAME),
      row("trackActivity(tracker)", keeps, SAME),
    ],
  },
  {
    title: "Text and Node streams",
    kind: "steps",
    rows: [
      row("decodeText()", ANY, "one chunk at a time", { as: "a.pipe(map(toBytes), $)" }),
      row("lines()", ANY, "one chunk at a time", { as: "a.pipe(map(toText), $)" }),
      row("jsonLines()", ANY, "one chunk at a time", { as: "a.pipe(map(toText), $)", drops: "blank lines" }),
      row("serverSentEvents()", ANY, "one chunk at a time", {
        as: "a.pipe(map(toEventText), $)",
        drops: "an event that the text ends inside",
      }),
      row("toEventStream({ scheduler })", (a) => a | MANY | LATE, SAME, {
        as: "a.pipe(map(toOutgoingEvent), $)",
        cautious: "`keepAlive` adds chunks",
      }),
      row(
        "through(makeTransform)",
        ANY,
        "one at a time, while downstream waits and the transform has room",
        IO,
      ),
      row(
        "sendTo(socket)",
        SINGLE,
        "one at a time once downstream has asked, and none while the socket is full",
        {
          ...IO,
          as: "a.pipe(map(toText), $)",
        },
      ),
      row(
        "writeTo(writable, { end: false })",
        SINGLE,
        "one at a time once downstream has asked, and none until a full stream drains",
        IO,
      ),
    ],
  },
  {
    title: "Traits and operations",
    kind: "steps",
    rows: [
      row("assertSingle()", (a) => a && SINGLE, "two, once downstream has asked", { defects: true }),
      row("assertMaybe()", takesAtFinish, "two, once downstream has asked", { defects: true }),
      row("assertImmediate()", (a) => a & IMMEDIATE, SAME, { defects: true }),
      row("uncheckedSingle()", (a) => a & SINGLE, SAME, { trusts: SINGLE }),
      row("uncheckedMaybe()", (a) => a & MAYBE, SAME, { trusts: MAYBE }),
      row("uncheckedImmediate()", (a) => a & IMMEDIATE, SAME, { trusts: IMMEDIATE }),
      row("preventCancellation()", keeps, ALL_ONCE_ASKED, {
        needs: MAYBE,
        drops: "one that follows a cancellation",
      }),
      row("asOperation(queue)", delays, "its value, when the queue starts it", { needs: MAYBE }),
    ],
  },
  {
    title: "Last steps",
    kind: "consumers",
    rows: [
      consumer("sinkSingle(ignore)", SINGLE, "its value"),
      consumer("sinkMaybe(ignore)", MAYBE, "its value"),
      consumer("toPromise()", MAYBE, "its value"),
      consumer("toResult()", MAYBE, "its value"),
      consumer("fireAndForget()", MAYBE, ALL, { as: "a.pipe(replaceError(value), $)", drops: "all" }),
      consumer("fireAndForgetIgnoringFailure()", MAYBE, ALL, { drops: "all" }),
      consumer("makeOperation()", SINGLE, "its value, when a queue starts it"),
      consumer("toReadableStream()", ANY, "one for each read"),
      consumer("toReadable()", ANY, "one at a time, as it is read"),
      consumer("toObservable()", ANY, ALL),
      consumer("expose(a, port)", ANY, "what the other side asks, at most 1,024 at a time", { as: "$" }),
    ],
  },
];
