import { formatBytes, formatNumber } from "../../shared/format";
import type { FinderModel, Phase } from "../finder-model";

const PHASES: Record<Phase, [label: string, detail: string]> = {
  ready: ["Ready", "Nothing is being read."],
  searching: ["Reading", "The page has asked for more than it has."],
  paused: ["Paused", "The server reads no further until you scroll."],
  reconnecting: ["Reconnecting", "The search will go on where it stopped."],
  finished: ["Done", "The search reached the end of the folder."],
  failed: ["Stopped", "The search did not finish."],
};

/** Shows demand at work: what the page asked for, and what the server read to deliver it. */
export function Meters({ model }: { model: FinderModel }) {
  const [label, detail] = PHASES[model.phase];
  const { files, bytes } = model.progress.value;
  const meters = {
    "Asked for": formatNumber(model.asked.value),
    Delivered: formatNumber(model.findings.value.length),
    "Files read": formatNumber(files),
    "Bytes read": formatBytes(bytes),
  };
  return (
    <footer>
      <output className="phase" aria-label="Search" data-phase={model.phase}>
        <strong>{label}</strong> <span>{detail}</span>
      </output>
      <dl className="meters">
        {Object.entries(meters).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </footer>
  );
}
