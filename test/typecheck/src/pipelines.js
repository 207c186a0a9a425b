// Each step takes a stream of one kind of value to another, and is written once for Sluice and once for RxJS.
// `#` becomes a number of its own at each use, so that the compiler meets new types as it does in real code.
/** @type {(code: string) => [sluice: string, rxjs: string]} */
const same = (code) => [code, code];

/** @type {[from: string, to: string, sluice: string, rxjs: string][]} */
const STEPS = [
  ["number", "number", ...same("map((n) => n * #)")],
  ["number", "number", ...same("filter((n) => n % # !== 0)")],
  ["number", "number", "scan(#, (sum, n) => sum + n)", "scan((sum, n) => sum + n, #)"],
  ["number", "number", "reduce(#, (sum, n) => sum + n)", "reduce((sum, n) => sum + n, #)"],
  ["number", "number", "mergeWith(range(0, #))", "mergeWith(range(0, #))"],
  ["number", "number", "prepend(just(#))", "startWith(#)"],
  ["number", "number", "catchError(() => just(#))", "catchError(() => of(#))"],
  ["number", "number", "prefixWhile((n) => n < #)", "takeWhile((n) => n < #)"],
  ["number", "string", ...same("map((n) => n.toFixed(2))")],
  ["number", "user", ...same("map((id) => ({ id, name: String(id), field#: true }))")],
  ["number", "user", "flatMap((id) => load(id))", "mergeMap((id) => load(id))"],
  ["number", "user", ...same("switchMap((id) => load(id).pipe(map((user) => ({ ...user, field#: id }))))")],
  ["number", "pair", ...same("zipWith(names)")],
  ["number", "pair", ...same("combineLatestWith(names)")],
  ["number", "pair", ...same("withLatestFrom(names)")],
  ["string", "number", ...same("map((text) => text.length)")],
  ["string", "string", ...same("filter((text) => text.startsWith('#'))")],
  ["string", "string", "replaceEmpty('none')", "defaultIfEmpty('none')"],
  ["string", "list", "collect(#)", "bufferCount(#)"],
  ["string", "list", "collect()", "toArray()"],
  ["user", "number", ...same("map((user) => user.id)")],
  ["user", "string", "concatMap((user) => just(user.name))", "concatMap((user) => of(user.name))"],
  ["user", "user", ...same("map((user) => ({ ...user, field#: user.id }))")],
  [
    "user",
    "user",
    "removeDuplicates((a, b) => a.id === b.id)",
    "distinctUntilChanged((a, b) => a.id === b.id)",
  ],
  [
    "user",
    "user",
    "handleEvents({ value: (user) => log(user.name) })",
    "tap({ next: (user) => log(user.name) })",
  ],
  ["pair", "user", ...same("map(([id, name]) => ({ id, name, field#: id }))")],
  ["list", "string", "flatMap((texts) => from(texts))", "mergeMap((texts) => from(texts))"],
  ["list", "number", ...same("map((texts) => texts.length)")],
];

/**
 * Steps that keep the kind of value, whatever it is.
 * @type {[sluice: string, rxjs: string][]}
 */
const NEUTRAL = [
  ["prefix(#)", "take(#)"],
  ["dropFirst(#)", "skip(#)"],
  ["debounce(#)", "debounceTime(#)"],
  ["removeDuplicates()", "distinctUntilChanged()"],
  ...["first()", "retry(3)", "delay(#)", "timeout(#)", "share()", "finalize(() => log('#'))"].map(same),
];

const HEADERS = [
  `declare function load(id: number): Publisher<{ id: number; name: string }, Error, "may be late">;
declare const names: Publisher<string>;`,
  `declare function load(id: number): Observable<{ id: number; name: string }>;
declare const names: Observable<string>;`,
];

const CORE = new Set(["from", "just", "range"]);

/**
 * @param {string} body
 * @param {number} side
 */
function imports(body, side) {
  const called = new Set([...body.matchAll(/(?<![.\w])([a-z]\w*)\(/g)].map(([, name = ""]) => name));
  const names = [...called].filter((name) => name !== "load" && name !== "log");
  if (side === 1) return `import { type Observable, ${names} } from "rxjs";`;
  return `import { type Publisher, ${names.filter((name) => CORE.has(name))} } from "@sluice/core";
import { ${names.filter((name) => !CORE.has(name))} } from "@sluice/operators";`;
}

/**
 * The source of `count` pipelines of ten steps, the same in both libraries and on every call.
 * @param {number} count
 */
export function pipelines(count) {
  let seed = 1;
  let serial = 1;
  /** @type {<T>(choices: T[]) => T} */
  const pick = (choices) => {
    seed = (seed * 48271) % 2147483647;
    return /** @type {(typeof choices)[number]} */ (choices[seed % choices.length]);
  };
  const chains = Array.from({ length: count }, () => {
    let kind = "number";
    return Array.from({ length: 10 }, () => {
      const fitting = STEPS.filter(([from]) => from === kind);
      const [, to, ...code] = pick([true, true, false]) ? pick(fitting) : [kind, kind, ...pick(NEUTRAL)];
      kind = to;
      serial++;
      return code.map((text) => text.replaceAll("#", String(serial)));
    });
  });
  const [sluice = "", rxjs = ""] = HEADERS.map((header, side) => {
    const body = chains
      .map(
        (chain, n) =>
          `export const p${n} = () => range(0, 9).pipe(\n${chain.map((code) => `  ${code[side]},\n`).join("")});`,
      )
      .join("\n");
    return `${imports(body, side)}\n${header}\ndeclare function log(text: string): void;\n${body}\n`;
  });
  return { sluice, rxjs };
}
