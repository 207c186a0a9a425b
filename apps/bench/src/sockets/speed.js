// Sends small values from one process to another, and fails if socketPort is slower than one ws.send for each.
import { strictEqual } from "node:assert";
import { once } from "node:events";
import { reduce } from "@sluice/operators";
import { toPromise } from "@sluice/traits";
import { WebSocket } from "ws";
import { median } from "../statistics.js";
import { receive, startServer } from "./ends.js";

const COUNT = 200_000;
const ROUNDS = 5;

/** @param {string} url */
async function sumByHand(url) {
  let sum = 0;
  const socket = new WebSocket(url).on("message", (data) => (sum += JSON.parse(String(data)).id));
  await once(socket, "close");
  return sum;
}

/** @param {string} url */
const sumBySluice = (url) =>
  receive(url).pipe(
    reduce(0, (sum, { id }) => sum + id),
    toPromise(),
  );

const contenders = [
  { name: "`ws.send` for each", way: "ws", sum: sumByHand },
  { name: "`sendTo`, `fromSocket`", way: "messages", sum: sumBySluice },
  { name: "`socketPort`", way: "port", sum: sumBySluice },
].map((contender) => ({
  ...contender,
  walls: /** @type {number[]} */ ([]),
  cpus: /** @type {number[]} */ ([]),
}));

const server = await startServer();
const cpuOfBoth = async () =>
  [await server.usage(), process.resourceUsage()].reduce(
    (ms, used) => ms + (used.userCPUTime + used.systemCPUTime) / 1000,
    0,
  );

// Round 0 warms up.
for (let round = 0; round <= ROUNDS; round++) {
  for (const { way, sum, walls, cpus } of contenders) {
    const [cpu, start] = [await cpuOfBoth(), performance.now()];
    strictEqual(await sum(`${server.origin}/${way}/${COUNT}/8`), (COUNT * (COUNT - 1)) / 2);
    if (round === 0) continue;
    walls.push(performance.now() - start);
    cpus.push((await cpuOfBoth()) - cpu);
  }
}
server.stop();

console.log("| Way | Values a second | CPU ms, both ends | Speed beside `ws.send` |\n|---|---|---|---|");
const baseline = median(contenders[0]?.walls ?? []);
for (const { name, way, walls, cpus } of contenders) {
  const ms = median(walls);
  const rate = Math.round(COUNT / ms) * 1000;
  console.log(
    `| ${name} | ${rate.toLocaleString("en")} | ${median(cpus).toFixed(0)} | ${(baseline / ms).toFixed(2)}x |`,
  );
  if (way === "port" && ms > baseline) process.exitCode = 1;
}
