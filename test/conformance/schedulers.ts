import { immediateScheduler, interval, timer } from "@sluice/schedulers";
import { verifyPublisher } from "@sluice/testing";

export const cases = {
  timer: () =>
    verifyPublisher(({ scheduler }) => timer(100, { scheduler }), { values: [0], ending: "finished" }),
  "timer: for ever": () =>
    verifyPublisher(({ scheduler }) => timer(Infinity, { scheduler }), { values: [], ending: "none" }),
  "timer: synchronous": () =>
    verifyPublisher(() => timer(0, { scheduler: immediateScheduler }), { values: [0] }),
  "timer: in real time": () => verifyPublisher(() => timer(2), { values: [0], io: true }),
  interval: () =>
    verifyPublisher(({ scheduler }) => interval(100, { scheduler }), { values: [0, 1, 2, 3], drops: true }),
  "interval: of 0 ms": () =>
    verifyPublisher(({ scheduler }) => interval(0, { scheduler }), { values: [0, 1, 2, 3], drops: true }),
};

export const notPublishers = [
  "Agenda",
  "animationFrameScheduler",
  "idleScheduler",
  "immediateScheduler",
  "microtaskScheduler",
  "taskScheduler",
  "timerScheduler",
];
