import { type Label, makeLabel } from "../graph/label";
import type { Reading, RunningStage, StageStatus } from "../graph/part";
import type { Completion } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { InletOwner } from "./inlet-owner";

/**
 * The base of a stage that several subscribers share, as in `share`. It takes the place of the outlet for its
 * inlets, and sends to the outlets of its branches. Each branch is a `Producer` whose status has it as `fedBy`.
 * So the inspector, and the search for circles of waits, can follow the pipeline through it.
 */
export abstract class Junction extends InletOwner {
  private readonly label: Label;

  /** @param origin - Its name, or the publisher whose name it takes. */
  constructor(origin: string | Publisher<unknown, unknown>) {
    super();
    this.label = typeof origin === "string" ? makeLabel(origin) : origin._stageLabel;
  }

  /** Whether it has been completed, or has let go of its input for good. */
  abstract readonly ended: boolean;

  /** Ends its branches. An inlet calls it with a defect. */
  abstract complete(completion: Completion<never>): void;

  /** Called when an inlet has had all that it asked for. */
  wake(): void {}

  /** Call it when a branch has begun or its `blockedBy` has changed, which may close a circle of waits. */
  changed(): void {
    this._tellWatchers();
  }

  /** The outlets that it sends to. */
  protected abstract branches(): Iterable<RunningStage>;

  /** Called only when someone looks into the running pipeline. It must change nothing, and name no value. */
  protected reportStatus(): StageStatus {
    return {};
  }

  /** @internal */
  _readPart(): Reading {
    return {
      label: this.label,
      upstream: { [Symbol.iterator]: () => this._inlets() },
      downstream: { [Symbol.iterator]: () => this.branches()[Symbol.iterator]() },
      ended: this.ended,
      supplier: this as object,
      watchers: this._watchers,
    };
  }
}
