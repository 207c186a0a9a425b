// Three nodes, three replicas, three worker processes and 10,000 messages, with one fault in the middle.
import { type ChildProcess, fork } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { jetstreamManager } from "@nats-io/jetstream";
import { connect, type NatsConnection } from "@nats-io/transport-node";
import { range } from "@sluice/core";
import { publishTo, workQueue } from "@sluice/nats";
import { toPromise } from "@sluice/traits";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeWithNats } from "../../../test/support/nats";
import { type NatsServer, startNatsCluster } from "../../../test/support/nats-server.js";
import { numbers } from "../test/support";

const MESSAGES = 10_000;
const LONGEST_PAUSE = 15_000;

interface Scene {
  leader: NatsServer;
  workers: ChildProcess[];
}

const FAULTS: Record<string, (scene: Scene) => unknown> = {
  "a worker is killed": ({ workers }) => workers.pop().kill("SIGKILL"),
  "the leader is killed": ({ leader }) => leader.kill(),
  "the leader is frozen": ({ leader }) => leader.freeze(),
  "a node restarts": ({ leader }) => leader.kill("SIGINT").then(() => leader.start()),
  "a node crashes and restarts": ({ leader }) => leader.kill().then(() => leader.start()),
};

/** Moves the consumer's leader to the stream's node, so that one fault takes both, and returns that node's name. */
async function gatherLeaders(connection: NatsConnection): Promise<string> {
  const { streams, consumers } = await jetstreamManager(connection, { checkAPI: false });
  const leaderOf = (info: Promise<{ cluster?: { leader?: string } }>) =>
    info.then(({ cluster }) => cluster.leader, String);
  for (let tries = 0; tries < 100; tries++, await sleep(500)) {
    const ofStream = await leaderOf(streams.info("sluice_jobs"));
    const ofConsumer = await leaderOf(consumers.info("sluice_jobs", "workers"));
    if (ofStream?.startsWith("node-") && ofStream === ofConsumer) return ofStream;
    // Which follower takes over is the server's choice, and some always choose the same one.
    const group =
      tries % 3 ? "CONSUMER.LEADER.STEPDOWN.sluice_jobs.workers" : "STREAM.LEADER.STEPDOWN.sluice_jobs";
    await connection.request(`$JS.API.${group}`).catch(() => {});
  }
  throw new Error("The stream and its consumer never had the same leader.");
}

describeWithNats("on a cluster, nothing is lost and work resumes when", () => {
  let folder: string;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "sluice-cluster-"));
    await build({
      entryPoints: [join(import.meta.dirname, "../test/worker-process.ts")],
      outfile: join(folder, "worker.mjs"),
      tsconfig: join(import.meta.dirname, "../../../tsconfig.json"),
      bundle: true,
      platform: "node",
      format: "esm",
      banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
    });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  async function play(fault: (scene: Scene) => unknown) {
    const log = join(folder, "handled.log");
    writeFileSync(log, "");
    const nodes = await startNatsCluster();
    const startingAt = (index: number) =>
      nodes.map((_, step) => nodes[(index + step) % nodes.length].address);
    const workers: ChildProcess[] = [];
    const connections: NatsConnection[] = [];
    const queueAt = async (index: number) => {
      const options = {
        servers: startingAt(index),
        noRandomize: true,
        maxReconnectAttempts: -1,
        timeout: 3000,
      };
      connections.push(await connect(options));
      return workQueue<number>(connections.at(-1), "jobs", { replicas: 3, ackWait: 10_000 });
    };
    const handled = () =>
      [...readFileSync(log, "utf8").matchAll(/(\S+) (\d+) (\d+)\n/g)].map(([, n, at, pid]) => ({
        n: +n,
        at: +at,
        pid: +pid,
      }));
    const missing = () => {
      const seen = new Set(handled().map(({ n }) => n));
      return numbers(MESSAGES).filter((n) => !seen.has(n));
    };
    /** Waits for as long as messages are being handled, however slowly. */
    const until = async (done: () => boolean | Promise<boolean>) => {
      const since = Date.now();
      while (!(await done()) && Date.now() - Math.max(since, handled().at(-1)?.at ?? 0) < 60_000) {
        expect(workers.map(({ exitCode }) => exitCode)).toEqual(workers.map(() => null));
        await sleep(200);
      }
    };

    try {
      await range(0, MESSAGES / 2).pipe(publishTo(await queueAt(0)), toPromise());
      const leaderName = await gatherLeaders(connections[0]);
      const leader = nodes.find(({ name }) => name === leaderName);
      // The publisher and one worker are connected to the leader, and lose their server with it.
      const queue = await queueAt(nodes.indexOf(leader));
      for (const index of nodes.keys()) {
        workers.push(fork(join(folder, "worker.mjs"), ["jobs", log, ...startingAt(index)], { execArgv: [] }));
      }
      await until(() => new Set(handled().map(({ pid }) => pid)).size === 3 || handled().length > 4000);

      const publishing = range(MESSAGES / 2, MESSAGES).pipe(publishTo(queue), toPromise());
      await sleep(50);
      const [faultAt, left] = [Date.now(), missing().length];
      const [count] = await Promise.all([publishing, fault({ leader, workers })]);
      await until(() => missing().length === 0);
      expect({ count, lost: missing() }).toEqual({ count: MESSAGES / 2, lost: [] });

      const all = handled();
      const times = [faultAt, ...all.map(({ at }) => at).filter((at) => at > faultAt)].sort((a, b) => a - b);
      const pause = Math.max(...times.slice(1).map((at, index) => at - times[index]));

      // Every worker is back, the one that was connected to the leader too.
      const end = Date.now();
      const absent = () =>
        workers.filter(({ pid }) => !handled().some((one) => one.pid === pid && one.at > end));
      for (let round = 0; round < 100 && absent().length > 0; round++, await sleep(200)) {
        await range(MESSAGES, MESSAGES + 100).pipe(publishTo(queue), toPromise());
      }
      expect(absent()).toHaveLength(0);
      return { left, pause, twice: all.length - MESSAGES };
    } finally {
      for (const worker of workers) worker.kill("SIGKILL");
      await Promise.all(nodes.map((node) => node.stop()));
      await Promise.all(connections.map((connection) => connection.close()));
    }
  }

  test.for(Object.entries(FAULTS))("%s", async ([name, fault]) => {
    const report = ({ left, pause, twice }) => {
      console.log(
        `When ${name} with ${left} to go: none lost, ${twice} ran twice, the longest pause was ${pause} ms.`,
      );
      return pause;
    };
    let pause = report(await play(fault));
    // An election takes 4 to 9 seconds, and a split vote as long again, which is not the client's doing. A loss gets
    // no second chance.
    for (let again = 0; again < 2 && pause > LONGEST_PAUSE; again++) pause = report(await play(fault));
    expect(pause).toBeLessThanOrEqual(LONGEST_PAUSE);
  });
});
