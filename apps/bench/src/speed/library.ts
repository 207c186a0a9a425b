// What each file in `libraries` offers the scenarios. `Stream` is that library's stream of numbers.

export type Consumer = (value: number) => unknown;
export type Predicate = (value: number) => boolean;
export type Transform = (value: number) => number;
export type Combiner = (total: number, value: number) => number;
export type Step<Stream> = (source: Stream) => Stream;

/** Sources and operators that run to their end. */
export interface Pipelines<Stream> {
  from(values: number[]): Stream;
  just(value: number): Stream;
  pipe(source: Stream, ...steps: Step<Stream>[]): Stream;
  filter(keep: Predicate): Step<Stream>;
  map(change: Transform): Step<Stream>;
  scan(seed: number, combine: Combiner): Step<Stream>;
  skip(count: number): Step<Stream>;
  take(count: number): Step<Stream>;
  takeWhile(keep: Predicate): Step<Stream>;
  distinct(): Step<Stream>;
  flatMap(inner: (value: number) => Stream): Step<Stream>;
  concatMap(inner: (value: number) => Stream): Step<Stream>;
  merge(a: Stream, b: Stream): Stream;
  zipSum(a: Stream, b: Stream): Stream;
  drain(source: Stream, onValue: Consumer): unknown;
}

/** The same functions of a library, as they are on values that are not numbers. */
export interface OnValues<Value, Stream = object> {
  from(values: Value[]): Stream;
  pipe(source: Stream, ...steps: Step<Stream>[]): Stream;
  filter(keep: (value: Value) => boolean): Step<Stream>;
  map(change: (value: Value) => Value): Step<Stream>;
  scan(seed: Value, combine: (total: Value, value: Value) => Value): Step<Stream>;
  drain(source: Stream, onValue: (value: Value) => unknown): unknown;
}

/** Streams that are pushed to from outside. */
export interface Subjects<Stream, Handle> {
  subject(): { source: Stream; send: (value: number) => void };
  switchMap(inner: (value: number) => Stream): Step<Stream>;
  combineSum(a: Stream, b: Stream): Stream;
  subscribe(source: Stream, onValue: Consumer): Handle;
  cancel(subscription: Handle): void;
}

export interface Steps {
  keep: Predicate;
  change: Transform;
  add: Combiner;
}

/** Work at the consumer's pace. */
export interface Paced {
  paced: {
    batches(values: number[], steps: Steps, size: number, onValue: Consumer): Promise<unknown>;
    forAwait(values: number[], steps: Steps, onValue: Consumer): Promise<void>;
    mapAsync(values: number[], work: (value: number) => Promise<number>, onValue: Consumer): unknown;
  };
}

/** A library as a scenario sees it. Most have only some of this, so each scenario names its peers. */
export type Library<Stream = object, Handle = unknown> = Pipelines<Stream> & Subjects<Stream, Handle> & Paced;
