import { clip, nameOf, number, sentence, stepsTo } from "../graph/words";
import type { Meter } from "../live/meter";
import { type Group, type Member, STATUSES, type Status } from "../live/monitor";
import type { Camera } from "../live/picture";
import { shortSite } from "../sites/site";
import { drawGraph } from "./graph";
import { type Choices, choosing, h, type Tree } from "./tree";

export const STATUS_NAMES: Record<Status, string> = {
  held: "Held up",
  flowing: "Flowing",
  waiting: "Waiting",
  ended: "Ended",
};
const BADGES: Record<Status, string> = {
  held: "Held up here",
  flowing: "Bottleneck",
  waiting: "Waits here",
  ended: "",
};
const MOST_VARIANTS = 6;

export function titleOf({ names }: Group): string {
  const shown = names.length > 7 ? [...names.slice(0, 3), "…", ...names.slice(-3)] : names;
  return shown.map((name) => clip(name, 40)).join(" → ");
}

export const notice = (title: string, ...body: (Tree | string)[]) =>
  h("section.notice", {}, h("h2", {}, title), h("p", {}, body));

/** The members of a group by what they are doing, the held first. So one that is stuck among thousands stands out. */
function variantsOf(members: readonly Member[]): [string, Member[]][] {
  const variants = new Map<string, Member[]>();
  for (const status of STATUSES) {
    for (const member of members) {
      if (member.status !== status) continue;
      const name =
        status === "flowing"
          ? "flowing"
          : `${STATUS_NAMES[status].toLowerCase()} at ${clip(member.culprit, 30)}`;
      if (!variants.get(name)?.push(member)) variants.set(name, [member]);
    }
  }
  return [...variants].slice(0, MOST_VARIANTS);
}

function chooser(variants: [string, Member[]][], chosen: string, nth: number, count: number): Tree {
  const step = (by: number, label: string, key: string, sign: string) =>
    h(
      "button.step",
      {
        "aria-label": label,
        "aria-keyshortcuts": key,
        ...choosing({ nth: String((nth + by + count) % count) }),
      },
      sign,
    );
  return h(
    "nav.variants",
    { "aria-label": "Subscriptions of this pipeline" },
    variants.map(([name, members]) =>
      h(
        `button.chip.${members[0]?.status}`,
        { "aria-pressed": name === chosen, ...choosing({ variant: name, nth: "" }) },
        h("b", {}, number(members.length)),
        ` ${name}`,
      ),
    ),
    h(
      "span.stepper",
      {},
      step(-1, "Previous subscription", "ArrowLeft", "‹"),
      `${number(nth + 1)} of ${number(count)}`,
      step(1, "Next subscription", "ArrowRight", "›"),
    ),
  );
}

/** The right-hand pane: one subscription of a group, as a graph and in words. */
export function drawDetail(group: Group, choices: Choices, camera: Camera, meter: Meter, now: number): Tree {
  const variants = variantsOf(group.members);
  const variant = variants.find(([name]) => name === choices.variant) ?? variants[0];
  if (!variant) return h("main", {}, notice("Ended", `No subscription of ${titleOf(group)} is running now.`));
  const [name, members] = variant;
  const nth = members[Number(choices.nth)] ? Number(choices.nth) : 0;
  const { root, status } = members[nth] as Member;
  const picture = camera.take(root, status === "flowing");
  return h(
    `main.${status}`,
    {},
    h(
      "header.heading",
      {},
      h("h2", {}, titleOf(group)),
      group.site && h("code", { title: group.site }, shortSite(group.site)),
      group.members.length > 1 && chooser(variants, name, nth, members.length),
    ),
    h(
      "div.view",
      {},
      h(
        choices.fullSize ? "div.canvas" : "div.canvas.fit",
        { tabindex: 0, role: "group", "aria-label": "Graph" },
        drawGraph(picture, BADGES[status], meter, now),
      ),
      h(
        "button.zoom",
        { "aria-keyshortcuts": "z", ...choosing({ fullSize: choices.fullSize ? "" : "yes" }) },
        choices.fullSize ? "Fit" : "Full size",
      ),
    ),
    h(
      "section.reason",
      { "aria-label": "Reason" },
      h("span.pill", {}, STATUS_NAMES[status]),
      h(
        "div",
        {},
        h("p.cause", {}, sentence(picture.cause)),
        h("p.steps", {}, stepsTo(picture.cause, nameOf).join(" ")),
        picture.truncated && h("p.steps", {}, `Only ${picture.stages.length} of its stages are drawn.`),
      ),
    ),
  );
}
