import * as Plot from "@observablehq/plot";
import { JSDOM } from "jsdom";
import { LABELS, lead } from "./tables.js";

const TICKS = [0.5, 1, 2, 5, 10, 20, 50, 100];
/** @type {Record<string, string>} */
const COLOURS = { rxjs: "#c2255c", most: "#1971c2", wonka: "#e8590c", effect: "#2f9e44" };

/**
 * An SVG of each peer's time as a multiple of Sluice's, for the scenarios that RxJS takes part in.
 * @param {import("./run.js").Results} results
 */
export function speedChart(results) {
  const rows = Object.entries(results).filter(([, row]) => "rxjs" in row);
  const points = rows.flatMap(([scenario, row]) =>
    Object.keys(COLOURS)
      .filter((library) => library in row)
      .map((library) => ({ scenario, library, ratio: lead(row, library) })),
  );
  const fill = (/** @type {{ library: string }} */ { library }) => COLOURS[library];
  const key = Object.keys(COLOURS).map((library, index) =>
    Plot.text([`● ${LABELS[library]}`], {
      frameAnchor: "top-left",
      dx: index * 120,
      dy: -22,
      fill: COLOURS[library],
    }),
  );
  const svg = Plot.plot({
    document: new JSDOM("").window.document,
    ariaLabel: "Each peer's time as a multiple of Sluice's, by scenario",
    width: 760,
    marginLeft: 200,
    marginRight: 30,
    marginTop: 34,
    marginBottom: 46,
    style: { background: "white", color: "#222", fontSize: "13px" },
    x: {
      type: "log",
      inset: 10,
    },
    y: { domain: rows.map(([scenario]) => scenario), grid: true, label: null },
    marks: [
      Plot.gridX(TICKS),
      Plot.axisX(TICKS, {
        text: (ratio) => `${ratio}×`,
        label: "Time as a multiple of Sluice's: right of the line, Sluice is faster",
        labelAnchor: "center",
        labelArrow: "none",
      }),
      Plot.ruleX([1]),
      Plot.dot(points, { x: "ratio", y: "scenario", fill, r: 5, fillOpacity: 0.85 }),
      ...key,
    ],
  });
  // Its style sheet is for charts inside a page.
  svg.querySelector("style")?.remove();
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${svg.outerHTML}\n`;
}
