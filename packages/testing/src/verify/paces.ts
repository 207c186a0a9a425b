import type { Pace, Run } from "./run";

/** Enough virtual tasks for a source that does not wait to get well ahead. */
const A_WHILE = 24;

const askForOne = (run: Run) => run.request(1);
const askForAll = (run: Run) => run.request(Infinity);

/** Asks for `batch` values at a time from outside, with a pause before each request, until `total` have come. */
async function askSlowly(run: Run, batch: number, total = Infinity): Promise<void> {
  while (!run.over && run.values.length < total) {
    const target = run.values.length + batch;
    run.request(batch);
    await run.until(() => run.values.length >= target);
    if (run.values.length < target) return;
    await run.linger(target <= 3 ? A_WHILE : 2);
  }
}

export const unlimited: Pace = { name: "asks for everything", subscribed: askForAll };

export const oneAtATime: Pace = { name: "asks for one at a time, slowly", drive: (run) => askSlowly(run, 1) };

export const returningOne: Pace = { name: "returns 1 from receive", subscribed: askForOne, value: () => 1 };

export const requestingInside: Pace = {
  name: "requests 1 from inside receive",
  subscribed: askForOne,
  value: askForOne,
};

/** Subscribers that in the end take everything. */
export const PATIENT: Pace[] = [
  oneAtATime,
  returningOne,
  requestingInside,
  { name: "asks for three at a time, slowly", drive: (run) => askSlowly(run, 3) },
  {
    name: "asks for nothing for a while, then for everything",
    drive: (run) => run.linger(A_WHILE).then(() => askForAll(run)),
  },
  {
    name: "both requests 1 and returns 1 inside every other receive",
    subscribed: askForOne,
    value(run, count) {
      if (count % 2 === 0) return 0;
      run.request(1);
      return 1;
    },
  },
  { name: "asks for one, then returns Infinity", subscribed: askForOne, value: () => Infinity },
  {
    name: "asks for more than can be counted",
    subscribed: (run) => run.request(Number.MAX_SAFE_INTEGER),
    value: (run) => run.request(Number.MAX_SAFE_INTEGER),
  },
];

/** For a stream that ends with no value. Only once its inputs are over is it certain that nothing needs asking for. */
export const askingNothing: Pace = {
  name: "asks for nothing",
  async drive(run) {
    await run.linger(A_WHILE);
    if (!run.over && run.surroundings.spent && !run.plan.options.io) {
      const advice = "If that is by design, pass `endsOnDemand: true`.";
      run.broke("ends without demand", `Upstream has ended, and the stream waits for a request. ${advice}`);
    }
    askForAll(run);
  },
};

/** Subscribes again when the first subscription is over. */
export const twice: Pace = {
  name: "asks for everything, and then a second one does",
  subscribed: askForAll,
  async drive(run) {
    await run.until(() => false);
    run.cancel();
    await run.linger(0);
    run.subscribe();
  },
};

/** Subscribers that cancel: at the start, in and after each of `values` values, and after each of `tasks` tasks. */
export function* cancelling(values: number, tasks: number): Generator<Pace> {
  yield { name: "cancels inside receiveSubscription", subscribed: (run) => run.cancel() };
  yield { name: "cancels without asking", drive: (run) => run.linger(A_WHILE).then(() => run.cancel()) };
  yield {
    name: "asks for everything and cancels",
    subscribed: askForAll,
    drive: async (run) => run.cancel(),
  };
  for (let count = 1; count <= values; count++) {
    yield {
      name: `asks for everything, and cancels inside receive of value ${count}`,
      subscribed: askForAll,
      value: (run, received) => (received === count ? run.cancel() : 0),
    };
    yield {
      name: `asks for one at a time, and inside receive of value ${count} asks, cancels and returns 1`,
      subscribed: askForOne,
      value(run, received) {
        if (received < count) return 1;
        run.request(1);
        run.cancel();
        return 1;
      },
    };
    yield {
      name: `asks for ${count}, waits, and cancels`,
      drive: (run) => askSlowly(run, count, count).then(() => run.cancel()),
    };
  }
  for (let count = 0; count < tasks; count++) {
    yield {
      name: `asks for everything, and cancels after ${count} task(s)`,
      subscribed: askForAll,
      drive: (run) => run.linger(count).then(() => run.cancel()),
    };
  }
}

function stackDepth(): number {
  const traced = Error as { stackTraceLimit?: number | undefined };
  const limit = traced.stackTraceLimit;
  traced.stackTraceLimit = Infinity;
  const depth = new Error().stack?.split("\n").length ?? 0;
  traced.stackTraceLimit = limit;
  return depth;
}

/** How many values {@link measuringStack} needs. */
export const LONG_RUN = 120;

/** Behaves as `pace` does, and compares the depth of the stack at two values far apart. */
export function measuringStack(pace: Pace): Pace {
  const early = 20;
  let depth = 0;
  return {
    ...pace,
    value(run, count) {
      if (count === early) depth = stackDepth();
      const growth = count === LONG_RUN ? stackDepth() - depth : 0;
      if (growth >= LONG_RUN - early) {
        run.broke(
          "constant stack",
          `The stack grew by ${growth} frames from value ${early} to value ${count}.`,
        );
      }
      return pace.value?.(run, count);
    },
  };
}
