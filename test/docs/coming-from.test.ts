import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { CancelBag, just, ObservableObject, PassthroughSubject } from "@sluice/core";
import { makeConnectable } from "@sluice/operators";
import { expect, test } from "vitest";
import { publicExports } from "../../scripts/samples/program.js";

const require = createRequire(import.meta.url);
const RXJS_ENTRIES = ["rxjs", "rxjs/operators", "rxjs/ajax", "rxjs/fetch", "rxjs/testing", "rxjs/webSocket"];

const exported = new Set(publicExports().map(({ name }) => name));
const LANGUAGE = new Set(["void", "undefined", "Infinity"]);

/** What the pages call an instance of each class. */
const INSTANCES = new Map<string, object>([
  ["p", just()],
  ["subject", new PassthroughSubject()],
  ["subscriber", new PassthroughSubject()],
  ["cancellable", just().sink()],
  ["connectable", just().pipe(makeConnectable())],
  ["bag", new CancelBag()],
  ["model", new ObservableObject()],
]);

const page = (name: string) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
const codeIn = (cell: string) => [...cell.matchAll(/`([^`]+)`/g)].map((match) => match[1]);

/** The rows of the tables that map names, which come before the differences. */
function rowsOf(text: string) {
  const names = text.replace(/^## Differences\n[\s\S]*/m, "");
  return [...names.matchAll(/^\|(.*?)\|(.*)\|$/gm)].map(([, theirs, ours]) => ({
    theirs: codeIn(theirs),
    ours: codeIn(ours),
    same: ours.trim().startsWith("The same names"),
  }));
}

/** Names that stand alone or are called, and members of the instances above, that Sluice lacks. */
function unknownNames(text: string): string[] {
  const spans = rowsOf(text).flatMap(({ theirs, ours, same }) => (same ? [...theirs, ...ours] : ours));
  return spans.flatMap((code) => {
    const names = code.match(/^[A-Za-z]\w+$|(?<![.\w])\w+(?=[(<])(?!\(\) \{)/g) ?? [];
    const members = [...code.matchAll(/\b(\w+)\.(\w+)/g)].filter(([, owner]) => INSTANCES.has(owner));
    return [
      ...names.filter((name) => !exported.has(name) && !LANGUAGE.has(name)),
      ...members.filter(([, owner, member]) => !(member in INSTANCES.get(owner))).map(([whole]) => whole),
    ];
  });
}

test.each(RXJS_ENTRIES)("every export of %s has a row", (entry) => {
  const mapped = new Set(rowsOf(page("coming-from-rxjs.md")).flatMap(({ theirs }) => theirs));
  expect(Object.keys(require(entry)).filter((name) => !mapped.has(name))).toEqual([]);
});

test.each(["coming-from-rxjs.md", "coming-from-combine.md", "coming-from-swift-libraries.md"])(
  "%s maps only to names that exist",
  (name) => {
    expect(unknownNames(page(name))).toEqual([]);
  },
);

test("a name that Sluice lacks is noticed", () => {
  const table = "| `a` | `map`, `tap`, `p.pipe(take(1))`, `subject.next` |\n| `pluck` | The same names |";
  expect(unknownNames(table)).toEqual(["tap", "take", "subject.next", "pluck"]);
});
