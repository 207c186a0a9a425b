import {
  callSite,
  checkFunction,
  defect,
  finished,
  type OutputOf,
  type Publisher,
  refuse,
} from "@sluice/core";
import { show, showCompletion } from "../show";
import { contextStorage, examineContexts } from "./contexts";
import {
  type Case,
  checkVerifyOptions,
  examineInterruptions,
  examineOrdinary,
  examinePaces,
  examineStack,
  inTurn,
  play,
} from "./examine";
import type { Feed } from "./feed";
import { judgeBounded, judgeEnds } from "./judge";
import type { UpstreamShapes, VerifyContext, VerifyOperatorOptions } from "./options";
import { askingNothing, LONG_RUN, oneAtATime } from "./paces";
import { PlantedBug } from "./surroundings";

/**
 * Checks an operator against the protocol, as `verifyPublisher` does, behind upstreams that are synchronous or
 * asynchronous and that finish, fail, are empty or meet a defect. It also watches what the operator asks of them,
 * and that it lets them go.
 *
 * `values` is checked behind both kinds of upstream; leave it out where timing changes the result.
 *
 * @example
 * ```ts
 * await verifyOperator((upstream, { callback }) => upstream.pipe(map(callback((n: number) => n * 2))), {
 *   input: [1, 2, 3],
 *   values: [2, 4, 6],
 * });
 * console.log("conforms");
 * // logs: conforms
 * ```
 */
export function verifyOperator<
  P extends Publisher<unknown, unknown>,
  Input = number,
  Failure = Error,
  Kind extends keyof UpstreamShapes = "any",
>(
  build: (
    upstream: Publisher<Input, Failure, UpstreamShapes[Kind]>,
    context: VerifyContext,
  ) => P | PromiseLike<P>,
  options: VerifyOperatorOptions<Input, Failure, OutputOf<NoInfer<P>>, Kind> = {},
): Promise<void> {
  checkFunction("verifyOperator", "build", build);
  const checked = checkVerifyOptions("verifyOperator", options);
  const { input = [1, 2, 3, 4, 5], upstream: kind = "any", greedy = options.drops } = options;
  if (!Array.isArray(input)) refuse("verifyOperator", "input", "an array", input);
  if (!["any", "single", "maybe", "immediate"].includes(kind)) {
    refuse("verifyOperator", "upstream", '"any", "single", "maybe" or "immediate"', kind, RangeError);
  }
  const error = "failure" in options ? options.failure : new Error("upstream failed");
  const one = kind === "single" || kind === "maybe";
  const values: unknown[] = one ? input.slice(0, 1) : input;
  const before = one ? [] : values;
  const otherFeeds: Feed[] = [{ values: before, completion: { kind: "failure", error } }];
  if (before.length > 0) otherFeeds.push({ values: [], completion: { kind: "failure", error } });
  if (kind === "any" || kind === "maybe") otherFeeds.push({ values: [], completion: finished });

  const storage = contextStorage();
  const behind = (feed: Feed, asynchronous: boolean): Case => ({
    setting: `${asynchronous ? "an asynchronous" : "a synchronous"} upstream of ${show(feed.values)}, then ${showCompletion(feed.completion)}`,
    asynchronous,
    build: (surroundings) =>
      build(surroundings.feed("upstream", { ...feed, prompt: one }) as never, surroundings.context),
    options: checked,
    storage,
  });

  return inTurn(callSite(verifyOperator), async () => {
    for (const asynchronous of kind === "immediate" ? [false] : [false, true]) {
      const { ordinary, slow } = await examineOrdinary(
        behind({ values, completion: finished }, asynchronous),
      );
      if (!greedy && !one) judgeBounded(slow);

      for (const feed of otherFeeds) {
        const other = behind(feed, asynchronous);
        const baseline = await play(other);
        judgeEnds(baseline, ordinary);
        if (baseline.completion && baseline.values.length === 0 && !options.endsOnDemand) {
          await play(other, { baseline, pace: askingNothing });
        }
        await examinePaces(other, baseline);
        await examineInterruptions(other, baseline);
        if (feed === otherFeeds[0]) await examineContexts(other, baseline);
      }
      const bug = defect(new PlantedBug("from upstream"));
      const defective = behind({ values: before.slice(0, 2), completion: bug }, asynchronous);
      await play(defective, { baseline: ordinary });
      await play(defective, { baseline: ordinary, pace: oneAtATime });
    }
    if (before.length > 0) {
      const many = Array.from({ length: LONG_RUN * 3 }, (_, index) => before[index % before.length]);
      await examineStack(behind({ values: many, completion: finished }, false));
    }
  });
}
