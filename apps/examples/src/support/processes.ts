// Stands in for whatever starts your workers, such as systemd or Kubernetes.
import { spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Runs worker.ts `count` times, each with a file of its own in a new folder. `stop` asks them to finish. */
export function startWorkers(count: number, broker: string) {
  const folder = mkdtempSync(join(tmpdir(), "orders-"));
  // All the programs are built into one folder.
  const program = fileURLToPath(new URL("worker.js", import.meta.url));
  const children = Array.from({ length: count }, (_, n) =>
    spawn(process.execPath, [program, broker, join(folder, `${n + 1}.jsonl.gz`)], {
      stdio: ["ignore", "pipe", "inherit"],
    }),
  );
  // At the exit the broker goes too, so there is nothing to wait for.
  process.on("exit", () => {
    for (const child of children) child.kill("SIGKILL");
  });
  return {
    folder,
    children,
    stop() {
      for (const child of children) child.kill("SIGINT");
    },
  };
}
