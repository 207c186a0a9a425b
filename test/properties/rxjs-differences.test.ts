import {
  CurrentValueSubject,
  deferred,
  empty,
  fail,
  from,
  just,
  never,
  PassthroughSubject,
  type Publisher,
  range,
  record,
} from "@sluice/core";
import * as op from "@sluice/operators";
import { interval, timer } from "@sluice/schedulers";
import { probe, TestScheduler } from "@sluice/testing";
import * as rx from "rxjs";
import { expect, test } from "vitest";

/** Each side is a pipeline and what it gives: values, `|` for the finish, `#` for a failure, `!` for a defect. */
interface Difference {
  sluice: [build: (on: { scheduler: TestScheduler }) => Publisher<unknown, unknown>, events: string];
  rx: [build: (scheduler: rx.SchedulerLike) => rx.Observable<unknown>, events: string];
}

const failing = (...values: number[]) => record(values, { kind: "failure", error: "no" });
const rxFail = rx.throwError(() => "no");
const rxFailing = (...values: number[]) => rx.concat(rx.from(values), rxFail);
const bug = (): never => {
  throw new Error("bug");
};

const differences: Record<string, Difference> = {
  "an exception from a callback is a defect, which catchError lets pass": {
    sluice: [() => just(1).pipe(op.map(bug), op.replaceError(0)), "!"],
    rx: [
      () =>
        rx.of(1).pipe(
          rx.map(bug),
          rx.catchError(() => rx.of(0)),
        ),
      "0 |",
    ],
  },
  "callbacks get no index": {
    sluice: [() => from(["10", "10"]).pipe(op.map(Number.parseInt)), "10 10 |"],
    rx: [() => rx.of("10", "10").pipe(rx.map(Number.parseInt)), "10 null |"],
  },
  "range takes an end, not a count": {
    sluice: [() => range(2, 4), "2 3 |"],
    rx: [() => rx.range(2, 4), "2 3 4 5 |"],
  },
  "first of nothing is empty": {
    sluice: [() => empty().pipe(op.first()), "|"],
    rx: [() => rx.EMPTY.pipe(rx.first()), "#"],
  },
  "last of nothing is empty": {
    sluice: [() => empty().pipe(op.last()), "|"],
    rx: [() => rx.EMPTY.pipe(rx.last()), "#"],
  },
  "outputAt past the end is empty": {
    sluice: [() => just(1).pipe(op.outputAt(1)), "|"],
    rx: [() => rx.of(1).pipe(rx.elementAt(1)), "#"],
  },
  "removeDuplicates takes NaN to equal NaN": {
    sluice: [() => from([NaN, NaN]).pipe(op.removeDuplicates(), op.count()), "1 |"],
    rx: [() => rx.of(NaN, NaN).pipe(rx.distinctUntilChanged(), rx.count()), "2 |"],
  },
  "prefixUntil ignores its trigger's failure": {
    sluice: [() => just(1).pipe(op.prefixUntil(fail("no"))), "1 |"],
    rx: [() => rx.of(1).pipe(rx.takeUntil(rxFail)), "#"],
  },
  "dropUntil finishes when its trigger finishes without a value": {
    sluice: [() => never().pipe(op.dropUntil(empty())), "|"],
    rx: [() => rx.NEVER.pipe(rx.skipUntil(rx.EMPTY)), ""],
  },
  "concatMap lets the running inner end before upstream's failure": {
    sluice: [(on) => failing(1).pipe(op.concatMap(() => timer(10, on).pipe(op.map(() => 1)))), "1@10 #@10"],
    rx: [(on) => rxFailing(1).pipe(rx.concatMap(() => rx.timer(10, on))), "#"],
  },
  "flatMap meets upstream's failure only after the values that wait for a slot": {
    sluice: [
      (on) => failing(1, 2).pipe(op.flatMap((n) => just(n).pipe(op.delay(10, on)), { maxPublishers: 1 })),
      "1@10 #@10",
    ],
    rx: [(on) => rxFailing(1, 2).pipe(rx.mergeMap((n) => rx.of(n).pipe(rx.delay(10, on)), 1)), "#"],
  },
  "zip holds a long input back, and so pairs values before it meets the failure behind them": {
    sluice: [() => op.zip(range(0, 300).pipe(op.append(fail("no"))), just(7)), "[0,7] |"],
    rx: [() => rx.zip(rx.concat(rx.range(0, 300), rxFail), rx.of(7)), "#"],
  },
  "delay delays a failure, which follows the values": {
    sluice: [(on) => failing(1).pipe(op.delay(10, on)), "1@10 #@10"],
    rx: [(on) => rxFailing(1).pipe(rx.delay(10, on)), "#"],
  },
  "delay delays the finish": {
    sluice: [(on) => empty().pipe(op.delay(10, on)), "|@10"],
    rx: [(on) => rx.EMPTY.pipe(rx.delay(10, on)), "|"],
  },
  "delay starts a value's wait when the value is asked for": {
    sluice: [(on) => from([1, 2]).pipe(op.delay(10, on), op.concatMap(just)), "1@10 2@20 |@20"],
    rx: [
      (on) =>
        rx.of(1, 2).pipe(
          rx.delay(10, on),
          rx.concatMap((n) => rx.of(n)),
        ),
      "1@10 2@10 |@10",
    ],
  },
  "repeat starts the next run only when the values of the last have been taken": {
    sluice: [
      (on) => {
        const startTimes = deferred(() => from([0, on.scheduler.now()]));
        return startTimes.pipe(
          op.repeat(2),
          op.concatMap((n) => just(n).pipe(op.delay(10, on))),
        );
      },
      "0@10 0@20 0@30 10@40 |@40",
    ],
    rx: [
      (on) => {
        const startTimes = rx.defer(() => rx.of(0, on.now()));
        return startTimes.pipe(
          rx.repeat(2),
          rx.concatMap((n) => rx.of(n).pipe(rx.delay(10, on))),
        );
      },
      "0@10 0@20 0@30 0@40 |@40",
    ],
  },
  "throttle also emits the last value of an interval": {
    sluice: [(on) => from([1, 2, 3]).pipe(op.throttle(10, on)), "1 3@10 |@10"],
    rx: [(on) => rx.of(1, 2, 3).pipe(rx.throttleTime(10, on)), "1 |"],
  },
  "collectByTime emits no empty array": {
    sluice: [(on) => just(1).pipe(op.delay(15, on), op.collectByTime(10, on)), "[1]@15 |@15"],
    rx: [(on) => rx.of(1).pipe(rx.delay(15, on), rx.bufferTime(10, on)), "[]@10 [1]@15 |@15"],
  },
  "interval keeps only the newest tick for a busy subscriber": {
    sluice: [
      (on) =>
        interval(10, on).pipe(
          op.concatMap((n) => just(n).pipe(op.delay(35, on))),
          op.prefix(2),
        ),
      "0@45 3@80 |@80",
    ],
    rx: [
      (on) =>
        rx.interval(10, on).pipe(
          rx.concatMap((n) => rx.of(n).pipe(rx.delay(35, on))),
          rx.take(2),
        ),
      "0@45 1@80 |@80",
    ],
  },
};

const stamped = (text: string, time: number) => (time > 0 ? `${text}@${time}` : text);
const SIGNS = { finished: "|", failure: "#", defect: "!" };

test.each(Object.entries(differences))("%s", (_, difference) => {
  const scheduler = new TestScheduler();
  const ours: string[] = [];
  probe(difference.sluice[0]({ scheduler }), {
    receive: (value) => void ours.push(stamped(JSON.stringify(value), scheduler.now())),
    receiveCompletion: ({ kind }) => ours.push(stamped(SIGNS[kind], scheduler.now())),
  });
  scheduler.run();

  const virtual = new rx.VirtualTimeScheduler();
  const theirs: string[] = [];
  const note = (text: string) => theirs.push(stamped(text, virtual.now()));
  difference.rx[0](virtual).subscribe({
    next: (value) => note(JSON.stringify(value)),
    error: () => note("#"),
    complete: () => note("|"),
  });
  virtual.flush();

  expect([ours.join(" "), theirs.join(" ")]).toEqual([difference.sluice[1], difference.rx[1]]);
});

test("synchronous inputs of a merge take turns for a slow subscriber", () => {
  const ours = probe(op.merge(range(0, 1000), just("other")), { demand: 0 });
  ours.request(Infinity);
  const theirs: unknown[] = [];
  rx.merge(rx.range(0, 1000), rx.of("other")).subscribe((value) => theirs.push(value));
  expect([ours.values.indexOf("other"), theirs.indexOf("other")]).toEqual([256, 1000]);
});

test("a value sent from inside a handler reaches every subscriber in one order", () => {
  const [ours, theirs]: [number[], number[]] = [[], []];
  const subject = new PassthroughSubject<number>();
  subject.sink((value) => value === 1 && subject.send(2));
  subject.sink((value) => ours.push(value));
  subject.send(1);
  const rxSubject = new rx.Subject<number>();
  rxSubject.subscribe((value) => value === 1 && rxSubject.next(2));
  rxSubject.subscribe((value) => theirs.push(value));
  rxSubject.next(1);
  expect({ ours, theirs }).toEqual({ ours: [1, 2], theirs: [2, 1] });
});

test("a finished CurrentValueSubject still gives its value", () => {
  const subject = new CurrentValueSubject(1);
  subject.finish();
  const rxSubject = new rx.BehaviorSubject(1);
  rxSubject.complete();
  const theirs: number[] = [];
  rxSubject.subscribe((value) => theirs.push(value));
  expect({ ours: probe(subject).values, theirs }).toEqual({ ours: [1], theirs: [] });
});

test("share with a replay lets upstream go when the last subscriber leaves", () => {
  const released: string[] = [];
  const ours = never().pipe(op.finalize(() => released.push("Sluice")));
  probe(ours.pipe(op.share({ replay: 1 }))).cancel();
  const theirs = rx.NEVER.pipe(rx.finalize(() => released.push("RxJS")));
  theirs.pipe(rx.shareReplay(1)).subscribe().unsubscribe();
  expect(released).toEqual(["Sluice"]);
});
