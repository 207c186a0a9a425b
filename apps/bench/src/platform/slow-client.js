// The measured process of response-memory.js.
import { setTimeout } from "node:timers/promises";
import { mapAsync } from "@sluice/operators";
import { decodeText, fetchStream, jsonLines } from "@sluice/platform";

// Each record takes a millisecond or more, 64 at a time: far slower than loopback delivers them.
const ids = fetchStream(String(process.argv[2])).pipe(
  decodeText(),
  jsonLines(),
  mapAsync((record) => setTimeout(1, /** @type {{ id: number }} */ (record).id), { concurrency: 64 }),
);

let records = 0;
let sum = 0;
for await (const id of ids) {
  records++;
  sum += id;
}
console.log(
  JSON.stringify({ records, sum, seconds: process.uptime(), peak: process.resourceUsage().maxRSS * 1024 }),
);
