import { expand, type Group, type Row } from "./row";
import { ANY, type Bits, IMMEDIATE, MAYBE, SINGLE, within } from "./shapes";
import { table } from "./table";

const TRAITS = new Map([
  [SINGLE, "Single"],
  [MAYBE, "Maybe"],
  [IMMEDIATE, "Immediate"],
]);

const GENERATED = "<!-- Generated from test/traits/table.ts by: npx vitest run test/traits --update -->";

const OPERATORS = `# Operators

Operators go in \`pipe\`. [Sources and last steps](sources.md) have their own page.

\`\`\`ts
import { range } from "@sluice/core";
import { collect, dropFirst } from "@sluice/operators";

range(0, 5).pipe(dropFirst(1), collect(2)).sink(console.log);
// logs: [ 1, 2 ], [ 3, 4 ]
\`\`\`

The tables say what each asks upstream for, which values it can drop, and which [traits](traits.md) its result has.
Tests compile each row and run it on inputs of each shape.

- \`a\` is upstream, or the first input. \`b\` is the second input, or the inner publisher.
- "If a" means that the result has the column's trait if \`a\` has it. A dash means that it does not, even then.
- \`n\` is any number, so it might be 0. A literal count can keep more.
- A failure also discards what is not yet a value, such as a half-filled batch or a running total.
`;

const SOURCES = `# Sources and last steps

A pipeline starts with a source. A last step turns it into something else, such as a promise.

\`\`\`ts
import { fromPromise } from "@sluice/core";
import { toPromise } from "@sluice/traits";

console.log(await fromPromise(async () => "Ada").pipe(toPromise()));
// logs: Ada
\`\`\`

The tables say how each treats demand, which values it can drop, and which [traits](traits.md) a source has. They are
read and tested like those of the [operators](operators.md).
`;

/** The weakest inputs that give a row's result `trait`, in words. */
function condition(group: Group, row: Row, trait: Bits): string {
  const { inputs, accepts, gives } = expand(group, row);
  const named = (shape: Bits) => shape === ANY || TRAITS.has(shape);
  const enough = inputs.filter(
    ({ a, b }) => named(a) && named(b) && accepts(a) && within(gives?.(a, b) ?? ANY, trait),
  );
  const weakest = enough.filter(
    (one) => !enough.some((other) => other !== one && within(one.a, other.a) && within(one.b, other.b)),
  );
  const ways = weakest.map((input) =>
    Object.entries(input)
      .filter(([name, shape]) => shape !== (name === "a" ? (row.needs ?? ANY) : ANY))
      .map(([name, shape]) => (shape === trait ? name : `${name} is ${TRAITS.get(shape)}`))
      .join(" and "),
  );
  if (ways.length === 0) return "–";
  const text = ways.join(" or ").replace(/^a or a is/, `a is ${TRAITS.get(trait)} or`);
  return text ? `if ${text}` : "always";
}

function section(group: Group): string {
  const traits = group.kind === "consumers" ? [] : [...TRAITS];
  const heading = group.kind === "sources" ? ["Source", "Demand"] : ["Operator", "Asks upstream for"];
  const header = [...heading, "Drops", ...traits.map(([, name]) => name)];
  const rows = group.rows.map((row) => [
    row.code.replace(/^(.*\)|\w+)/, "`$1`") +
      ((row.needs ?? ANY) === ANY ? "" : `, only on a ${TRAITS.get(row.needs ?? ANY)}`),
    row.asks,
    row.drops ?? "none",
    ...traits.map(([trait]) => condition(group, row, trait)),
  ]);
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((cells) => cells[column].length)),
  );
  const lines = [header, widths.map((width) => "-".repeat(width)), ...rows].map(
    (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`,
  );
  return `## ${group.title}\n\n${lines.join("\n")}\n`;
}

const isAnEnd = ({ kind }: Group) => kind === "sources" || kind === "consumers";
const page = (introduction: string, groups: Group[]) =>
  [`${GENERATED}\n`, introduction, ...groups.map(section)].join("\n");

/** The text of docs/operators.md. */
export const operatorsPage = () =>
  page(
    OPERATORS,
    table.filter((group) => !isAnEnd(group)),
  );

/** The text of docs/sources.md. */
export const sourcesPage = () => page(SOURCES, table.filter(isAnEnd));
