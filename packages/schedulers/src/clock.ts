import { Agenda } from "./agenda";
import type { Job } from "./job";
import { type HostTimers, mockTimers } from "./mock-timers";

/** `setTimeout` fires at once for any longer delay. */
const LONGEST_TIMEOUT = 0x7fff_ffff;
/** Hosts count timers in whole milliseconds, so one can fire up to this much before `performance.now()` agrees. */
const ROUNDING = 2;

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
  private readonly timers: HostTimers = this.mock ?? { setTimeout, clearTimeout };
  /** The clock of the test, if it has taken over the timers. */
  private readonly fake = this.mock ? { performance: this.mock } : fakeClock();
  private readonly agenda = new Agenda();
  /** The time that timers have shown to have passed, where `performance.now()` is coarse or does not follow them. */
  private reached = 0;

  now(): number {
    return Math.max((this.fake?.performance ?? performance).now(), this.reached);
  }

  /** Calls `then` at the time `due`, unless `job` is cancelled first. */
  wait(job: Job, due: number, then: () => void, from = this.now()): void {
    if (due === Infinity) return;
    const { setTimeout, clearTimeout } = this.timers;
    // Fake timers keep order by themselves, and a test may clear them without telling us.
    const agenda = this.fake ? new Agenda() : this.agenda;
    let timeout: ReturnType<typeof setTimeout>;
    let waiting = true;

    const arm = (start: number, least: number) => {
      // Without the allowance, the rounding error of `due - start` could add a whole millisecond.
      const delay = Math.min(Math.max(Math.ceil(due - start - 1e-6), least), LONGEST_TIMEOUT);
      timeout = setTimeout(() => {
        const expected = Math.min(due, start + delay);
        if (expected - this.now() > (this.fake ? 0 : ROUNDING)) this.reached = expected;
        const now = this.now();
        if (now < due) arm(now, 1);
        // A host orders timers by delay rather than by due time, so others may have to go first.
        else while (waiting) agenda.runNext();
      }, delay);
    };
    const entry = agenda.add(due, () => {
      withdraw();
      then();
    });
    const withdraw = () => {
      waiting = false;
      entry.cancel();
      clearTimeout(timeout);
    };
    job.withdraw = withdraw;
    arm(from, 0);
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
export function after(job: Job, delayMs: number, then: () => void): void {
  const timers = clock();
  const now = timers.now();
  timers.wait(job, now + delayMs, then, now);
}
