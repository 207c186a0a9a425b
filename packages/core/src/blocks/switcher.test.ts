import {
  create,
  defect,
  empty,
  finished,
  from,
  just,
  type Publisher,
  produce,
  range,
  record,
  type Subscriber,
  Switcher,
} from "@sluice/core";
import { ManualSource, type ProbeOptions, probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

/** Runs the publishers of a list in turn. `skip` moves on early. */
class Playlist extends Switcher<number, never> {
  private index = 0;

  constructor(
    downstream: Subscriber<number>,
    private readonly list: Publisher<number>[],
  ) {
    super(downstream);
  }

  skip() {
    const next = this.list[this.index++];
    if (next) this.switchTo(next);
    else this.outlet.complete(finished);
  }

  protected override begin() {
    this.skip();
  }

  completion() {
    this.skip();
  }
}

function play(list: Publisher<number>[], options?: ProbeOptions<number>) {
  let playlist!: Playlist;
  const publisher = produce<number>((downstream) => {
    playlist = new Playlist(downstream, list);
    return playlist;
  });
  const subscriber = probe(publisher, options);
  return { playlist, subscriber };
}

test("the next publisher inherits the unmet demand, and a cancel", () => {
  const last = new ManualSource<number>();
  const { subscriber } = play([range(0, 2), last], { demand: 5 });
  subscriber.cancel();
  expect([last.requests, last.cancelled]).toEqual([[3], true]);
});

test.each(["finishes", "is skipped"])("a publisher that %s is released before the next starts", (route) => {
  const log: string[] = [];
  const resource = (name: string) =>
    create<number>((emitter) => {
      log.push(`open ${name}`);
      if (route === "finishes" && name === "a") emitter.finish();
      return () => log.push(`close ${name}`);
    });
  const { playlist } = play([resource("a"), resource("b")]);
  if (route === "is skipped") playlist.skip();
  expect(log).toEqual(["open a", "close a", "open b"]);
});

test("a switch from inside receive stops an endless source", () => {
  const { playlist, subscriber } = play([range(0, Infinity), just(-1)], {
    demand: 0,
    receive: (n) => (n === 2 ? playlist.skip() : 0),
  });
  subscriber.request(Infinity);
  expect([subscriber.values, subscriber.completion]).toEqual([[0, 1, 2, -1], finished]);
});

test("nothing more starts after a cancel or a defect", () => {
  const unused = new ManualSource<number>();
  play([just(1), unused], { receive: (_, self) => self.cancel() });
  expect(play([record([], defect("bug")), unused]).subscriber.completion).toEqual(defect("bug"));
  expect(unused.subscriptions).toBe(0);
});

test.each([1, Infinity])(
  "100,000 synchronous publishers run in constant stack under a demand of %d",
  (demand) => {
    const list = Array.from({ length: 100_000 }, (_, n) => (n < 50_000 ? just(n) : empty()));
    const { subscriber } = play(list, { demand, receive: (_, self) => self.request(1) });
    expect([subscriber.values.length, subscriber.completion]).toEqual([50_000, finished]);
  },
);

test("the pace does not change the values", () => {
  const property = fc.property(
    fc.array(fc.array(fc.nat())),
    fc.integer({ min: 1, max: 4 }),
    (lists, pace) => {
      const { subscriber } = play(
        lists.map((list) => from(list)),
        { demand: 0 },
      );
      for (const _ of lists.flat()) subscriber.request(pace);
      expect([subscriber.values, subscriber.completion]).toEqual([lists.flat(), finished]);
    },
  );
  fc.assert(property, { seed: 1 });
});
