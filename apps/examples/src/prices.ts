// Relays a busy price feed to two clients. The slow one skips to the newest prices, and holds nobody else back.
import { setTimeout as sleep } from "node:timers/promises";
import { CurrentValueSubject } from "@sluice/core";
import { decode, groupBy, map, scan, throttle } from "@sluice/operators";
import { expose, fromPort, fromSocket, socketPort } from "@sluice/platform";
import { WebSocket } from "ws";
import { z } from "zod";
import { startExchange } from "./support/exchange";
import { listenForSockets } from "./support/listen";
import { options } from "./support/options";

const { ticks, rate, pause } = options({ ticks: 10_000, rate: 2000, pause: 1000 });
const exchange = await startExchange(ticks, rate);

const Tick = z.object({ symbol: z.string(), price: z.number(), n: z.int() });
type Board = Record<string, z.infer<typeof Tick>>;

// The relay. State has no queue: whenever a client asks, it gets the board as it is then.
const board = new CurrentValueSubject<Board, Error>({});
const relay = await listenForSockets((socket) => expose(board, socketPort(socket)));

fromSocket(() => new WebSocket(exchange.url))
  .pipe(
    map(String),
    decode(JSON.parse),
    decode(Tick),
    // Each symbol has a throttle of its own, so a busy one cannot crowd out a quiet one.
    groupBy(
      (tick) => tick.symbol,
      (group) => group.pipe(throttle(500)),
    ),
    scan({} as Board, (latest, tick) => ({ ...latest, [tick.symbol]: tick })),
  )
  .subscribe(board);

// A client. Its loop asks for one board at a time, and that demand crosses the socket.
async function watch(name: string, busyFor: number) {
  const port = socketPort(new WebSocket(relay.url));
  let boards = 0;
  for await (const latest of fromPort<Board, Error>(port)) {
    const prices = Object.values(latest).map(({ symbol, price, n }) => `${symbol} ${price.toFixed(2)} #${n}`);
    console.log(`${name}  ${prices.join("  ") || "no prices yet"}`);
    boards++;
    await sleep(busyFor);
  }
  port.close();
  return boards;
}

const [fast, slow] = await Promise.all([watch("fast", 0), watch("slow", pause)]);
console.log(`Of ${ticks} ticks, the fast client saw ${fast} boards and the slow one ${slow}.`);

relay.close();
exchange.close();
