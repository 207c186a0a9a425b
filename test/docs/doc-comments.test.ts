import ts from "typescript";
import { expect, test } from "vitest";
import { publicExports } from "../../scripts/samples/program.js";

/** Small parts for writing operators, which a sentence explains, as it does the argument checks. */
const NO_EXAMPLE_NEEDED = new Set(
  "CircleFinder countUses defect discardCompletion downstreamOf finished fusedStep Inlet Junction lift pour produce QUEUE_LIMIT relationTo reportDefect runCleanup watchForDeadlock".split(
    " ",
  ),
);

/** Types that users write by hand, so they have examples too. */
const TYPES_WITH_EXAMPLES = new Set(
  "Result Scheduler OutputOf FailureOf ShapeOf Published Single Maybe Immediate MaybeResult".split(" "),
);

const documented = publicExports().map(({ entry, name, symbol, isValue }) => {
  const comments = symbol.declarations
    .flatMap((node: ts.Node) => ts.getJSDocCommentsAndTags(node))
    .filter(ts.isJSDoc);
  return {
    name,
    label: `${entry.specifier}: ${name}`,
    needsExample: isValue
      ? !NO_EXAMPLE_NEEDED.has(name) && !/^check[A-Z]/.test(name)
      : TYPES_WITH_EXAMPLES.has(name),
    hasSummary: comments.some(({ comment }: ts.JSDoc) => ts.getTextOfJSDocComment(comment)),
    hasExample: comments.some((comment: ts.JSDoc) => /@example[\s\S]*```tsx?\b/.test(comment.getText())),
  };
});

const labels = (exports: typeof documented) => exports.map(({ label }) => label);

test("every export has a doc comment", () => {
  expect(labels(documented.filter(({ hasSummary }) => !hasSummary))).toEqual([]);
});

test("every function, class and constant has an example, small building blocks aside", () => {
  expect(labels(documented.filter(({ needsExample, hasExample }) => needsExample && !hasExample))).toEqual(
    [],
  );
});

test("the lists above name only what is exported", () => {
  const names = new Set(documented.map(({ name }) => name));
  expect([...NO_EXAMPLE_NEEDED, ...TYPES_WITH_EXAMPLES].filter((name) => !names.has(name))).toEqual([]);
});
