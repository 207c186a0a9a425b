import { Notice } from "./notice";

const SHORTCUTS = [
  [["/"], "Go to the search field"],
  [["↑", "↓"], "Move through the results"],
  [["Esc"], "Close the preview, or clear"],
] as const;

export function Welcome({ folder }: { folder: string }) {
  return (
    <Notice icon="search" title={`Search ${folder || "the folder"}`}>
      <p>Type any text to find the lines that contain it. Files are read only as far as you scroll.</p>
      <dl className="shortcuts">
        {SHORTCUTS.map(([keys, action]) => (
          <div key={action}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
    </Notice>
  );
}
