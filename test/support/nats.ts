import { describe } from "vitest";
import { natsServerPath } from "./nats-server.js";

/** `describe` for tests that need nats-server. Without it they are skipped, and `nats-notice.ts` says so. */
export const describeWithNats = describe.skipIf(!natsServerPath);
