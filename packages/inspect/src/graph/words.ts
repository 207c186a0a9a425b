import type { RunningStage, StageView } from "@sluice/core";
import { shortSite, siteOf } from "../sites/site";
import type { Cause } from "./causes";
import { first, isAwaited, isSubscriber, isUnasked, lineOf, look } from "./stages";

/** 12345 as `12,345`. `toLocaleString` would load the locale data, which takes tens of milliseconds. */
export const number = (n: number) => String(n).replace(/\B(?=(\d{3})+$)/g, ",");

export const plural = (n: number, noun: string) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

export const clip = (text: string, most: number) =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** One line that cannot drive a terminal, whatever a stage was named. */
export const printable = (text: string) => text.replace(/\p{Cc}/gu, " ");

export const nameOf = (view: StageView) => clip(view.name, 60);

/** A stage's name, with the line that built it if that is known. */
export function mention(view: StageView): string {
  const site = siteOf(view);
  return site ? `${nameOf(view)} (${shortSite(site)})` : nameOf(view);
}

export function sentence({ view, text, count }: Cause): string {
  const others = count > 1 ? ` (one of ${number(count)} alike)` : "";
  return `${mention(view)} ${clip(text, 300)}${others}.`;
}

const MOST_IN_CHAIN = 14;
const MOST_INPUTS = 3;

/** What flows into a stage, as in `zip(range, timer → map) → sink`. */
export function chainOf(root: RunningStage): string {
  let left = MOST_IN_CHAIN;
  const show = (view: StageView): string => {
    const inputs: StageView[] = [];
    let more = 0;
    for (const { stage } of view.inputs) {
      if (inputs.length < MOST_INPUTS) inputs.push(look(stage));
      else more++;
    }
    // A branch has the name of its junction.
    if (inputs[0]?.shared && inputs[0].name === view.name && !view.shared) return show(inputs[0]);
    if (left-- <= 0) return "…";
    const shown = [...inputs.map(show), ...(more > 0 ? [`${number(more)} more`] : [])];
    if (shown.length > 1) return `${nameOf(view)}(${shown.join(", ")})`;
    return [...shown, nameOf(view)].join(" → ");
  };
  return show(look(root));
}

/** What is worth telling of a stage on the way to a cause. Most only pass the wait on. */
function remark(
  view: StageView,
  next: StageView,
  isFirst: boolean,
  refer: typeof mention,
): string | undefined {
  if (isUnasked(view))
    return view.queued > 0
      ? `holds ${plural(view.queued, "value")} that ${nameOf(next)} has not asked for`
      : undefined;
  if (view.blockedBy) return `waits for ${view.waitingFor}`;
  if (isSubscriber(view))
    return isFirst
      ? `has asked for ${view.demand === Infinity ? "everything" : view.demand ? plural(view.demand, "more value") : "values"}`
      : undefined;
  if (view.queued > 0) {
    const inputs = [...view.inputs];
    const ahead = inputs.length > 1 && inputs.some((input) => !isAwaited(input));
    return `holds ${plural(view.queued, "value")}${ahead ? " from its other inputs" : ""}, and waits for one from ${refer(next)}`;
  }
  const taken = first(view.inputs)?.stage === next.stage && !next.shared ? next.passed : 0;
  return view.passed === 0 && taken ? `has taken ${plural(taken, "value")} and sent none` : undefined;
}

const MOST_STEPS = 5;

/** The steps from a subscription to its cause, in a few sentences. `refer` gives the words for a stage. */
export function stepsTo(cause: Cause, refer = mention): string[] {
  const path = cause.path();
  const steps = path.slice(0, -1).flatMap((view, index) => {
    const text = remark(view, path[index + 1] as StageView, index === 0, refer);
    return text ? { view, text } : [];
  });
  const backlog = path.length === 1 ? backlogAbove(cause.view) : undefined;
  if (backlog) steps.push({ view: backlog, text: `holds ${plural(backlog.queued, "value")}` });
  if (steps.length > MOST_STEPS) steps.splice(1, steps.length - MOST_STEPS);
  return steps.map(({ view, text }) => `${refer(view)} ${text}.`);
}

/** The nearest stage whose values wait for a subscriber. */
function backlogAbove(subscriber: StageView): StageView | undefined {
  return lineOf(subscriber, 50).find(({ queued }) => queued > 0);
}
