// Stands in for someone else's feed: a WebSocket that sends each tick as a message of JSON, and closes after the last.
import { range } from "@sluice/core";
import { map, rateLimit } from "@sluice/operators";
import { sendTo } from "@sluice/platform";
import { listenForSockets } from "./listen";

/** Half of the ticks are for one symbol, and few for the last. */
function tick(n: number) {
  const symbol = n % 2 === 0 ? "ACME" : n % 50 === 1 ? "ZINC" : "BOLT";
  return { symbol, price: Math.round(10_000 + 500 * Math.sin(n / 900 + symbol.charCodeAt(0))) / 100, n };
}

/** Each connection gets `total` ticks, at `rate` a second. */
export function startExchange(total: number, rate: number) {
  return listenForSockets((socket) => {
    range(1, total + 1)
      .pipe(
        rateLimit(Math.ceil(rate / 50), 20),
        map((n) => JSON.stringify(tick(n))),
        sendTo(socket, { close: true }),
      )
      .sink({ failure: () => socket.terminate() });
  });
}
