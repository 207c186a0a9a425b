// The broker runs on the real clock, so these use the host's timers and never a scheduler.

export const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

/** Whether `promise` settles, either way, within `ms`. */
export function settlesWithin(ms: number, promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    const settled = () => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settled, settled);
  });
}

/** About a century. The broker's durations are nanoseconds in 63 bits. */
const LONGEST = 3e12;

export const toNanos = (ms: number) => Math.round(Math.min(ms, LONGEST) * 1e6);

/** Makes calls that overlap share one run of `task`. */
export function shared<Result>(task: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<Result> | undefined;
  return () =>
    (running ??= task().finally(() => {
      running = undefined;
    }));
}

/** Makes all calls share the first run of `task` that succeeds. */
export function once<Result>(task: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () =>
    (result ??= task().catch((error) => {
      result = undefined;
      throw error;
    }));
}
