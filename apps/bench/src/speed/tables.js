export const LABELS = {
  sluice: "Sluice",
  rxjs: "RxJS",
  most: "@most/core",
  wonka: "Wonka",
  effect: "Effect",
  generators: "async generators",
  "node-streams": "Node streams",
  "web-streams": "web streams",
  loop: "plain loop",
};

const TITLES = { warm: "After two dozen other pipelines", fresh: "In a fresh process" };

const number = (value) =>
  value === undefined ? "" : value < 100 ? value.toFixed(1) : Math.round(value).toLocaleString("en");
const ratio = (value) => (Number.isFinite(value) ? `${value.toFixed(value < 10 ? 2 : 0)}×` : "");
const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const overRxjs = ({ sluice, rxjs }) => rxjs / sluice;
/** The plain loop is the floor, not a peer. */
export const overFastest = ({ sluice, loop: _, ...peers }) => Math.min(...Object.values(peers)) / sluice;

export function table(header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [line(header), line(header.map((_, index) => (index ? "--:" : "---"))), ...rows.map(line)].join(
    "\n",
  );
}

function timings(rows, ratios) {
  const libraries = Object.keys(LABELS).filter((library) => rows.some(([, row]) => library in row));
  // With `--peer`, a row can lack the library that a ratio is taken to.
  const known = (of) => rows.map(([, row]) => of(row)).filter(Number.isFinite);
  const titles = Object.keys(ratios).filter((title) => known(ratios[title]).length);
  const all = titles.map((title) => ratios[title]);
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

/** The report of `runSpeed` as Markdown. A ratio above 1 means that Sluice is faster. */
export function speedTables({ bytes, ...modes }) {
  const parts = [];
  for (const [mode, results] of Object.entries(modes)) {
    const rows = Object.entries(results);
    const pushed = rows.filter(([, row]) => "rxjs" in row);
    const paced = rows.filter(([, row]) => !("rxjs" in row));
    if (rows.length) parts.push(`### ${TITLES[mode]}`);
    if (pushed.length) parts.push(timings(pushed, { "vs RxJS": overRxjs, "vs fastest peer": overFastest }));
    if (paced.length) {
      parts.push(
        timings(paced, {
          "vs generators": (row) => row.generators / row.sluice,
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
        [["bytes", ...libraries.map((library) => Math.round(bytes[library]))]],
      ),
    );
  }
  return parts.join("\n\n");
}
