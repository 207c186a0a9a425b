import { atOneMoment, type Cancellable } from "@sluice/core";
import { number, plural } from "../graph/words";
import { type Group, Monitor, STATUSES, type Status } from "../live/monitor";
import { Camera } from "../live/picture";
import { drawDetail, notice, STATUS_NAMES, titleOf } from "./detail";
import { fileAndLine, perSecond } from "./format";
import { type Choices, choosing, h, type Tree } from "./tree";

const MOST_ROWS = 200;

interface Row {
  readonly group: Group;
  readonly status: Status;
  readonly held: number;
  readonly rate: number;
}

function rowOf(group: Group): Row {
  const { members } = group;
  return {
    group,
    status: STATUSES.find((status) => members.some((member) => member.status === status)) ?? "ended",
    held: members.filter(({ status }) => status === "held").length,
    rate: members.reduce((sum, { rate }) => sum + rate, 0),
  };
}

function drawRow({ group, status, held, rate }: Row, selected: boolean): Tree {
  const { id, site, members } = group;
  const state =
    held > 0 && held < members.length
      ? `${number(held)} held up`
      : status === "flowing"
        ? perSecond(rate)
        : STATUS_NAMES[status];
  return h(
    `div.row.${status}`,
    {
      role: "option",
      id: `row-${id}`,
      "aria-selected": selected,
      "data-pipeline": id,
      ...choosing({ pipeline: id, variant: "", nth: "" }),
    },
    h("span.dot", {}),
    h("span.title", { title: titleOf(group) }, titleOf(group)),
    h("span.count", {}, members.length > 1 && `×${number(members.length)}`),
    h("code", { title: site ?? undefined }, site && fileAndLine(site)),
    h("span.state", {}, state),
  );
}

function drawHeader(paused: boolean): Tree {
  return h(
    "header.top",
    {},
    h(
      "h1",
      {},
      h(
        "svg.logo",
        { viewBox: "0 0 32 32", "aria-hidden": true },
        h("rect", { width: 32, height: 32, rx: 8 }),
        h("path", { d: "M6 11h9M6 16h9M6 21.5h20M20 7v9" }),
      ),
      "Sluice Inspector",
    ),
    h("input", {
      type: "search",
      placeholder: "Filter by stage or file",
      "aria-label": "Filter",
      spellcheck: false,
    }),
    h(paused ? "span.link.waiting" : "span.link.flowing", {}, h("span.dot", {}), paused ? "Paused" : "Live"),
    h("span.link.lost.held", { role: "alert" }, h("span.dot", {}), "Disconnected"),
    h(
      "button.pause",
      { "aria-keyshortcuts": "p", ...choosing({ paused: paused ? "" : "yes" }) },
      paused ? "Resume" : "Pause",
    ),
  );
}

function drawFooter(rows: readonly Row[], unsorted: number): Tree {
  const total = (of: (row: Row) => number) => rows.reduce((sum, row) => sum + of(row), 0);
  const meter = (name: string, value: number) => h("div", {}, h("dt", {}, name), h("dd", {}, number(value)));
  const hint = (text: string, ...keys: string[]) =>
    h(
      "span",
      {},
      keys.map((key) => h("kbd", {}, key)),
      text,
    );
  return h(
    "footer",
    {},
    h(
      "p.hints",
      {},
      hint("pipeline", "↑", "↓"),
      hint("filter", "/"),
      hint("pause", "p"),
      hint("zoom", "z"),
      h("span", {}, "On a link: ↓ values a second, ↑ demand"),
    ),
    h(
      "dl",
      {},
      meter("Subscriptions", total(({ group }) => group.members.length) + unsorted),
      meter(
        "Pipelines",
        total(({ status }) => Number(status !== "ended")),
      ),
      meter(
        "Held up",
        total(({ held }) => held),
      ),
    ),
  );
}

/** The whole page as data, made where the pipelines run. It traces until it is cancelled. */
export class Screen implements Cancellable {
  private readonly monitor = new Monitor();
  private readonly camera = new Camera();

  draw(choices: Choices, now = performance.now()): Tree[] {
    return atOneMoment(() => this.drawAt(now, choices));
  }

  private drawAt(now: number, choices: Choices): Tree[] {
    const { monitor } = this;
    monitor.refresh(now);
    const { groups, unsorted } = monitor;
    // Only being held up moves a row, so that the list stands still.
    const all = groups.map(rowOf).sort((a, b) => Number(b.held > 0) - Number(a.held > 0));
    const words = (choices.filter ?? "").toLowerCase().split(/\s+/).filter(Boolean);
    const found = all.filter(({ group }) =>
      words.every((word) => `${group.names} ${group.site ?? ""}`.toLowerCase().includes(word)),
    );
    const rows = found.slice(0, MOST_ROWS);
    const chosen = (rows.find(({ group }) => group.id === choices.pipeline) ?? rows[0])?.group;

    const list = h(
      "aside",
      {},
      h(
        "div.list",
        {
          role: "listbox",
          tabindex: 0,
          "aria-label": "Pipelines",
          "aria-busy": unsorted > 0,
          "aria-activedescendant": chosen && `row-${chosen.id}`,
        },
        rows.map((row) => drawRow(row, row.group === chosen)),
      ),
      found.length > rows.length &&
        h("p.more", {}, `${plural(found.length - rows.length, "more pipeline")}. Filter to find them.`),
      unsorted > 0 && h("p.more", {}, `Sorting ${plural(unsorted, "more subscription")}…`),
    );
    const body = chosen
      ? [list, drawDetail(chosen, choices, this.camera, monitor.meter, now)]
      : all.length > 0
        ? notice("No pipeline matches", "Press ", h("kbd", {}, "Esc"), " to clear the filter.")
        : notice(
            "Nothing is running",
            "Subscriptions appear here as they start. Those from before the inspector are not seen, so start it first.",
          );
    return [drawHeader(Boolean(choices.paused)), h("div.body", {}, body), drawFooter(all, unsorted)];
  }

  cancel(): void {
    this.monitor.cancel();
  }
}
