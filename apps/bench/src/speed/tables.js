/** @import { Report, Row } from "./run.js" */
import { geometricMean } from "../statistics.js";

/** @type {Record<string, string>} */
export const LABELS = {
  sluice: "Sluice",
  released: "released",
  rxjs: "RxJS",
  most: "@most/core",
  wonka: "Wonka",
  effect: "Effect",
  generators: "async generators",
  "node-streams": "Node streams",
  "web-streams": "web streams",
  loop: "plain loop",
};

/** @type {Record<string, string>} */
export const TITLES = { warm: "After two dozen other pipelines", fresh: "In a fresh process" };

/** @param {number | undefined} value */
const number = (value) =>
  value === undefined ? "" : value < 100 ? value.toFixed(1) : Math.round(value).toLocaleString("en");
/** @param {number} value */
const ratio = (value) => (Number.isFinite(value) ? `${value.toFixed(value < 10 ? 2 : 0)}×` : "");

/**
 * Sluice's speed as a multiple of a peer's, or NaN if the row lacks that peer.
 * @param {Row} row
 * @param {string} peer
 */
export const lead = (row, peer) => Number(row[peer]) / Number(row.sluice);

/**
 * The plain loop is the floor, and the released build has a table of its own.
 * @param {Row} row
 */
const overFastest = ({ sluice, loop: _, released: __, ...peers }) =>
  Math.min(...Object.values(peers)) / Number(sluice);

/**
 * @param {unknown[]} header
 * @param {unknown[][]} rows
 */
export function table(header, rows) {
  const line = (/** @type {unknown[]} */ cells) => `| ${cells.join(" | ")} |`;
  return [line(header), line(header.map((_, index) => (index ? "--:" : "---"))), ...rows.map(line)].join(
    "\n",
  );
}

/**
 * @param {[string, Row][]} rows
 * @param {Record<string, (row: Row) => number>} ratios
 */
function timings(rows, ratios) {
  const libraries = Object.keys(LABELS).filter((library) => rows.some(([, row]) => library in row));
  // With `--peer`, a row can lack the library that a ratio is taken to.
  const known = (/** @type {(row: Row) => number} */ of) =>
    rows.map(([, row]) => of(row)).filter(Number.isFinite);
  const shown = Object.entries(ratios).filter(([, of]) => known(of).length);
  const titles = shown.map(([title]) => title);
  const all = shown.map(([, of]) => of);
  return table(
    ["ns a value", ...libraries.map((library) => LABELS[library]), ...titles],
    [
      ...rows.map(([name, row]) => [
        name,
        ...libraries.map((library) => number(row[library])),
        ...all.map((of) => ratio(of(row))),
      ]),
      [
        "**geometric mean**",
        ...libraries.map(() => ""),
        ...all.map((of) => `**${ratio(geometricMean(known(of)))}**`),
      ],
    ],
  );
}

/**
 * The report of `runSpeed` as Markdown. A ratio above 1 means that Sluice is faster.
 * @param {Report} report
 */
export function speedTables({ bytes, modes }) {
  const parts = [];
  for (const [mode, results] of Object.entries(modes)) {
    const rows = Object.entries(results).filter(([, row]) =>
      Object.keys(row).some((library) => library !== "sluice" && library !== "released"),
    );
    const pushed = rows.filter(([, row]) => "rxjs" in row);
    const paced = rows.filter(([, row]) => !("rxjs" in row));
    if (rows.length) parts.push(`### ${TITLES[mode]}`);
    if (pushed.length)
      parts.push(timings(pushed, { "vs RxJS": (row) => lead(row, "rxjs"), "vs fastest peer": overFastest }));
    if (paced.length) {
      parts.push(
        timings(paced, {
          "vs generators": (row) => lead(row, "generators"),
          "vs fastest peer": overFastest,
        }),
      );
    }
  }
  if (bytes) {
    const libraries = Object.keys(bytes);
    parts.push(
      "### Memory per live subscription",
      table(
        ["", ...libraries.map((library) => LABELS[library])],
        [["bytes", ...Object.values(bytes).map(Math.round)]],
      ),
    );
  }
  return parts.join("\n\n");
}
