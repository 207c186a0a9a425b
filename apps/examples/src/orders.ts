// Every order of a paginated API, for `import` and `workers`. A page is fetched only when its orders are wanted.
import { empty, from } from "@sluice/core";
import { concatMap, expand, handleEvents, retry } from "@sluice/operators";
import { fetchJson } from "@sluice/platform";
import { Page } from "./support/shop";

export function fetchOrders(api: string) {
  const load = (page: number) =>
    fetchJson(`${api}/orders?page=${page}`, Page).pipe(
      handleEvents({
        completion: (end) => end.kind === "failure" && console.log(`Page ${page}: ${end.error.message}`),
      }),
      retry(5, {
        // The failure is typed, so its `name` tells the compiler which fields it has.
        when: (error) =>
          error.name === "NetworkError" || (error.name === "HttpError" && error.status === 429),
        delay: (_, error) => (error.name === "HttpError" && error.retryAfter) || 200,
      }),
    );

  return load(1).pipe(
    expand(({ next }) => (next ? load(next) : empty())),
    concatMap(({ orders }) => from(orders)),
  );
}
