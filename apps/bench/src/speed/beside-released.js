/** @import { Report } from "./run.js" */
import { geometricMean } from "../statistics.js";
import { lead, TITLES, table } from "./tables.js";

/** The least that today's speed may be, as a share of the released build's. */
const TARGETS = { mean: 0.9, worst: 0.8 };

/**
 * Today's speed beside the released build's, as Markdown, and whether it meets the targets in every mode.
 * @param {Report} report
 */
export function besideReleased({ modes }) {
  const parts = [];
  let met = true;
  for (const [mode, results] of Object.entries(modes)) {
    const rows = Object.entries(results)
      .filter(([, row]) => "released" in row)
      .map(([name, row]) => ({ name, row, ratio: lead(row, "released") }));
    if (rows.length === 0) continue;
    const mean = geometricMean(rows.map(({ ratio }) => ratio));
    const worst = rows.reduce((a, b) => (b.ratio < a.ratio ? b : a));
    met &&= mean >= TARGETS.mean && worst.ratio >= TARGETS.worst;
    parts.push(
      `### ${TITLES[mode]}, beside the released build`,
      table(
        ["ns a value", "today", "released", "today's speed / released"],
        rows.map(({ name, row, ratio }) => [
          name,
          row.sluice?.toFixed(1),
          row.released?.toFixed(1),
          ratio.toFixed(2),
        ]),
      ),
      `Geometric mean: ${judged(mean, TARGETS.mean)}. Worst: ${worst.name}, ${judged(worst.ratio, TARGETS.worst)}.`,
    );
  }
  return { text: parts.join("\n\n"), met };
}

/**
 * @param {number} ratio
 * @param {number} target
 */
const judged = (ratio, target) =>
  `${ratio.toFixed(2)} (${ratio >= target ? "meets" : "MISSES"} the target of ${target})`;
