import type { Watcher } from "../graph/part";

/** An inlet's place in the list of its owner. */
export interface Listed {
  /** @internal */
  _previousInlet: Listed | undefined;
  /** @internal */
  _nextInlet: Listed | undefined;
}

/** What an `Outlet` and a `Junction` share: they know their open inlets, and tell watchers when they have moved. */
export class InletOwner {
  /** @internal */
  _watchers: Set<Watcher> | undefined = undefined;
  /** A list that any inlet can leave in constant time. */
  private firstInlet: Listed | undefined = undefined;
  private lastInlet: Listed | undefined = undefined;

  /** @internal */
  _addInlet(inlet: Listed): void {
    const last = this.lastInlet;
    inlet._previousInlet = last;
    if (last) last._nextInlet = inlet;
    else this.firstInlet = inlet;
    this.lastInlet = inlet;
  }

  /** @internal */
  _removeInlet(inlet: Listed): void {
    const { _previousInlet: previous, _nextInlet: next } = inlet;
    if (previous) previous._nextInlet = next;
    else this.firstInlet = next;
    if (next) next._previousInlet = previous;
    else this.lastInlet = previous;
    inlet._previousInlet = inlet._nextInlet = undefined;
  }

  /** @internal */
  *_inlets(): Iterator<Listed> {
    for (let inlet = this.firstInlet; inlet; inlet = inlet._nextInlet) yield inlet;
  }

  /** @internal */
  _watch(watcher: Watcher): void {
    this._watchers ??= new Set();
    this._watchers.add(watcher);
  }

  /** @internal */
  _tellWatchers(): void {
    const watchers = this._watchers;
    if (watchers === undefined) return;
    this._watchers = undefined;
    for (const watcher of watchers) watcher.changed();
  }
}
