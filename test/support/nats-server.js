// Starts real NATS servers, on loopback and on free ports. Plain JavaScript, so that programs which Node runs
// directly, such as the benchmarks, can use it too.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** The server named by `SLUICE_NATS_SERVER`, or else the one on `PATH` or where Debian puts it. */
export const natsServerPath =
  process.env.SLUICE_NATS_SERVER ||
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
    .flatMap((folder) => ["nats-server", "nats-server.exe"].map((name) => join(folder, name)))
    .find(existsSync);

export const NO_NATS_SERVER = "No nats-server was found on PATH, in /usr/sbin or in SLUICE_NATS_SERVER";

const START_TIMEOUT = 60_000;

export class NatsServer {
  /** Where clients connect, such as `127.0.0.1:41234`. It stays the same across restarts. */
  address = "";
  /** What the server has printed since it last started. */
  log = "";
  /** @type {import("node:child_process").ChildProcess | undefined} */
  #child;
  #folder = mkdtempSync(join(tmpdir(), "sluice-nats-"));
  #config;

  /**
   * @param {string} name
   * @param {(store: string) => string} config - Lines of its configuration, given the folder for its data.
   */
  constructor(name, config) {
    this.name = name;
    this.#config = config;
    process.on("exit", this.#discard);
  }

  /** Starts it, or starts it again with the data that it had. */
  async start() {
    if (!natsServerPath) throw new Error(`${NO_NATS_SERVER}.`);
    const file = join(this.#folder, "server.conf");
    const common = `server_name: ${this.name}\nlisten: "${this.address || "127.0.0.1:-1"}"`;
    writeFileSync(file, `${common}\n${this.#config(JSON.stringify(this.#folder))}\n`);
    const child = spawn(natsServerPath, ["--config", file], { stdio: ["ignore", "ignore", "pipe"] });
    this.#child = child;
    this.log = "";
    child.stderr.on("data", (chunk) => (this.log += chunk));
    await once(child, "spawn");
    await printed([this], /Server is ready/);
    this.address = /client connections on (\S+)/.exec(this.log)?.[1] ?? "";
  }

  /** Stops it in its tracks, with its connections open. */
  freeze() {
    this.#child?.kill("SIGSTOP");
  }

  thaw() {
    this.#child?.kill("SIGCONT");
  }

  /**
   * Ends the process and keeps its data. `SIGINT` is an orderly shutdown.
   * @param {"SIGKILL" | "SIGINT"} signal
   */
  async kill(signal = "SIGKILL") {
    if (!this.#child || !this.running) return;
    this.#child.kill(signal);
    await once(this.#child, "exit");
  }

  /** Ends the process and deletes its data. */
  async stop() {
    await this.kill();
    this.#discard();
  }

  get running() {
    return this.#child?.exitCode === null && this.#child.signalCode === null;
  }

  #discard = () => {
    process.off("exit", this.#discard);
    this.#child?.kill("SIGKILL");
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  };
}

/**
 * Starts one server. Call `stop` when you are done; failing that, it is killed when this process exits.
 * @param {{ jetstream?: boolean, config?: string }} options - `config` is more lines of its configuration.
 */
export async function startNatsServer({ jetstream = true, config = "" } = {}) {
  const server = new NatsServer(
    "single",
    (store) => (jetstream ? `jetstream { store_dir: ${store} }\n` : "") + config,
  );
  await orStop([server], () => server.start());
  return server;
}

/** Starts the nodes of a JetStream cluster, and waits until they have a leader. */
export async function startNatsCluster(size = 3) {
  const ports = await freePorts(size);
  const routes = JSON.stringify(ports.map((port) => `nats://127.0.0.1:${port}`));
  const nodes = ports.map((port, index) => {
    const cluster = `cluster { name: sluice, listen: "127.0.0.1:${port}", routes: ${routes} }`;
    return new NatsServer(`node-${index}`, (store) => `jetstream { store_dir: ${store} }\n${cluster}`);
  });
  await orStop(nodes, async () => {
    for (const node of nodes) await node.start();
    await printed(nodes, /Self is new JetStream cluster metadata leader/);
  });
  return nodes;
}

/**
 * Resolves once any of `servers` has printed something like `pattern`.
 * @param {NatsServer[]} servers
 * @param {RegExp} pattern
 */
async function printed(servers, pattern) {
  const deadline = Date.now() + START_TIMEOUT;
  for (; !servers.some(({ log }) => pattern.test(log)); await sleep(10)) {
    if (servers.every(({ running }) => running) && Date.now() < deadline) continue;
    throw new Error(`nats-server did not print ${pattern}:\n${servers.map(({ log }) => log).join("\n")}`);
  }
}

/**
 * @param {NatsServer[]} servers
 * @param {() => Promise<void>} start
 */
async function orStop(servers, start) {
  try {
    await start();
  } catch (error) {
    await Promise.all(servers.map((server) => server.stop()));
    throw error;
  }
}

/**
 * Nodes have to know each other's ports before any has started.
 * @param {number} count
 */
async function freePorts(count) {
  const holders = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(holders.map((holder) => once(holder, "listening")));
  const ports = holders.map(
    (holder) => /** @type {import("node:net").AddressInfo} */ (holder.address()).port,
  );
  await Promise.all(holders.map((holder) => once(holder.close(), "close")));
  return ports;
}
