import { useSingle } from "@sluice/react";
import type { Finding, Match } from "../../shared/messages";
import type { FinderModel } from "../finder-model";
import { Icon } from "./icon";
import { Notice } from "./notice";
import { Highlighted, Path } from "./text";

interface Props<Shown> {
  model: FinderModel;
  finding: Shown;
  pattern: RegExp;
}

export function Preview({ model, finding, pattern }: Props<Finding | undefined>) {
  if (!finding) {
    return (
      <section className="preview" aria-label="Preview">
        <Notice icon="lines" title="Pick a result">
          Click one, or press <kbd>↓</kbd>, to see the lines around it.
        </Notice>
      </section>
    );
  }
  return (
    <section className="preview" aria-label="Preview">
      <div className="file">
        <Icon name="file" />
        <Path path={finding.kind === "match" ? `${finding.path}:${finding.line}` : finding.path} />
        <button
          type="button"
          className="close"
          aria-label="Close the preview"
          onClick={() => (model.selected.value = undefined)}
        >
          <Icon name="close" />
        </button>
      </div>
      {finding.kind === "match" ? (
        <Lines model={model} finding={finding} pattern={pattern} />
      ) : (
        <Notice icon="alert" title="Not fully searched">
          {finding.reason}
        </Notice>
      )}
    </section>
  );
}

const centre = (line: HTMLElement | null) => line?.scrollIntoView({ block: "center" });

function Lines({ model, finding, pattern }: Props<Match>) {
  const context = useSingle(() => model.context(finding), [finding]);
  if (context.kind === "loading") return <Notice icon="spinner" title="Loading…" />;
  if (context.kind === "failure") {
    return (
      <Notice icon="alert" title="No preview" onRetry={context.retry}>
        {context.error}
      </Notice>
    );
  }
  const changed = !context.value.some(({ line, text }) => line === finding.line && text === finding.text);
  return (
    <>
      {changed && <p className="changed">The file has changed since it was searched.</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="lines" tabIndex={0}>
        {context.value.map(({ line, text }) => (
          <div
            key={line}
            ref={line === finding.line ? centre : undefined}
            className="line"
            aria-current={line === finding.line}
          >
            <span className="number">{line}</span>
            <code>
              <Highlighted text={text} pattern={pattern} />
            </code>
          </div>
        ))}
      </div>
    </>
  );
}
