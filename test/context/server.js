// Serves 5,000 requests to 20 clients, and prints how many went on with another request's store.
// With --without-get-builtin-module it meets a Node from before 20.16.
import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { Agent, createServer, get } from "node:http";
import { deferred, fail, just } from "@sluice/core";
import { backoff, delay, retry, timeout } from "@sluice/operators";
import { asOperation, OperationQueue, toPromise } from "@sluice/traits";

if (process.argv.includes("--without-get-builtin-module"))
  Reflect.deleteProperty(process, "getBuiltinModule");

const storage = new AsyncLocalStorage();
const queue = new OperationQueue({ concurrency: 8 });

const server = createServer((request, response) =>
  storage.run(request.url, async () => {
    const seen = new Set();
    let attempts = 0;
    await deferred(() => {
      seen.add(storage.getStore());
      return ++attempts < 3 ? fail("busy") : just("done").pipe(delay(0));
    }).pipe(
      asOperation(queue),
      retry(2, { delay: backoff({ initial: 2, jitter: 1 }) }),
      timeout(50_000),
      toPromise(),
    );
    response.end([...seen.add(storage.getStore())].join());
  }),
);
await once(server.listen(0, "127.0.0.1"), "listening");

const { port } = server.address();
const agent = new Agent({ keepAlive: true });
let [requests, wrong] = [0, 0];

async function client() {
  while (requests < 5000) {
    const path = `/${requests++}`;
    const [response] = await once(get({ host: "127.0.0.1", port, path, agent }), "response");
    if ((await response.toArray()).join("") !== path) wrong++;
  }
}
await Promise.all(Array.from({ length: 20 }, client));
agent.destroy();
server.close();
console.log(JSON.stringify({ requests, wrong }));
