import type { Publisher } from "@sluice/core";
import type { Feed, Latest } from "./feed";
import { useCommitEffect } from "./use-commit-effect";
import { useWarning } from "./warn";

/** After this many restarts in a row, each with a new value, an inline pipeline is reported. */
const MOST_CHURN = 50;

const USE_MEMO = "Build it in useMemo, with the props and state that it uses as dependencies.";

/**
 * Looks after an inline pipeline once a render is committed. It renews one that may hold old props, where the render
 * could not, and warns of what it cannot mend.
 */
export function useReview<Output>(
  feed: Feed<Output>,
  latest: Latest<Output>,
  rebuilt: Publisher<Output>,
): void {
  const warnOfOldProps = useWarning(
    `usePublisher: a pipeline that is built inline gave a value during an event. If that event also changed props or state that the pipeline uses, it goes on with the old ones. ${USE_MEMO}`,
  );
  const warnOfLoop = useWarning(
    `usePublisher: a pipeline that is built inline has restarted ${MOST_CHURN} times in a row, each time with a new value. If those values cause the renders, it will never stop. ${USE_MEMO}`,
  );

  useCommitEffect(() => {
    if (feed.churn >= MOST_CHURN) warnOfLoop();
    // Otherwise another render is on its way.
    if (feed.read() !== latest) return;
    const verdict = feed.publisher === rebuilt ? undefined : feed.unreviewed && feed.review(rebuilt);
    feed.unreviewed = undefined;
    feed.outdated = verdict === "renew";
    if (verdict === "unsure" && feed.updatedInEvent) warnOfOldProps();
    if (verdict && (feed.outdated || feed.answersAtOnce)) feed.claimRender();
  }, [feed, latest]);
}
