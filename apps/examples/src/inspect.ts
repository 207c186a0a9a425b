// A pipeline that is slower than it should be, and two ways to find out why: the live page, and `explain`.
import { setTimeout as sleep } from "node:timers/promises";
import { named, range } from "@sluice/core";
import { explain } from "@sluice/inspect";
import { serveInspector } from "@sluice/inspect/node";
import { buffer, collect, mapAsync } from "@sluice/operators";
import { interval } from "@sluice/schedulers";
import { options } from "./support/options";

const { resizers } = options({ resizers: 2 });

// The inspector sees the pipelines that start after it.
const inspector = await serveInspector();

const download = (id: number) => sleep(10, { id, bytes: 4_000_000 });
const resize = (photo: { id: number }) => sleep(100, { ...photo, bytes: 50_000 });
const upload = (album: unknown[]) => sleep(50, album.length);

let uploaded = 0;

// Only `resize` is short of hands. The buffer above it fills and the downloads wait, while the steps below stand idle.
const job = named("photos", range(1, Infinity))
  .pipe(
    mapAsync(download, { concurrency: 8 }),
    buffer({ size: 200 }),
    mapAsync(resize, { concurrency: resizers }),
    collect(10),
    mapAsync(upload),
  )
  .sink({ value: (count) => (uploaded += count), failure: console.error });

// `explain` needs no page: it says in a few lines what a subscription is waiting for at this moment.
const reports = interval(2000).sink(() => console.log(`\n${uploaded} photos uploaded\n${explain(job)}`));

process.on("SIGINT", () => {
  // Cancelling frees the whole pipeline, so nothing is left to keep the process alive.
  job.cancel();
  reports.cancel();
  void inspector.close();
});

console.log(`Open ${inspector.url} and look for the bottleneck. Ctrl+C stops.`);
console.log("Then run it again with --resizers 50, and see where the bottleneck goes.");
