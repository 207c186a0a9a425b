import { ANY, type Bits, SHAPES, within } from "./shapes";

/** One way to use a source or an operator. */
export interface Row {
  /**
   * Both JavaScript and TypeScript, over the packages' exports, the names in scope.ts and the publishers `a` and
   * `b`. It starts with the export that it is about.
   */
  code: string;
  /** The shape of the result, from those of `a` and `b`. A step that gives no publisher has none. */
  gives: ((a: Bits, b: Bits) => Bits) | undefined;
  /** What it asks upstream for; of a source, how it meets demand. */
  asks: string;
  /** Which values it can drop. */
  drops?: string;
  /** The expression to test, with `$` for `code`, where `code` needs setting up. */
  as?: string;
  /** It compiles only if `a` has no possibilities but these. */
  needs?: Bits;
  /** It compiles for any `a`, and takes the user's word that it has no possibilities but these. */
  trusts?: Bits;
  /** It ends some streams with a defect, by design. */
  defects?: true;
  /** What it waits for besides the scheduler. */
  waits?: "promises" | "io";
  /** Why its type claims a possibility that the runs need not show. */
  cautious?: string;
}

export interface Group {
  title: string;
  /** Steps of `pipe` are applied to `a`. */
  kind: "sources" | "steps" | "functions" | "consumers";
  rows: Row[];
}

/** A row with everything that its tests need. */
export function expand(group: Group, row: Row) {
  const piped = group.kind === "steps" || group.kind === "consumers";
  const expression = (row.as ?? (piped ? "a.pipe($)" : "$")).replace("$", () => row.code);
  const shapesOf = (input: string) => (new RegExp(`\\b${input}\\b`).test(expression) ? SHAPES : [ANY]);
  const inputs = shapesOf("a").flatMap((a) => shapesOf("b").map((b) => ({ a, b })));
  const name = row.code.replace(/^new /, "").replace(/\W.*/, "");
  const accepts = (a: Bits) => within(a, row.needs ?? ANY);
  return { ...row, name, expression, inputs, accepts };
}
