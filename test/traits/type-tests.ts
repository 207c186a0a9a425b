import { empty } from "@sluice/core";
import { TestScheduler } from "@sluice/testing";
import { packages } from "./packages";
import { expand } from "./row";
import { makeScope } from "./scope";
import { ANY, EMPTY, LATE, MANY, SHAPES, typeOf } from "./shapes";
import { table } from "./table";

const SAME = `type Same<Actual, Expected, Code> =
  [Actual, Expected, 0 extends 1 & Actual ? "any" : 0] extends [Expected, Actual, 0]
    ? true
    : [Code, "has the shape", Actual, "and the table says", Expected];`;

// A function each, because the compiler's flow analysis is quadratic in the length of a block.
const accepted = (statements: string) => `() => { ${statements}; };`;
const refused = (statements: string) => `// @ts-expect-error\n${accepted(statements)}`;

function statements({
  expression,
  inputs,
  accepts,
  gives,
  needs = ANY,
}: ReturnType<typeof expand>): string[] {
  const codeFor = (a: number, b: number) =>
    expression.replace(/\ba\b/g, `shape${a}`).replace(/\bb\b/g, `shape${b}`);

  const exact = inputs.map(({ a, b }) => {
    const code = codeFor(a, b);
    if (!accepts(a)) return refused(code);
    if (!gives) return accepted(code);
    const same = `Same<ShapeOf<typeof actual>, ${typeOf(gives(a, b))}, ${JSON.stringify(code)}>`;
    return accepted(`const actual = ${code}; const same: ${same} = true`);
  });
  // A declared type steers inference, and must not be able to talk the result out of a possibility.
  const wishful = [EMPTY, MANY, LATE]
    .filter((possibility) => gives && gives(needs, ANY) & possibility)
    .map((possibility) => `Publisher<unknown, unknown, ${typeOf(ANY & ~possibility)}>`)
    .map((type) => refused(`const wished: ${type} = ${codeFor(needs, ANY)}`));
  return [...exact, ...wishful];
}

/** The table as a TypeScript file for test/typecheck/dist/generated: one line for each row and shape of input. */
export function typeTests(): string {
  const body = table
    .flatMap((group) => group.rows.flatMap((row) => statements(expand(group, row))))
    .join("\n");
  // Deleting a name as it is imported keeps a re-export from being imported twice.
  const words = new Set(body.match(/\w+/g));
  const imports = Object.entries(packages).map(
    ([name, exports]) =>
      `import { ${Object.keys(exports).filter((word) => words.delete(word))} } from "${name}";`,
  );
  return [
    ...imports,
    'import type { ShapeOf } from "@sluice/core";',
    'import type { makeScope } from "../../../../test/traits/scope";',
    SAME,
    "declare const scope: ReturnType<typeof makeScope>;",
    `const { ${Object.keys(makeScope(new TestScheduler(), empty(), 0))} } = scope;`,
    ...SHAPES.map((shape) => `declare const shape${shape}: Publisher<number, string, ${typeOf(shape)}>;`),
    body,
  ].join("\n");
}
