import { checkCount, checkDuration, checkOptions, refuse } from "@sluice/core";
import { ProtocolError } from "../protocol-error";
import { type ContextStorage, examineContexts } from "./contexts";
import { judgeDefects, judgeExpected, judgeSame } from "./judge";
import type { VerifyOptions } from "./options";
import {
  cancelling,
  LONG_RUN,
  measuringStack,
  oneAtATime,
  PATIENT,
  returningOne,
  twice,
  unlimited,
} from "./paces";
import { type Plan, Run } from "./run";

/** A publisher in one setting: a plan without a subscriber. */
export type Case = Omit<Plan, "pace"> & { storage: ContextStorage | undefined };

/** How many calls, tasks and inputs of a case are each given a run of their own. */
const MOST_POINTS = 32;

const PACE_ADVICE = "If that is by design, pass `drops` or `compare`.";
const REPEAT_ADVICE = "If that is by design, pass `repeatable: false`.";

/** Plays one run, and checks what holds for every run. */
export async function play(subject: Case, changes: Partial<Plan> = {}): Promise<Run> {
  const run = await new Run({ ...subject, pace: unlimited, ...changes }).play();
  judgeDefects(run);
  return run;
}

/** Compares each pace with the unlimited run. Returns the run that asked for one value at a time. */
export async function examinePaces(subject: Case, baseline: Run): Promise<Run> {
  const runs: Run[] = [];
  for (const pace of PATIENT) {
    const run = await play(subject, { pace, baseline });
    judgeSame(run, baseline, "same at any pace", PACE_ADVICE);
    runs.push(run);
  }
  return runs[PATIENT.indexOf(oneAtATime)] as Run;
}

/** Cancels at every point, and has every call of a callback throw and cancel. */
export async function examineInterruptions(subject: Case, baseline: Run): Promise<void> {
  const points = (count: number) => Math.min(count, baseline.endless ? 4 : MOST_POINTS);
  const within = (event: string) => ({ baseline, guarded: true, setting: `${subject.setting}; ${event}` });

  for (const pace of cancelling(points(baseline.values.length), points(baseline.tasks))) {
    await play(subject, { pace, baseline });
  }
  for (let call = 0; call < points(baseline.surroundings.calls); call++) {
    for (const pace of [unlimited, oneAtATime]) {
      await play(subject, { ...within(`callback call ${call + 1} throws`), throwAt: call, pace });
    }
    await play(subject, { ...within(`callback call ${call + 1} cancels`), cancelAt: call });
  }
  for (let source = 0; source < points(baseline.surroundings.sources); source++) {
    await play(subject, { ...within("another input ends with a defect"), defectiveSource: source });
  }
}

/** Compares a second subscription to the same publisher with the first. */
async function examineRepeat(subject: Case, baseline: Run): Promise<void> {
  if (subject.options.repeatable === false || baseline.surroundings.driven) return;
  const run = await new Run({ ...subject, pace: twice, baseline }).play();
  judgeSame(run, baseline, "same for each subscriber", REPEAT_ADVICE);
}

/** Examines a case on its ordinary input. Returns its unlimited run and its slowest. */
export async function examineOrdinary(subject: Case): Promise<{ ordinary: Run; slow: Run }> {
  const ordinary = await play(subject);
  judgeExpected(ordinary);
  const slow = await examinePaces(subject, ordinary);
  await examineInterruptions(subject, ordinary);
  await examineRepeat(subject, ordinary);
  await examineContexts(subject, ordinary);
  return { ordinary, slow };
}

/** Watches the stack over a long run. */
export async function examineStack(subject: Case): Promise<void> {
  if (subject.options.io) return;
  const options = { ...subject.options, limit: LONG_RUN };
  for (const pace of [unlimited, returningOne]) {
    await new Run({ ...subject, options, pace: measuringStack(pace) }).play();
  }
}

/** Checks the options that both kits take. */
export function checkVerifyOptions<Output>(
  caller: string,
  options: VerifyOptions<Output>,
): VerifyOptions<unknown> {
  checkOptions(caller, options);
  const { values, ending, compare, timeout = 0, limit = Math.max(32, (values?.length ?? 0) + 1) } = options;
  if (values !== undefined && !Array.isArray(values)) refuse(caller, "values", "an array", values);
  if (![undefined, "finished", "failure", "defect", "none"].includes(ending)) {
    refuse(caller, "ending", '"finished", "failure", "defect" or "none"', ending, RangeError);
  }
  if (typeof compare !== "function" && ![undefined, "unordered", "nothing"].includes(compare)) {
    refuse(caller, "compare", '"unordered", "nothing" or a function', compare, RangeError);
  }
  checkDuration(caller, "timeout", timeout);
  checkCount(caller, "limit", limit, 1);
  return { ...options, limit } as VerifyOptions<unknown>;
}

let latest: Promise<unknown> | undefined;

/** Runs examinations one after another, because each takes over the defect handler, and blames the caller's line. */
export function inTurn(blame: (error: Error) => Error, examine: () => Promise<void>): Promise<void> {
  const result = Promise.resolve(latest)
    .then(examine)
    .catch((error) => Promise.reject(error instanceof ProtocolError ? blame(error) : error));
  latest = result.catch(() => {});
  return result;
}
