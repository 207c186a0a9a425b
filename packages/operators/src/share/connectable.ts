import {
  AnyCancellable,
  type Cancellable,
  checkOptionalFunction,
  type Publisher,
  type Shape,
} from "@sluice/core";

/**
 * A publisher whose subscribers share one subscription to upstream, which starts when `connect` is called. It has
 * no trait, since a connection can be cancelled between a value and the finish. `S` is what a subscriber may see
 * of one that is left to run, as `autoconnect` leaves it.
 */
export interface ConnectablePublisher<Output, Failure = never, S extends Shape = Shape>
  extends Publisher<Output, Failure> {
  /** Carries `S` for the compiler. It does not exist at run time. */
  readonly "~connection"?: { readonly shape: S };
  /**
   * Subscribes to upstream, or returns the connection that is running. Cancelling the connection cancels upstream
   * and tells the subscribers nothing: they wait for the next one.
   *
   * @param onConnect - Is given the connection before any value flows, so that a synchronous source can be stopped.
   */
  connect(onConnect?: (connection: AnyCancellable) => void): AnyCancellable;
}

/** One connection's subscription to upstream. */
export interface Feed {
  /** Whether upstream has completed. */
  ended(): boolean;
  start(): void;
  stop(): void;
  /** Its running stage, or a cancellable that holds that. */
  running(): object;
}

const feeds = /* @__PURE__ */ new WeakMap<Cancellable, Feed>();

/** Whether `connection` was made here, and its upstream has completed. */
export function hasEnded(connection: Cancellable | undefined): boolean {
  return connection !== undefined && feeds.get(connection)?.ended() === true;
}

/** Adds `connect` to a publisher that was made for the purpose. Each connection runs a feed of its own. */
export function connectable<Output, Failure, S extends Shape = Shape>(
  output: Publisher<Output, Failure>,
  makeFeed: () => Feed,
): ConnectablePublisher<Output, Failure, S> {
  let current: { feed: Feed; connection: AnyCancellable; started: boolean } | undefined;

  function open() {
    const feed = makeFeed();
    const connection = new AnyCancellable({
      cancel() {
        current = undefined;
        feed.stop();
      },
      // Where the inspector looks for running stages.
      "~holds": () => [feed.running()],
    } as Cancellable);
    feeds.set(connection, feed);
    return { feed, connection, started: false };
  }

  function connect(onConnect?: (connection: AnyCancellable) => void): AnyCancellable {
    checkOptionalFunction("connect", "onConnect", onConnect);
    if (current?.feed.ended()) current.connection.cancel();
    current ??= open();
    const link = current;
    onConnect?.(link.connection);
    if (link === current && !link.started) {
      link.started = true;
      link.feed.start();
    }
    return link.connection;
  }

  return Object.assign(output, { connect });
}
