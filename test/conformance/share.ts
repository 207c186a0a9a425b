import { PassthroughSubject } from "@sluice/core";
import { autoconnect, fork, makeConnectable, multicast, share, zip } from "@sluice/operators";
import { verifyOperator } from "@sluice/testing";

const values = [1, 2, 3, 4, 5];

export const cases = {
  share: () => verifyOperator((upstream) => upstream.pipe(share()), { values, shared: true }),
  "share: with a lead of 1": () =>
    verifyOperator((upstream) => upstream.pipe(share({ lead: 1 })), { values, shared: true }),
  "share: with replay": () =>
    verifyOperator((upstream) => upstream.pipe(share({ replay: 2 })), { values, repeatable: false }),
  "share: between two subscribers": () =>
    verifyOperator(
      (upstream) => {
        const shared = upstream.pipe(share({ replay: Infinity, lead: 2 }));
        return zip(shared, shared);
      },
      { values: values.map((n) => [n, n]), compare: "nothing", shared: true },
    ),
  fork: () =>
    verifyOperator((upstream) => upstream.pipe(fork((shared) => zip(shared, shared))), {
      values: values.map((n) => [n, n]),
    }),
  makeConnectable: () =>
    verifyOperator((upstream) => upstream.pipe(makeConnectable({ lead: 2 }), autoconnect()), {
      values,
      shared: true,
    }),
  multicast: () =>
    verifyOperator(
      (upstream) =>
        upstream.pipe(
          multicast(() => new PassthroughSubject()),
          autoconnect(),
        ),
      { values, greedy: true, repeatable: false },
    ),
  autoconnect: () =>
    verifyOperator((upstream) => upstream.pipe(makeConnectable(), autoconnect()), { values, shared: true }),
};
