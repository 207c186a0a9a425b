import { AnyCancellable, checkOptionalFunction, type Publisher } from "@sluice/core";

/** A publisher whose subscribers share one subscription to upstream, which starts when `connect` is called. */
export interface ConnectablePublisher<Output, Failure = never> extends Publisher<Output, Failure> {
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
}

/** Adds `connect` to a publisher that was made for the purpose. Each connection runs a feed of its own. */
export function connectable<Output, Failure>(
  output: Publisher<Output, Failure>,
  makeFeed: () => Feed,
): ConnectablePublisher<Output, Failure> {
  let current: { feed: Feed; connection: AnyCancellable; started: boolean } | undefined;

  function open() {
    const feed = makeFeed();
    const connection = new AnyCancellable(() => {
      current = undefined;
      feed.stop();
    });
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
