// For `node --import @sluice/inspect/register`. This is the one entry point with side effects.
import { atOneMoment } from "@sluice/core";
import { Recorder } from "./tracing/recorder";
import { describeUnfinished } from "./tracing/unfinished";

const host = globalThis as { __sluiceRegistered?: true };

if (!host.__sluiceRegistered) {
  host.__sluiceRegistered = true;
  process.setSourceMapsEnabled?.(true);
  const recorder = new Recorder();
  // Another listener of `beforeExit` may start more work, so the report waits for the exit itself.
  process.once("beforeExit", () =>
    process.once("exit", () => {
      const running = recorder.running();
      if (running.length > 0) console.error(atOneMoment(() => describeUnfinished(running)));
    }),
  );
}
