import { CancelBag, create, type Scheduler } from "@sluice/core";
import {
  animationFrameScheduler,
  idleScheduler,
  immediateScheduler,
  interval,
  microtaskScheduler,
  taskScheduler,
  timer,
  timerScheduler,
} from "@sluice/schedulers";
import { verifyPublisher } from "@sluice/testing";

/** A source that relies on nothing but its scheduler: a task without a delay, and from it one with. */
const tasksOn = (scheduler: Scheduler) =>
  create<number>(({ send, finish }) => {
    const tasks = new CancelBag();
    const first = scheduler.schedule(() => {
      send(1);
      tasks.add(scheduler.schedule(finish, 2));
    });
    tasks.add(first);
    return tasks;
  });

const verifyScheduler = (scheduler: Scheduler) => () =>
  verifyPublisher(() => tasksOn(scheduler), { values: [1], ending: "finished", io: true });

export const cases = {
  "create: on animationFrameScheduler": verifyScheduler(animationFrameScheduler),
  "create: on idleScheduler": verifyScheduler(idleScheduler),
  "create: on immediateScheduler": verifyScheduler(immediateScheduler),
  "create: on microtaskScheduler": verifyScheduler(microtaskScheduler),
  "create: on taskScheduler": verifyScheduler(taskScheduler),
  "create: on timerScheduler": verifyScheduler(timerScheduler),
  "create: on a TestScheduler": () => verifyPublisher(({ scheduler }) => tasksOn(scheduler), { values: [1] }),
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
