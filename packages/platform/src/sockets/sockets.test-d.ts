import { just, type Publisher } from "@sluice/core";
import {
  expose,
  fromPort,
  fromSocket,
  type PortError,
  type PortLike,
  type SocketError,
  sendTo,
  socketPort,
} from "@sluice/platform";
import type { Single } from "@sluice/traits";
import { expectTypeOf } from "vitest";
import type { WebSocket as NodeSocket } from "ws";

declare const sockets: [WebSocket, NodeSocket];
declare const texts: Publisher<string, "no">;

type Messages = Publisher<string | Uint8Array, SocketError>;
expectTypeOf(fromSocket(sockets[0])).toEqualTypeOf<Messages>();
expectTypeOf(fromSocket(() => sockets[1], { size: 8, whenFull: "dropOldest" })).toEqualTypeOf<Messages>();

expectTypeOf(texts.pipe(sendTo(sockets[1]))).toEqualTypeOf<Single<void, "no" | SocketError>>();
fromSocket(sockets[0]).pipe(sendTo(sockets[0], { close: true }));
// @ts-expect-error an object is no message
just({ a: 1 }).pipe(sendTo(sockets[0]));

const port: PortLike = socketPort(sockets[1]);
expectTypeOf(fromPort<number, "no">(port, { request: 1 })).toEqualTypeOf<
  Publisher<number, "no" | PortError>
>();
expectTypeOf<PortError["reason"]>().toEqualTypeOf<"closed" | "clone">();

expose((request) => {
  expectTypeOf(request).toBeUnknown();
  return texts;
}, port);
// @ts-expect-error the other side may send anything
expose((request: string) => just(request), port);
// @ts-expect-error a socket is no port
fromPort(sockets[0]);
