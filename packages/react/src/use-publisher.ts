import { checkPublisher, type Publisher } from "@sluice/core";
import { useEffect, useInsertionEffect, useMemo, useRef, useState } from "react";
import { Feed, LOOP_LENGTH } from "./feed";
import { useServedState } from "./server-state";
import type { CannotFail } from "./types";
import { useOrigin } from "./use-origin";
import { useReview } from "./use-review";
import { useStore } from "./use-store";

/**
 * Returns the newest value of a publisher that cannot fail, and renders again when it changes. It subscribes with
 * unlimited demand once the component is committed, and so never on the server. A defect is thrown to
 * the nearest error boundary.
 *
 * A `CurrentValueSubject` or a published property gives its value from the first render on. Any other publisher
 * gives `initial` until it emits. An `Immediate` needs no `initial`: the first render then reads its value with a
 * subscription that is cancelled within the same call, the one case in which rendering subscribes at all.
 *
 * A different publisher starts from `initial` again. A pipeline built inline is restarted by each render, keeping its
 * last value meanwhile; one with state of its own is kept through the renders that its own values cause. `useMemo`
 * gives exact control.
 *
 * @example
 * ```ts
 * const volume = new CurrentValueSubject(3);
 * const label = volume.pipe(map((level) => (level > 0 ? "on" : "muted")));
 *
 * function useVolumeText() {
 *   return `${usePublisher(volume)} (${usePublisher(label)})`;
 * }
 * ```
 */
export function usePublisher<Output>(
  state: CannotFail & Publisher<Output, never, "may emit many"> & { readonly value: unknown },
  initial?: unknown,
): Output;
export function usePublisher<Output>(
  immediate: CannotFail & Publisher<Output, never, "may emit many">,
): Output;
export function usePublisher<Output>(
  publisher: CannotFail & Publisher<Output>,
  initial: NoInfer<Output>,
): Output;
export function usePublisher<Output, Initial>(
  publisher: CannotFail & Publisher<Output>,
  initial: Initial,
): Output | Initial;
export function usePublisher(publisher: Publisher<unknown>, ...initial: [unknown?]): unknown {
  checkPublisher("usePublisher", "publisher", publisher);
  const committed = useRef<{ feed: Feed<unknown>; checks: number; edition: object } | undefined>(undefined);
  const [checks, setChecks] = useState(0);
  // Only Fast Refresh makes a new one. Its render has to take up the edited pipeline, whatever else it is for.
  const edition = useMemo(() => ({}), []);
  const previous = committed.current ?? { feed: new Feed(publisher), checks, edition };
  const hasNews = previous.edition === edition && (previous.feed.hasNews || previous.checks !== checks);
  const mayPeek = initial.length === 0;
  const feed = useNextFeed(publisher, previous.feed, hasNews, mayPeek);
  if (mayPeek) feed.prime();
  const served = useServedState();
  const latest = useStore(
    feed,
    (raise) => feed.connect(raise),
    () => feed.readServed(served),
  );
  useReview(feed, latest, publisher);

  useInsertionEffect(() => {
    feed.shown = latest;
    committed.current = { feed, checks, edition };
  }, [feed, latest, checks, edition]);
  // Every so many restarts, an inline pipeline is checked for a loop that runs through the component's effects.
  // React batches this update with those that other effects make of `latest`, so their render restarts nothing.
  // biome-ignore lint/correctness/useExhaustiveDependencies: it has to run whenever those effects do
  useEffect(() => {
    if (feed.restarts > 0 && feed.restarts % LOOP_LENGTH === 0) setChecks((count) => count + 1);
  }, [feed, latest]);

  return "value" in latest ? latest.value : initial[0];
}

/** Chooses between the running feed and a new one. */
function useNextFeed<Output>(
  publisher: Publisher<Output>,
  running: Feed<Output>,
  hasNews: boolean,
  mayPeek: boolean,
): Feed<Output> {
  const origin = useOrigin(publisher, running.publisher, hasNews);
  switch (origin) {
    case "followed":
      return running;
    case "echo":
      if (!running.outdated && !(mayPeek && running.review(publisher) === "renew")) return running;
      return new Feed(publisher, running, true);
    case "stable":
      return new Feed(publisher);
    case "inline":
      return new Feed(publisher, running);
    case "unknown":
      // The likelier answer, so that what the component derives from it is the same in both calls.
      return hasNews || running.restarts > 0 ? running : new Feed(publisher);
  }
}
