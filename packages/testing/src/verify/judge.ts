import { equal } from "../equal";
import type { Rule } from "../protocol-error";
import { show, showCompletion } from "../show";
import type { Run } from "./run";
import { PlantedBug } from "./surroundings";

function ending(run: Run): string {
  return run.endless ? "values without end" : showCompletion(run.completion);
}

function sameInAnyOrder(a: readonly unknown[], b: readonly unknown[]): boolean {
  const unmatched = [...b];
  return (
    a.length === b.length &&
    a.every((value) => {
      const index = unmatched.findIndex((other) => equal(value, other));
      return index >= 0 && unmatched.splice(index, 1);
    })
  );
}

function sameValues(run: Run, expected: readonly unknown[], actual: readonly unknown[]): boolean {
  const { compare } = run.plan.options;
  if (compare === "unordered") return sameInAnyOrder(expected, actual);
  return typeof compare === "function"
    ? equal(compare([...expected]), compare([...actual]))
    : equal(expected, actual);
}

/** Checks the unlimited run on the ordinary input against what the case states. */
export function judgeExpected(run: Run): void {
  const { values, ending: expected } = run.plan.options;
  const kind = run.completion?.kind ?? "none";
  if (expected ? kind !== expected : kind === "defect" || (kind === "none" && !run.endless)) {
    const advice =
      kind === "none"
        ? ' If it never ends, pass `ending: "none"`; if it waits for real I/O, `io: true`.'
        : "";
    throw run.error("expected result", `Expected ${expected ?? "it to end"}, got ${ending(run)}.${advice}`);
  }
  const actual = run.endless ? run.values.slice(0, values?.length) : run.values;
  if (values && !sameValues(run, values, actual)) {
    throw run.error("expected result", `Expected ${show(values)}, got ${show(actual)}.`);
  }
}

/** Checks that a stream which ends on the ordinary input also ends on this one, and not by crashing. */
export function judgeEnds(run: Run, ordinary: Run): void {
  // An operator that asserts something of its input rightly ends with a defect here, but with an error of its own.
  const cause = run.completion?.kind === "defect" ? (run.completion.cause as Error | undefined) : undefined;
  if (ordinary.completion?.kind !== "defect" && /^(Type|Range|Reference)Error$/.test(cause?.name ?? "")) {
    throw run.error("defects travel", `An unexpected defect: ${show(cause)}.`);
  }
  if (ordinary.completion && !run.completion && !run.endless) {
    throw run.error("expected result", "Upstream has ended, and the stream never does.");
  }
}

/** Checks that a run had the baseline's result. */
export function judgeSame(run: Run, baseline: Run, rule: Rule, advice: string): void {
  const { drops, compare } = run.plan.options;
  if (compare === "nothing") return;
  const differs = (expected: string, actual: string) =>
    run.error(rule, `An unlimited first subscriber got ${expected}, and this one ${actual}. ${advice}`);

  // A defect overtakes values, and where there are several inputs, one's failure cuts the others short.
  const kinds = [baseline.completion?.kind, run.completion?.kind];
  const raced = kinds.includes("failure") && baseline.surroundings.others > 0;
  const cut = baseline.endless || run.endless;
  if (raced || kinds[0] === "defect" || (cut && (drops || compare))) {
    if (baseline.completion && !run.completion && !run.endless) throw differs(ending(baseline), ending(run));
    return;
  }
  if (!drops && !sameValues(run, baseline.values, run.values)) {
    throw differs(show(baseline.values), show(run.values));
  }
  if (ending(run) !== ending(baseline)) throw differs(ending(baseline), ending(run));
}

/** Checks that the planted bug, if any, surfaced where it should, and that no other did. */
export function judgeDefects(run: Run): void {
  const { completion, reported, plan } = run;
  const { planted } = run.surroundings;
  const broken = (detail: string) => run.error("defects travel", detail);
  const causes = completion?.kind === "defect" ? [completion.cause, ...reported] : reported;

  if (!planted) {
    const baseline = plan.baseline ?? run;
    const unexpected = baseline.completion?.kind === "defect" ? [] : causes;
    if (unexpected.length > 0) throw broken(`An unexpected defect: ${show(unexpected[0])}.`);
    return;
  }
  if (run.endless) return;
  if (!completion) throw broken("The stream did not end after the bug.");
  if (plan.options.catchesDefects) return;
  if (planted === "tryCallback") {
    if (completion.kind !== "failure") throw broken(`Expected a failure, got ${ending(run)}.`);
    return;
  }
  const surfaced = causes.filter((cause) => cause instanceof PlantedBug).length;
  if (surfaced === 0) {
    const advice =
      planted === "callback" ? "wrap the callback with `tryCallback`" : "pass `catchesDefects: true`";
    throw broken(`The bug was lost: the stream ended with ${ending(run)}. If that is by design, ${advice}.`);
  }
  if (surfaced > 1 && planted === "callback") throw broken(`One exception surfaced ${surfaced} times.`);
}

/** Checks that a subscriber with little demand did not cause a request for everything. */
export function judgeBounded(run: Run): void {
  if (run.surroundings.drained) {
    throw run.error(
      "bounded demand",
      "Upstream was asked for everything. If that is by design, pass `greedy: true`.",
    );
  }
}
