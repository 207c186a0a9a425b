/** What Sluice reads of a message from the NATS client. */
export interface Message {
  readonly subject: string;
  readonly reply?: string | undefined;
  readonly data: Uint8Array;
  readonly headers?:
    | { readonly code: number; readonly description: string; get(name: string): string }
    | undefined;
}

/** What Sluice uses of a subscription from the NATS client. */
export interface Inbox {
  readonly closed: Promise<unknown>;
  drain(): Promise<void>;
}

/**
 * A connection from `connect` in `@nats-io/transport-node`, or `wsconnect` in `@nats-io/nats-core`. Only what Sluice
 * uses is listed, so that any release of version 3 of the client fits.
 */
export interface BrokerConnection {
  readonly info?: { readonly max_payload: number; readonly jetstream?: boolean | undefined } | undefined;
  publish(subject: string, payload?: Uint8Array | string, options?: object): void;
  subscribe(subject: string, options: { callback(error: Error | null, message: Message): void }): Inbox;
  flush(): Promise<void>;
  reconnect(): Promise<void>;
  status(): AsyncIterable<{ readonly type: string; readonly error?: Error }>;
  stats(): { readonly inMsgs: number };
  isClosed(): boolean;
  isDraining(): boolean;
}
