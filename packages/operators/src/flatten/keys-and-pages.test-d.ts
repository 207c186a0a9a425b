import { empty, from, just, type Publisher } from "@sluice/core";
import { count, expand, flatMap, groupBy, map, mapAsync } from "@sluice/operators";
import { expectTypeOf } from "vitest";

interface Page {
  customer: string;
  next?: string;
}
declare const pages: Publisher<Page, "outer">;
declare const load: (cursor: string) => Publisher<Page, "inner", "may be late">;

expectTypeOf(pages.pipe(expand((page) => (page.next ? load(page.next) : empty())))).toEqualTypeOf<
  Publisher<Page, "outer" | "inner">
>();
expectTypeOf(
  load("").pipe(expand(({ next }) => (next ? load(next) : empty()), { maxPublishers: 2 })),
).toEqualTypeOf<Publisher<Page, "inner", "may be late" | "may emit many">>();
expectTypeOf(just(1).pipe(expand((n) => from([n + 1])))).toEqualTypeOf<
  Publisher<number, never, "may emit many">
>();
// @ts-expect-error what the function emits is given to it again
pages.pipe(expand((page) => just(page.customer)));

expectTypeOf(
  pages.pipe(
    groupBy(
      (page) => page.customer,
      (group, key) =>
        group.pipe(
          count(),
          map((n) => [key, n] as const),
        ),
    ),
  ),
).toEqualTypeOf<Publisher<readonly [string, number], "outer">>();
expectTypeOf(
  pages.pipe(
    groupBy(
      (page) => page.customer,
      (_, key) => load(key),
      { idle: 10 },
    ),
  ),
).toEqualTypeOf<Publisher<Page, "outer" | "inner">>();

expectTypeOf(
  pages.pipe(
    mapAsync(async (page) => page.customer, {
      key: (page) => page.customer,
      failFast: true,
      toFailure: () => 0,
    }),
  ),
).toEqualTypeOf<Publisher<string, "outer" | number>>();
// The key may read more of a value than the work does.
declare const save: (page: Page) => Promise<void>;
pages.pipe(mapAsync(save, { key: (page) => page.customer }));
pages.pipe(mapAsync(async () => 0, { key: (page) => page.customer }));
// @ts-expect-error the key is made of upstream's values
pages.pipe(mapAsync(save, { key: (id: number) => id }));

// The hint in a callback's type must not get in the way of a wrapper.
export const wrapped = <P extends Publisher<unknown, unknown>>(make: (n: number) => P) => flatMap(make);
expectTypeOf(just(1).pipe(wrapped(() => pages))).toEqualTypeOf<Publisher<Page, "outer">>();

// A group fails as upstream does.
pages.pipe(
  groupBy(
    (page) => page.customer,
    (group) => {
      expectTypeOf(group).toEqualTypeOf<Publisher<Page, "outer">>();
      return group;
    },
  ),
);
expectTypeOf(
  from([1]).pipe(
    groupBy(
      (n) => n % 2,
      (group) => group,
    ),
  ),
).toEqualTypeOf<Publisher<number>>();
expectTypeOf(
  pages.pipe(
    map((page) => page.customer),
    groupBy(String, count()),
  ),
).toEqualTypeOf<Publisher<number, "outer">>();
// @ts-expect-error this group can fail
pages.pipe(groupBy(String, (group: Publisher<Page>) => group));
