// biome-ignore-all lint/a11y/useSemanticElements: a <select> cannot hold marked-up options
import { never } from "@sluice/core";
import { useOnReceive } from "@sluice/react";
import { type CSSProperties, memo, useMemo, useState } from "react";
import { plural } from "../../shared/format";
import type { Finding } from "../../shared/messages";
import { nearView } from "../browser";
import type { FinderModel } from "../finder-model";
import { Icon } from "./icon";
import { Excerpt, Path } from "./text";

/** The findings of one file, and the position of the first in the whole list. */
interface Group {
  path: string;
  start: number;
  findings: Finding[];
}

function groupByFile(findings: Finding[]): Group[] {
  const groups: Group[] = [];
  findings.forEach((finding, start) => {
    const last = groups.at(-1);
    if (last?.path === finding.path) last.findings.push(finding);
    else groups.push({ path: finding.path, start, findings: [finding] });
  });
  return groups;
}

export const rowId = (index: number | undefined) => (index === undefined ? undefined : `result-${index}`);

export function Results({ model, pattern }: { model: FinderModel; pattern: RegExp }) {
  const findings = model.findings.value;
  const groups = useMemo(() => groupByFile(findings), [findings]);
  return (
    <section className="results" aria-label="Results">
      <div
        id="results"
        role="listbox"
        aria-label="Matching lines"
        tabIndex={0}
        aria-activedescendant={rowId(model.selected.value)}
      >
        {groups.map(({ path, start, findings }) => (
          <div
            key={start}
            role="group"
            aria-label={path}
            style={{ "--rows": findings.length } as CSSProperties}
          >
            <div className="file" aria-hidden="true">
              <Icon name="file" />
              <Path path={path} />
              <span className="count">{findings.length}</span>
            </div>
            {findings.map((finding, offset) => (
              <Row
                key={finding.line ?? "problem"}
                model={model}
                finding={finding}
                index={start + offset}
                pattern={pattern}
                selected={start + offset === model.selected.value}
              />
            ))}
          </div>
        ))}
      </div>
      <End model={model} files={groups.length} />
    </section>
  );
}

const reveal = (row: HTMLElement | null) => row?.scrollIntoView({ block: "nearest" });

interface RowProps {
  model: FinderModel;
  finding: Finding;
  index: number;
  pattern: RegExp;
  selected: boolean;
}

const Row = memo(({ model, finding, index, pattern, selected }: RowProps) => (
  // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
  <div
    id={rowId(index)}
    ref={selected ? reveal : undefined}
    className={`line ${finding.kind}`}
    role="option"
    aria-selected={selected}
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
