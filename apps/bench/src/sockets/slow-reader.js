// The reading process of memory.js.
import { setTimeout } from "node:timers/promises";
import { mapAsync } from "@sluice/operators";
import { receive } from "./ends.js";

// Each value takes a millisecond or more, 8 at a time: far slower than loopback delivers them.
const ids = receive(process.argv[2] ?? "").pipe(mapAsync(({ id }) => setTimeout(1, id), { concurrency: 8 }));

let inOrder = 0;
for await (const id of ids) if (id === inOrder) inOrder++;
console.log(JSON.stringify({ inOrder, seconds: process.uptime(), maxRSS: process.resourceUsage().maxRSS }));
