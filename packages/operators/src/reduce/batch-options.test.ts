import { fail, range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { append, collect, collectByTime, map } from "../index";

const batchers = {
  collect: (options) => collect(2, options),
  collectByTime: (options) => collectByTime(1000, { count: 2, ...options }),
};

test.each(Object.entries(batchers))(
  "%s can emit the open batch before a failure, when it is asked for",
  (_, batch) => {
    const out = probe(range(0, 3).pipe(append(fail("lost")), batch({ flushOnFailure: true })), { demand: 1 });
    expect([out.values, out.completion]).toEqual([[[0, 1]], undefined]);
    out.request(1);
    expect([out.values, out.completion.error]).toEqual([[[0, 1], [2]], "lost"]);
  },
);

test.each(Object.entries(batchers))(
  "%s flushes nothing before a defect, and refuses a bad flag",
  (_, batch) => {
    const out = probe(
      range(0, 3).pipe(
        map((n) => (n === 0 ? n : n.typo())),
        batch({ flushOnFailure: true }),
      ),
    );
    expect([out.values, out.completion.kind]).toEqual([[], "defect"]);
    expect(() => batch({ flushOnFailure: "yes" })).toThrow("flushOnFailure must be true or false");
  },
);
