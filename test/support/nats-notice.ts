import { NO_NATS_SERVER, natsServerPath } from "./nats-server.js";

/** Vitest's global set-up: a run without nats-server fails where it is required, and elsewhere ends by saying so. */
export default function setup() {
  if (natsServerPath) return;
  if (process.env.SLUICE_REQUIRE_NATS) throw new Error(`${NO_NATS_SERVER}, and SLUICE_REQUIRE_NATS is set.`);
  return () => console.warn(`\nSKIPPED: the tests that need a broker. ${NO_NATS_SERVER}.\n`);
}
