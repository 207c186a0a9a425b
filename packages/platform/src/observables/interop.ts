declare global {
  interface SymbolConstructor {
    /** Exists only if a library has added it. Declared as RxJS declares it. */
    readonly observable: symbol;
  }
}

/** Takes the values of an observable. */
export interface Observer<Value> {
  next(value: Value): void;
  error(error: unknown): void;
  complete(): void;
}

/** Ends a subscription to an observable. */
export interface Unsubscribable {
  unsubscribe(): void;
}

/**
 * The keys under which libraries look for each other's observables. Each settles on one as it loads, depending on
 * whether `Symbol.observable` exists yet, so both are used, and looked up late.
 */
export function interopKeys(): (string | symbol)[] {
  return Symbol.observable ? [Symbol.observable, "@@observable"] : ["@@observable"];
}
