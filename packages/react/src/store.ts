/** A snapshot for one component to read with `useSyncExternalStore`. */
export class Store<Snapshot> {
  private listener: (() => void) | undefined = undefined;

  constructor(protected snapshot: Snapshot) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener;
    return () => {
      this.listener = undefined;
    };
  };

  readonly read = (): Snapshot => {
    this.refresh();
    return this.snapshot;
  };

  write(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    this.listener?.();
  }

  /** Brings the snapshot up to date, where the truth can be read without subscribing. */
  protected refresh(): void {}
}
