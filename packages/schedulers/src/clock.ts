import type { Cancellable } from "@sluice/core";
import { Agenda } from "./agenda";
import type { Job } from "./job";
import { type HostTimers, mockTimers } from "./mock-timers";

/** `setTimeout` fires at once for any longer delay. */
const LONGEST_TIMEOUT = 0x7fff_ffff;
/** Hosts count timers in whole milliseconds, so one can fire up to this much before `performance.now()` agrees. */
const ROUNDING = 2;

/** What to do with a job whose time has come. */
export type Resume = (job: Job) => void;

interface FakeClock {
  performance?: { now(): number };
}

/** The clock behind the fake timers of Vitest, Jest or Sinon, while they are installed. */
export function fakeClock(): FakeClock | undefined {
  return (setTimeout as { clock?: FakeClock }).clock;
}

/** The host's timers, made punctual: never early, in order of due time, and for any delay. */
class Clock {
  private readonly mock = mockTimers();
  readonly timers: HostTimers = this.mock ?? { setTimeout, clearTimeout };
  /** The clock of the test, if it has taken over the timers. */
  private readonly fake = this.mock ? { performance: this.mock } : fakeClock();
  private readonly agenda = new Agenda();
  /** The time that timers have shown to have passed, where `performance.now()` is coarse or does not follow them. */
  private reached = 0;

  now(): number {
    return Math.max((this.fake?.performance ?? performance).now(), this.reached);
  }

  /** Calls `then` with `job` at the time `due`, unless the job is cancelled first. */
  wait(job: Job, due: number, then: Resume, from = this.now()): void {
    if (due === Infinity) return;
    // Fake timers keep order by themselves, and a test may clear them without telling us.
    const wait = new Wait(this, this.fake ? new Agenda() : this.agenda, due, job, then);
    job.withdraw = wait;
    wait.arm(from, 0);
  }

  /** Notes that a timer has fired which was set for the time `expected`, and returns the time. */
  reach(expected: number): number {
    if (expected - this.now() > (this.fake ? 0 : ROUNDING)) this.reached = expected;
    return this.now();
  }
}

/** One job's place in the agenda, and its timer. Not closures, which take twice the memory. */
class Wait implements Cancellable {
  private entry: Cancellable | undefined;
  private timeout: ReturnType<typeof setTimeout> | undefined = undefined;
  private expected = 0;

  constructor(
    private readonly clock: Clock,
    private readonly agenda: Agenda,
    private readonly due: number,
    private readonly job: Job,
    private readonly resume: Resume,
  ) {
    this.entry = agenda._addAsItIs(due, this.end.bind(this));
  }

  arm(start: number, least: number): void {
    const { setTimeout } = this.clock.timers;
    // Without the allowance, the rounding error of `due - start` could add a whole millisecond.
    const delay = Math.min(Math.max(Math.ceil(this.due - start - 1e-6), least), LONGEST_TIMEOUT);
    this.expected = Math.min(this.due, start + delay);
    this.timeout = setTimeout(this.fire.bind(this), delay);
  }

  cancel(): void {
    const { clearTimeout } = this.clock.timers;
    this.entry?.cancel();
    this.entry = undefined;
    if (this.timeout !== undefined) clearTimeout(this.timeout);
  }

  private fire(): void {
    const now = this.clock.reach(this.expected);
    if (now < this.due) this.arm(now, 1);
    // A host orders timers by delay rather than by due time, so others may have to go first.
    else while (this.entry) this.agenda.runNext();
  }

  private end(): void {
    this.cancel();
    this.resume(this.job);
  }
}

const clocks = /* @__PURE__ */ new WeakMap<object, Clock>();

/** The clock of the timers now installed. Each set has its own, so real and fake tasks never meet. */
export function clock(): Clock {
  let current = clocks.get(setTimeout);
  if (!current) {
    current = new Clock();
    clocks.set(setTimeout, current);
  }
  return current;
}

/** Calls `then` in `delayMs` milliseconds, unless `job` is cancelled first. */
export function after(job: Job, delayMs: number, then: Resume): void {
  const timers = clock();
  const now = timers.now();
  timers.wait(job, now + delayMs, then, now);
}
