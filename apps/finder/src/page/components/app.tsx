import { useStateObject } from "@sluice/react";
import { useMemo } from "react";
import { plural } from "../../shared/format";
import { patternOf } from "../../shared/matcher";
import { FinderModel } from "../finder-model";
import { Header } from "./header";
import { Meters } from "./meters";
import { Notice } from "./notice";
import { Preview } from "./preview";
import { Results } from "./results";
import { Welcome } from "./welcome";

export function App() {
  const model = useStateObject(() => new FinderModel());
  const query = model.query.value;
  const pattern = useMemo(() => patternOf(query), [query]);
  const selected = model.findings.value[model.selected.value ?? -1];

  return (
    <div className="app">
      <title>{query.text ? `${query.text} – Sluice Finder` : "Sluice Finder"}</title>
      <Header model={model} />
      {model.findings.value.length === 0 ? (
        <main className="single">
          <Nothing model={model} />
        </main>
      ) : (
        <main className={selected ? "split previewing" : "split"}>
          <Results model={model} pattern={pattern} />
          <Preview model={model} finding={selected} pattern={pattern} />
        </main>
      )}
      <Meters model={model} />
    </div>
  );
}

/** The states in which there are no results to show. */
function Nothing({ model }: { model: FinderModel }) {
  const { text, matchCase } = model.query.value;
  const read = `${plural(model.progress.value.files, "file")} read`;
  switch (model.phase) {
    case "ready":
      return <Welcome folder={model.folder.value} />;
    case "failed":
      return (
        <Notice icon="alert" title="The search failed" onRetry={model.retries.send}>
          {model.failure.value?.reason}
        </Notice>
      );
    case "finished":
      return (
        <Notice icon="nothing" title="No matches">
          No line contains <q>{text}</q>. {matchCase && "Match case is on."}
        </Notice>
      );
    case "reconnecting":
      return (
        <Notice icon="spinner" title="Reconnecting…">
          The server does not answer.
        </Notice>
      );
    default:
      return (
        <Notice icon="spinner" title="Searching…">
          {read}, and nothing found yet.
        </Notice>
      );
  }
}
