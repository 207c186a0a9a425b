/** Throws the defect of a subscription to a stream that has had its one subscriber. */
export function refuseUsed(caller: string, state: string): never {
  throw new TypeError(
    `${caller}: the stream ${state}. Pass a function that makes one for each subscriber, or use share().`,
  );
}
