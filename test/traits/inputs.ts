import { finished, Producer, type Publisher, produce, type Scheduler, type Subscriber } from "@sluice/core";
import fc from "fast-check";
import { type Bits, EMPTY, LATE, MANY, SHAPES, within } from "./shapes";

/** What an input does for one subscriber. A wait of 0 means the same task. */
export interface Script {
  starts: "on subscription" | "on demand";
  /** The wait before the first event, and before each later one. */
  lead: number;
  gap: number;
  values: number[];
  ending: "finished" | "failure" | "silence";
}

function shapeOf({ lead, gap, values, ending }: Script): Bits {
  const empty = values.length === 0 && ending === "finished";
  const many = values.length > 1 || (values.length === 1 && (ending !== "finished" || gap > 0));
  const late = lead > 0 || (values.length === 0 && ending !== "failure");
  return (empty ? EMPTY : 0) | (many ? MANY : 0) | (late ? LATE : 0);
}

const SCRIPTS: Script[] = [];
for (const starts of ["on subscription", "on demand"] as const)
  for (const lead of [0, 1, 3])
    for (const gap of [0, 1, 3])
      for (const values of [[], [], [], [0], [1], [2], [3], [1, 2], [2, 2, 1], [1, 3, 0]])
        for (const ending of ["finished", "failure", "silence"] as const)
          SCRIPTS.push({ starts, lead, gap, values, ending });

/** The scripts of an input of this shape, for its subscribers in turn. Each narrower shape is as likely as it is. */
export function scriptsOf(shape: Bits): fc.Arbitrary<Script[]> {
  const kinds = SHAPES.filter((kind) => within(kind, shape))
    .map((kind) => SCRIPTS.filter((script) => shapeOf(script) === kind))
    .filter((scripts) => scripts.length > 0);
  return fc.array(fc.oneof(...kinds.map((scripts) => fc.constantFrom(...scripts))), {
    minLength: 1,
    maxLength: 2,
  });
}

class Scripted extends Producer<number, string> {
  private started = false;

  constructor(
    downstream: Subscriber<number, string>,
    private readonly script: Script,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    if (this.script.starts === "on subscription") this.pull();
  }

  protected override pull(): void {
    if (this.started) return;
    this.started = true;
    this.play(0, this.script.lead);
  }

  private play(index: number, wait: number): void {
    const { values, ending, gap } = this.script;
    const value = values[index];
    if (wait > 0) {
      this.scheduler.schedule(() => this.play(index, 0), wait);
    } else if (value !== undefined) {
      this.outlet.send(value);
      this.play(index + 1, gap);
    } else if (ending !== "silence") {
      this.outlet.complete(ending === "finished" ? finished : { kind: "failure", error: "failed" });
    }
  }
}

export function play(scripts: Script[], scheduler: Scheduler): Publisher<number, string> {
  let subscribers = 0;
  return produce(
    (downstream) => new Scripted(downstream, scripts[subscribers++ % scripts.length] as Script, scheduler),
  );
}
