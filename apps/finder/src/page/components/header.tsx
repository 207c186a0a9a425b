import { useBinding } from "@sluice/react";
import { useRef } from "react";
import type { FinderModel } from "../finder-model";
import { Icon } from "./icon";
import { rowId } from "./results";
import { useShortcuts } from "./use-shortcuts";

export function Header({ model }: { model: FinderModel }) {
  const [text, setText] = useBinding(model.text);
  const [matchCase, setMatchCase] = useBinding(model.matchCase);
  const field = useRef<HTMLInputElement>(null);
  const online = model.online.value;
  const hasResults = model.findings.value.length > 0;
  useShortcuts(model, field);

  return (
    <header>
      <h1>Sluice Finder</h1>
      <search>
        <Icon name={model.busy ? "spinner" : "search"} />
        <input
          ref={field}
          className="field"
          type="text"
          role="combobox"
          aria-label="Text to find"
          aria-expanded={hasResults}
          aria-controls={hasResults ? "results" : undefined}
          aria-activedescendant={rowId(model.selected.value)}
          placeholder="Find text in files"
          value={text}
          onChange={(event) => setText(event.target.value)}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          // biome-ignore lint/a11y/noAutofocus: the field is what the page is for
          autoFocus
        />
        <label className="switch">
          <input
            type="checkbox"
            checked={matchCase}
            onChange={(event) => setMatchCase(event.target.checked)}
          />
          Match case
        </label>
      </search>
      <div className="server">
        {model.folder.value && (
          <span className="folder">
            <Icon name="folder" />
            <span>{model.folder.value}</span>
          </span>
        )}
        <output className="status" aria-label="Server" data-online={online}>
          {online === undefined ? "Connecting" : online ? "Online" : "Offline"}
        </output>
      </div>
    </header>
  );
}
