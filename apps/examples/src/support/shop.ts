// Stands in for someone else's API. `GET /orders?page=1` gives a page of orders and the number of the next.
import { z } from "zod";
import { listen } from "./listen";

export const Order = z.object({ id: z.int(), customer: z.string(), cents: z.int() });
export type Order = z.infer<typeof Order>;

export const Page = z.object({ orders: z.array(Order), next: z.int().nullable() });

const PAGES = 8;

function order(id: number): Order {
  // Neighbours often share a customer, so work on them would overlap if nothing kept it in order.
  return { id, customer: `customer-${Math.floor(id / 3) % 50}`, cents: 100 + ((id * 7919) % 9900) };
}

/** It refuses the third request, and the 100th, 200th and so on. A client that comes back too soon is locked out. */
export function startShop(total: number) {
  const size = Math.min(Math.ceil(total / PAGES), 1000);
  let requests = 0;
  let closedUntil = 0;

  return listen((request, response) => {
    if (performance.now() < closedUntil) return void response.writeHead(403).end("You ignored Retry-After.");
    if (++requests === 3 || requests % 100 === 0) {
      closedUntil = performance.now() + 1000;
      return void response.writeHead(429, { "retry-after": "1" }).end();
    }
    const page = Number(/[?&]page=(\d+)/.exec(request.url ?? "")?.[1] ?? 1);
    const before = (page - 1) * size;
    const orders = Array.from({ length: Math.min(size, total - before) }, (_, n) => order(before + n + 1));
    response.writeHead(200, { "content-type": "application/json" });
    response.end(JSON.stringify({ orders, next: before + size < total ? page + 1 : null }));
  });
}
