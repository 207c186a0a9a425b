/**
 * Released tests and samples that may fail without a user's program being broken, such as one that expects a wrong
 * result. Each is given by how its problem starts, with the reason. One that passes again has to leave the list.
 */
export const exceptions: Record<"scenarios" | "samples" | "onTodaysCore", Record<string, string>> = {
  scenarios: {},
  samples: {},
  onTodaysCore: {
    "test/conformance/conformance.test.ts: coverage every export of @sluice/core has a case":
      "Core has gained exports, whose cases are in today's test/conformance.",
  },
};
