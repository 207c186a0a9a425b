// Starts a NATS server of its own, on a free port of loopback and with its data in a temporary folder.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import type { Socket } from "node:net";
import { constants, tmpdir } from "node:os";
import { delimiter, join } from "node:path";

const HOW_TO_INSTALL = `This example needs nats-server, and did not find it. Install it, and run the example again:

  sudo apt-get install nats-server   # Debian, Ubuntu
  brew install nats-server           # macOS

It is looked for on PATH and in /usr/sbin, unless SLUICE_NATS_SERVER has its path.`;

function findServer(): string {
  const { SLUICE_NATS_SERVER, PATH = "" } = process.env;
  const usual = [...PATH.split(delimiter), "/usr/sbin"].flatMap((folder) =>
    ["nats-server", "nats-server.exe"].map((name) => join(folder, name)),
  );
  const found = (SLUICE_NATS_SERVER ? [SLUICE_NATS_SERVER] : usual).find(existsSync);
  if (found) return found;
  console.error(HOW_TO_INSTALL);
  process.exit(1);
}

/** Returns its address. The server and its data go when this process exits. */
export async function startBroker(): Promise<string> {
  const program = findServer();
  const store = mkdtempSync(join(tmpdir(), "sluice-broker-"));
  // Detached, so that Ctrl+C does not reach it while the workers are finishing.
  const server = spawn(
    program,
    ["--jetstream", "--addr", "127.0.0.1", "--port", "-1", "--store_dir", store],
    {
      detached: true,
      stdio: ["ignore", "ignore", "pipe"],
    },
  );
  process.on("exit", () => {
    server.kill("SIGKILL");
    rmSync(store, { recursive: true, force: true, maxRetries: 5 });
  });
  for (const signal of ["SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  await once(server, "spawn");

  let log = "";
  for await (const chunk of server.stderr.iterator({ destroyOnReturn: false })) {
    log += chunk;
    const address = /client connections on (\S+)[\s\S]*Server is ready/.exec(log)?.[1];
    if (!address) continue;
    // It must not keep this process alive, nor wait for its log to be read.
    server.unref();
    (server.stderr.resume() as Socket).unref();
    return address;
  }
  throw new Error(`${program} did not start:\n${log}`);
}
