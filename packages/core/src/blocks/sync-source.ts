import { Link } from "../chain/link";
import { nobody } from "../chain/nobody";
import { addDemand } from "../checks/demand";
import { defect } from "../defects/defect";
import type { Label } from "../graph/label";
import type { MaybePart, Reading } from "../graph/part";
import type { Demand } from "../protocol";

/**
 * The subscription of a source that makes each value on the spot. It needs no queue, so it is smaller and faster
 * than an outlet: a request made while it runs only adds demand.
 */
export abstract class SyncSource<Output, Failure = never> extends Link<Output, Failure> {
  /** Unmet demand. It is 0 from the end on. */
  protected demand: Demand = 0;
  private running = false;

  /** Emits while there is demand, and ends the stream if nothing is left. */
  protected abstract run(): void;

  start(label: Label): void {
    this._stageLabel = label;
    this._chainEnd = (this.downstream as MaybePart)._chainEnd;
    this.receiveSubscription(nobody);
    // An empty source ends without demand.
    this.request(0);
  }

  override request(demand: Demand): void {
    if (this.downstream === nobody) return;
    this.demand = addDemand(this.demand, demand);
    if (this.running) return;
    this.running = true;
    try {
      this.run();
    } catch (cause) {
      this.end(defect(cause));
    }
    this.running = false;
  }

  override cancel(): void {
    this.demand = 0;
    super.cancel();
  }

  override _readPart(): Reading {
    return { ...super._readPart(), demand: this.demand };
  }

  /** Accounts for a delivered value and the demand returned for it. The loops call `receive` themselves, to inline it. */
  protected spend(more: Demand): void {
    // Demand is still unspent at this point, so 0 means that the stream has ended.
    if (this.demand !== Infinity && this.demand > 0) this.demand = addDemand(this.demand - 1, more);
  }
}
