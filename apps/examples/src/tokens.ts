// Prints an answer as its tokens arrive, from a server that keeps dropping the connection. None is lost or repeated.
import { decode, map, prefixWhile, timeout } from "@sluice/operators";
import { fetchEvents } from "@sluice/platform";
import { writeTo } from "@sluice/platform/node";
import { toResult } from "@sluice/traits";
import { z } from "zod";
import { startModel } from "./support/model";
import { options } from "./support/options";

const { tokens, rate } = options({ tokens: 84, rate: 25 });
const model = await startModel(tokens, rate);

const Token = z.object({ text: z.string() });

// Unlike `EventSource`, this can POST and send headers.
const events = fetchEvents(`${model.url}/answers`, {
  method: "POST",
  headers: { authorization: "Bearer example", "content-type": "application/json" },
  body: JSON.stringify({ prompt: "What is a sluice?" }),
  // Each new request has the id of the last whole event as `Last-Event-ID`, and waits for any `Retry-After`.
  reconnect: {
    delay: 200,
    // `attempt` counts the failures since the last event, so a long answer may break any number of times.
    when(error, attempt) {
      process.stderr.write(`[${error.name === "HttpError" ? `status ${error.status}` : "disconnected"}] `);
      return attempt < 5 && (error.name === "NetworkError" || error.status >= 500);
    },
  },
});

const result = await events.pipe(
  // A server can also go silent with the connection open.
  timeout(30_000),
  // The server's last event finishes the stream, which closes the connection.
  prefixWhile((event) => event.type !== "done"),
  map((event) => event.data),
  decode(JSON.parse),
  decode(Token),
  map((token) => token.text),
  // Events are read as fast as the output takes them: pipe it into `less`, and the server waits.
  writeTo(process.stdout),
  toResult(),
);

model.close();

if (result.kind === "failure") {
  console.error(`\nThe answer broke off. ${result.error}`);
  process.exitCode = 1;
}
