import { QUEUE_LIMIT, type StageView } from "@sluice/core";
import { capacityOf, roleOf } from "../graph/gather";
import { waitOf } from "../graph/snapshot";
import { clip, number } from "../graph/words";
import type { Meter } from "../live/meter";
import type { Folded, Picture } from "../live/picture";
import { siteOf } from "../sites/site";
import { compact, fileAndLine, perSecond } from "./format";
import { CARD, layOut, type Point } from "./layout";
import { h, type Tree } from "./tree";

const PADDING = 12;
/** The length of a queue's bar, which leaves room for its figures. */
const TRACK = CARD.width - 2 * PADDING - 88;

function queueBar(view: StageView): Tree[] {
  const capacity = capacityOf(view);
  if (!capacity) return [];
  const figure = (text: string) => h("text.queue", { x: CARD.width - PADDING, y: 59 }, text);
  // The limit that all queues have says nothing of this stage: `collect(20)` will never come near it.
  if (capacity === QUEUE_LIMIT) return [figure(`holds ${compact(view.queued)}`)];
  const fill = Math.min(view.queued / capacity, 1);
  const bar = { x: PADDING, y: 53, height: 4, rx: 2 };
  return [
    figure(`${compact(view.queued)} / ${compact(capacity)}`),
    h("rect.track", { ...bar, width: TRACK }),
    h(fill === 1 ? "rect.fill.full" : "rect.fill", { ...bar, width: fill && Math.max(fill * TRACK, 4) }),
  ];
}

function card(view: StageView, { x, y }: Point, count: number, badge: string | false): Tree {
  const site = siteOf(view);
  const name = roleOf(view) === "branch" ? `${view.name} branch` : view.name;
  const title = clip(name, 22) + (count > 1 ? ` ×${number(count)}` : "");
  const wait = `waits for ${waitOf(view)}`;
  const about = [name, site, wait, `${number(view.queued)} queued, ${number(view.passed ?? 0)} passed`];
  if (count > 1) about.push(`The figures are for one of ${number(count)}.`);
  const box = { width: CARD.width, height: CARD.height, rx: 9 };
  return h(
    badge ? "g.card.bottleneck" : "g.card",
    { transform: `translate(${x - CARD.width / 2} ${y})`, role: "img" },
    h("title", {}, about.filter(Boolean).join("\n")),
    count > 1 && h("rect.box", { ...box, x: 5, y: -5 }),
    h("rect.box", box),
    h("text.name", { x: PADDING, y: 23 }, title),
    site &&
      h(
        "text.site",
        { x: CARD.width - PADDING, y: 23 },
        clipStart(fileAndLine(site), 36 - title.length * 1.25),
      ),
    h("text.wait", { x: PADDING, y: 41 }, clip(wait, 45)),
    queueBar(view),
    badge && [
      h("rect.badge", { x: PADDING - 2, y: -9, width: badge.length * 6.5 + 14, height: 17, rx: 8.5 }),
      h("text.badge", { x: PADDING + 5 + badge.length * 3.25, y: 3.5 }, badge),
    ],
  );
}

/** The end of a place says more than its start. */
function clipStart(text: string, most: number): string {
  const kept = Math.max(Math.floor(most), 5);
  return text.length > kept ? `…${text.slice(1 - kept)}` : text;
}

function curve(from: Point, to: Point): string {
  const middle = (from.y + to.y) / 2;
  return `C${from.x} ${middle} ${to.x} ${middle} ${to.x} ${to.y}`;
}

function pathOf(start: Point, passes: Point[] | undefined, end: Point): string {
  if (!passes) {
    const side = Math.max(start.x, end.x) + CARD.width / 2 + 14;
    return `M${start.x} ${start.y}v10H${side}V${end.y - 12}H${end.x}V${end.y}`;
  }
  let path = `M${start.x} ${start.y}`;
  let at = start;
  for (const pass of passes) {
    path += `${curve(at, pass)}v${CARD.height}`;
    at = { x: pass.x, y: pass.y + CARD.height };
  }
  return path + curve(at, end);
}

function edgeLabel({ outstanding }: Folded, rate: number | undefined, { x, y }: Point): Tree {
  const demand = outstanding === Infinity ? "∞" : outstanding === undefined ? "?" : compact(outstanding);
  const flow = rate === undefined ? "" : `↓ ${perSecond(rate)}  `;
  const width = (flow.length + demand.length + 2) * 6 + 14;
  return h(
    "g.label",
    { transform: `translate(${x} ${y})` },
    h("rect", { x: -width / 2, y: -9, width, height: 18, rx: 9 }),
    h(
      "text",
      { y: 4 },
      h("tspan.rate", {}, flow),
      h(outstanding === 0 ? "tspan.none" : "tspan", {}, `↑ ${demand}`),
    ),
  );
}

/** A picture as SVG. Values flow down, and each edge shows their rate and the demand that has gone up. */
export function drawGraph({ stages, cause }: Picture, badge: string, meter: Meter, now: number): Tree {
  const indexes = new Map(stages.map(({ view }, index) => [view.stage, index]));
  const indexOf = ({ stage }: Folded) => indexes.get(stage) ?? 0;
  const { width, height, cards, routes } = layOut(stages.map(({ inputs }) => inputs.map(indexOf)));
  const counts = new Map(stages.flatMap(({ inputs }) => inputs.map(({ stage, count }) => [stage, count])));

  const edges = stages.flatMap(({ inputs }, index) =>
    inputs.map((input, place) => {
      const [upper, end] = [cards[indexOf(input)], cards[index]] as [Point, Point];
      const start = { x: upper.x, y: upper.y + CARD.height };
      const passes = routes[index]?.[place];
      const next = passes ? (passes[0] ?? end) : { x: start.x, y: start.y + 36 };
      const { rate } = meter.read(stages[indexOf(input)]?.view as StageView, now);
      const state = rate ? ".moving" : input.outstanding === 0 ? ".blocked" : "";
      return {
        line: h(`path.edge${state}`, { d: pathOf(start, passes, end) }),
        label: edgeLabel(input, rate, { x: (start.x + next.x) / 2, y: (start.y + next.y) / 2 }),
      };
    }),
  );
  return h(
    "svg.graph",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    h(
      "g",
      {},
      edges.map(({ line }) => line),
    ),
    h(
      "g",
      {},
      edges.map(({ label }) => label),
    ),
    h(
      "g",
      {},
      stages.map(({ view }, index) =>
        card(
          view,
          cards[index] as Point,
          counts.get(view.stage) ?? 1,
          view.stage === cause.view.stage && badge,
        ),
      ),
    ),
  );
}
