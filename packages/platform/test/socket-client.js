// What hosts.slow.ts runs on each kind of WebSocket. Each scenario takes a function that connects to a route.
import { deferred, from, range } from "@sluice/core";
import { finalize, handleEvents, map, retry } from "@sluice/operators";
import { expose, fromPort, fromSocket, sendTo, socketPort } from "@sluice/platform";

const outcome = (publisher) =>
  new Promise((resolve, defect) => {
    const values = [];
    publisher.sink({
      value: (value) => values.push(value instanceof Uint8Array ? [...value] : (value ?? "nothing")),
      finished: () => resolve({ values }),
      failure: (error) => resolve({ values, error: error.code ?? error.fault ?? error.cause?.code }),
      defect,
    });
  });

/** Node's own socket raises only `error` when it is refused. */
const ended = (socket) =>
  new Promise((resolve) => {
    socket.addEventListener("close", resolve);
    if (!socket.on) socket.addEventListener("error", resolve);
  });

export const scenarios = {
  async endings(connect) {
    const results = [];
    for (const route of ["/close/1000", "/close/4400", "/cut", "/refused"]) {
      const socket = connect(route);
      const late = fromSocket(socket);
      await ended(socket);
      results.push([await outcome(late), await outcome(fromSocket(() => connect(route)))]);
    }
    return results;
  },

  async refused(connect) {
    const socket = connect("/refused");
    const [sending, remote] = [from(["a"]).pipe(sendTo(socket)), fromPort(socketPort(socket))];
    const during = Promise.all([outcome(sending), outcome(remote)]);
    return [await during, [await outcome(sending), await outcome(remote)]];
  },

  async upload(connect, count) {
    const socket = connect("/slow-reader");
    let unsent = 0;
    const chunks = range(0, count).pipe(
      map((n) => new Uint8Array(50_000).fill(n)),
      handleEvents({ value: () => (unsent = Math.max(unsent, socket.bufferedAmount)) }),
    );
    return { ...(await outcome(chunks.pipe(sendTo(socket, { close: true })))), bounded: unsent < 400_000 };
  },

  uploadCut: (connect) =>
    outcome(
      range(0, Infinity).pipe(
        map(() => "x".repeat(10_000)),
        sendTo(connect("/hang-up")),
      ),
    ),

  async mirror(connect) {
    const port = socketPort(connect("/mirror"));
    const value = {
      at: new Date(5),
      bytes: Uint8Array.of(0, 255),
      big: 2n ** 70n,
      none: undefined,
      text: "\ud800é",
    };
    expose((request) => from([request, request]), port);
    const { values } = await outcome(fromPort(port, { request: value }).pipe(finalize(port.close)));
    return values.map((each) => [
      +each.at,
      [...each.bytes],
      String(each.big),
      "none" in each,
      each.text === value.text,
    ]);
  },

  breach: (connect) => outcome(fromPort(socketPort(connect("/close/4400")))),

  /** Each attempt asks for what follows the last value. */
  async resume(connect, count, overPort) {
    let next = 0;
    let attempts = 0;
    const attempt = deferred(() => {
      attempts++;
      if (!overPort) return fromSocket(() => connect(`/count/${next}/${count}`)).pipe(map(Number));
      const port = socketPort(connect("/range"));
      return fromPort(port, { request: [next, count] }).pipe(finalize(port.close));
    });
    const { values, error } = await outcome(attempt.pipe(handleEvents({ value: () => next++ }), retry(500)));
    return { error, attempts, whole: values.length === count && values.every((n, index) => n === index) };
  },
};

export const run = (Socket, origin, name, ...rest) =>
  scenarios[name]((route) => new Socket(origin + route), ...rest);
