// The import on several processes. This one fills a queue on NATS, and each worker.ts takes what it can handle.
import { connect } from "@nats-io/transport-node";
import { from, PassthroughSubject } from "@sluice/core";
import { publishTo, workQueue } from "@sluice/nats";
import { distinct, flatMap, handleEvents, prefixUntil, rateLimit, scan, throttle } from "@sluice/operators";
import { decodeText, lines } from "@sluice/platform";
import { fromReadable } from "@sluice/platform/node";
import { toPromise } from "@sluice/traits";
import { fetchOrders } from "./orders";
import { startBroker } from "./support/broker";
import { options } from "./support/options";
import { startWorkers } from "./support/processes";
import { Order, startShop } from "./support/shop";

const { orders, rate, workers } = options({ orders: 10_000, rate: 2000, workers: 3 });
const broker = await startBroker();
const shop = await startShop(orders);
const connection = await connect({ servers: broker });
const queue = workQueue(connection, "orders", { schema: Order });
const { children, folder, stop } = startWorkers(workers, broker);

const interrupted = new PassthroughSubject<void>();
process.on("SIGINT", stop).on("SIGINT", () => interrupted.send());
console.log(`Workers: ${children.map(({ pid }) => pid).join(", ")}. Kill one, and the others take over.`);

// This gives the number of orders once the broker has stored them all. By the id, it drops one that is sent twice.
const publishing = fetchOrders(shop.url).pipe(
  rateLimit(rate, 1000),
  prefixUntil(interrupted),
  publishTo(queue, { id: (order) => String(order.id) }),
  toPromise(),
);

// The ids that the workers print, until all have exited. An order is handled at least once, so an id may come twice.
const progress = from(children).pipe(
  flatMap((child) => fromReadable(child.stdout).pipe(decodeText(), lines())),
  distinct(Number, { maxKeys: orders }),
  scan(0, (count) => count + 1),
  handleEvents({ value: (count) => count === orders && stop() }),
  throttle(500),
);

let stored = 0;
for await (stored of progress) console.log(`${stored} of ${orders} stored`);

// With no worker left, there is no use in publishing more.
interrupted.send();
console.log(`Published ${await publishing} orders, and stored ${stored} in ${folder}`);
if (children.some(({ exitCode }) => exitCode)) process.exitCode = 1;

await connection.drain();
shop.close();
