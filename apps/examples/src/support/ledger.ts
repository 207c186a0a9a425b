// Stands in for a database.
import { setTimeout as sleep } from "node:timers/promises";
import type { Order } from "./shop";

const balances = new Map<string, number>();

/** Adds an order to its customer's balance. Two calls at once for one customer would lose one of the amounts. */
export async function book(order: Order) {
  const balance = (balances.get(order.customer) ?? 0) + order.cents;
  await sleep(Math.random() * 4);
  balances.set(order.customer, balance);
  return { ...order, balance };
}
