import { Agenda } from "@sluice/schedulers";
import fc from "fast-check";
import { expect, test } from "vitest";

test("runs what is not cancelled in the order of a stable sort by due time", () => {
  const plans = fc.array(fc.record({ due: fc.nat(8), cancels: fc.option(fc.nat(60)) }), { size: "medium" });
  fc.assert(
    fc.property(plans, (plan) => {
      const agenda = new Agenda();
      const ran: number[] = [];
      const tasks = plan.map(({ due }, id) => ({ id, due, handle: agenda.add(due, () => ran.push(id)) }));
      const cancelled = plan.map(({ cancels }) => cancels);
      for (const id of cancelled) tasks[id ?? -1]?.handle.cancel();
      while (agenda.size > 0) agenda.runNext();
      const kept = tasks.filter(({ id }) => !cancelled.includes(id));
      expect(ran).toEqual(kept.sort((a, b) => a.due - b.due).map(({ id }) => id));
    }),
    { seed: 1 },
  );
});

test("100,000 tasks are added and cancelled in n log n comparisons, in either order", () => {
  const count = 100_000;
  for (const reversed of [false, true]) {
    const agenda = new Agenda();
    let reads = 0;
    // Each comparison reads two such times.
    const counted = (time: number) => ({ valueOf: () => (++reads ? time : 0) }) as number;
    const tasks = Array.from({ length: count }, (_, n) => agenda.add(counted((n * 7919) % count), () => {}));
    for (const task of reversed ? tasks.reverse() : tasks) task.cancel();
    expect(agenda.size).toBe(0);
    expect(reads).toBeGreaterThan(count);
    expect(reads).toBeLessThan(2 * count * Math.log2(count));
  }
});
