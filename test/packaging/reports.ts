// What the fixtures of these names report, however they were installed and whatever runs them.

export const PIPELINE_REPORT = {
  reason: "Reason: mapAsync waits for 3 calls that have not returned.",
  numbers: [22, 333],
  ticks: [0, 1, 2],
  paced: [0, 1],
  oneCore: true,
};

export const QUEUE_REPORT = { stored: 3, squares: [1, 4, 9] };
