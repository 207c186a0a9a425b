// biome-ignore-all lint/a11y/useSemanticElements: a <select> cannot hold marked-up options
import { never } from "@sluice/core";
import { useOnReceive } from "@sluice/react";
import { memo, useMemo, useRef, useState } from "react";
import { plural } from "../../shared/format";
import { nearView } from "../browser";
import type { FinderModel } from "../finder-model";
import { Icon } from "./icon";
import { Excerpt, Path } from "./text";
import { type PlacedRow, useVisibleGroups } from "./use-visible-groups";

export const rowId = (index: number | undefined) => (index === undefined ? undefined : `result-${index}`);

export function Results({ model, pattern }: { model: FinderModel; pattern: RegExp }) {
  const findings = model.findings.value;
  const selected = model.selected.value;
  const scroller = useRef<HTMLElement>(null);
  const { files, height, groups } = useVisibleGroups(findings, selected, scroller);
  return (
    <section className="results" aria-label="Results" ref={scroller}>
      <div
        id="results"
        role="listbox"
        aria-label="Matching lines"
        tabIndex={0}
        aria-activedescendant={rowId(selected)}
        style={{ height }}
      >
        {groups.map(({ path, start, count, top, height, rows }) => (
          <div key={start} role="group" aria-label={path} style={{ top, height }}>
            <div className="file" aria-hidden="true">
              <Icon name="file" />
              <Path path={path} />
              <span className="count">{count}</span>
            </div>
            {rows.map((row) => (
              <Row
                key={row.index}
                {...row}
                model={model}
                total={findings.length}
                pattern={pattern}
                selected={row.index === selected}
              />
            ))}
          </div>
        ))}
      </div>
      <End model={model} files={files} />
    </section>
  );
}

const reveal = (row: HTMLElement | null) => row?.scrollIntoView({ block: "nearest" });

interface RowProps extends PlacedRow {
  model: FinderModel;
  total: number;
  pattern: RegExp;
  selected: boolean;
}

const Row = memo(({ model, finding, index, top, total, pattern, selected }: RowProps) => (
  // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
  <div
    id={rowId(index)}
    ref={selected ? reveal : undefined}
    className={`line ${finding.kind}`}
    role="option"
    aria-selected={selected}
    aria-posinset={index + 1}
    aria-setsize={total}
    style={{ top }}
    onClick={() => (model.selected.value = index)}
  >
    <span className="number">{finding.kind === "match" ? finding.line : <Icon name="alert" />}</span>
    <code>
      {finding.kind === "match" ? (
        <Excerpt text={finding.text} pattern={pattern} />
      ) : (
        `Not fully searched: ${finding.reason}`
      )}
    </code>
  </div>
));

/** What follows the last result. */
function End({ model, files }: { model: FinderModel; files: number }) {
  switch (model.phase) {
    case "paused":
      return <More key={model.asked.value} onMore={model.more} />;
    case "finished":
      return (
        <p className="end">
          {plural(model.findings.value.length, "result")} in {plural(files, "file")}
        </p>
      );
    case "failed":
      return (
        <p className="end failed" role="alert">
          <Icon name="alert" />
          <span>{model.failure.value?.reason}</span>
          <button type="button" className="button" onClick={() => model.retries.send()}>
            Retry
          </button>
        </p>
      );
    default:
      return (
        <p className="end">
          <Icon name="spinner" />
          {model.phase === "reconnecting" ? "Reconnecting…" : "Searching…"}
        </p>
      );
  }
}

/** Scrolling is demand: this asks for more when it comes into view. */
function More({ onMore }: { onMore: () => void }) {
  const [element, setElement] = useState<Element | null>(null);
  useOnReceive(
    useMemo(() => (element ? nearView(element) : never()), [element]),
    onMore,
  );
  return (
    <p className="end" ref={setElement}>
      Scroll for more
    </p>
  );
}
