// Imports orders from a paginated API into a gzipped file. Press Ctrl+C half way: the file is still whole.
import { createWriteStream } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createGzip } from "node:zlib";
import { CurrentValueSubject, PassthroughSubject } from "@sluice/core";
import { collect, handleEvents, map, mapAsync, prefixUntil, rateLimit, throttle } from "@sluice/operators";
import { through, writeTo } from "@sluice/platform/node";
import { toResult } from "@sluice/traits";
import { fetchOrders } from "./orders";
import { book } from "./support/ledger";
import { options } from "./support/options";
import { startShop } from "./support/shop";

const file = join(tmpdir(), `orders-${process.pid}.jsonl.gz`);
const { orders, rate, out } = options({ orders: 2000, rate: 250, out: file });
const shop = await startShop(orders);

// Not `once`: under `npm run`, one Ctrl+C can arrive twice, and the second would end the process.
const interrupted = new PassthroughSubject<void>();
process.on("SIGINT", () => interrupted.send());

const booked = new CurrentValueSubject(0);
const progress = booked.pipe(throttle(500)).sink((count) => console.log(`${count} of ${orders} booked`));

// Each step asks the one above for only what it can take, so memory is the same for any number of orders.
const result = await fetchOrders(shop.url).pipe(
  rateLimit(rate, 1000),
  // Ctrl+C finishes the stream here. The steps above are cancelled, and those below complete what they hold.
  prefixUntil(interrupted),
  // Eight at a time, but each customer's in turn.
  mapAsync(book, { concurrency: 8, key: (order) => order.customer, readAhead: 64 }),
  collect(100),
  handleEvents({ value: (batch) => (booked.value += batch.length) }),
  map((batch) => batch.map((row) => `${JSON.stringify(row)}\n`).join("")),
  through(createGzip),
  writeTo(createWriteStream(out)),
  toResult(),
);

progress.cancel();
shop.close();

if (result.kind === "success") {
  console.log(`Wrote ${booked.value} of ${orders} orders to ${out}`);
} else {
  console.error(`The import failed. ${result.error}`);
  process.exitCode = 1;
}
