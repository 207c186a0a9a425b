/**
 * Throws the error for a bad argument: it names the function, the argument, what is allowed and what was given.
 *
 * @example
 * ```ts
 * function splitOn(separator: string) {
 *   if (separator === "") refuse("splitOn", "separator", "at least one character", separator, RangeError);
 * }
 * ```
 */
export function refuse(
  caller: string,
  argument: string,
  allowed: string,
  value: unknown,
  error: new (message: string) => Error = TypeError,
): never {
  // An object's own text can be huge, private or impossible to get.
  throw new error(
    `${caller}: ${argument} must be ${allowed}, got ${typeof value === "string" ? `"${value}"` : Object(value) === value ? typeof value : String(value)}`,
  );
}

/** Throws a `TypeError` unless `value` is a function. */
export function checkFunction(caller: string, argument: string, value: unknown): void {
  if (typeof value !== "function") refuse(caller, argument, "a function", value);
}

/** Throws a `TypeError` unless `value` is a function or `undefined`. */
export function checkOptionalFunction(caller: string, argument: string, value: unknown): void {
  if (value !== undefined) checkFunction(caller, argument, value);
}

/** Throws a `TypeError` unless `value` is a publisher, from this copy of the package or another. */
export function checkPublisher(caller: string, argument: string, value: unknown): void {
  // An RxJS observable has `subscribe` and `pipe` too, and would never be heard from.
  if (typeof (value as { sink?: unknown } | undefined)?.sink !== "function") {
    refuse(caller, argument, "a Publisher", value);
  }
}

function refuseNumber(caller: string, argument: string, allowed: string, value: unknown): never {
  refuse(caller, argument, allowed, value, typeof value === "number" ? RangeError : TypeError);
}

/** Throws unless `value` is a whole number from `min` up, or `Infinity`. */
export function checkCount(caller: string, argument: string, value: number, min = 0): void {
  if (!(Math.floor(value) === value && value >= min)) {
    refuseNumber(caller, argument, `a whole number from ${min} up, or Infinity`, value);
  }
}

/** Throws unless `value` is a number of milliseconds from 0 up, or `Infinity`. */
export function checkDuration(caller: string, argument: string, value: number): void {
  if (!(typeof value === "number" && value >= 0)) {
    refuseNumber(caller, argument, "a number of milliseconds from 0 up", value);
  }
}

/** Throws a `TypeError` unless `value` is a scheduler. */
export function checkScheduler(caller: string, value: unknown): void {
  const scheduler = value as { now?: unknown; schedule?: unknown } | undefined;
  if (typeof scheduler?.now !== "function" || typeof scheduler.schedule !== "function") {
    refuse(caller, "scheduler", "a Scheduler", value);
  }
}

/** Throws a `TypeError` unless `options` is an object or `undefined`. */
export function checkOptions(caller: string, options: unknown): void {
  if (options !== undefined && (typeof options !== "object" || options === null)) {
    refuse(caller, "options", "an object", options);
  }
}

/**
 * Throws a `TypeError` unless each handler that `names` lists is a function or missing. A missing one must not have
 * been given under one of its other names, such as those of RxJS or Combine, where it would never be called.
 */
export function checkHandlers(
  caller: string,
  handlers: object,
  names: Readonly<Record<string, readonly string[]>>,
): void {
  const given = handlers as Record<string, unknown>;
  for (const name in names) {
    const other = given[name] ? undefined : names[name]?.find((each) => typeof given[each] === "function");
    if (other)
      throw new TypeError(
        `${caller}: ${name} must be a function, got undefined. Rename ${other} to ${name}.`,
      );
    checkOptionalFunction(caller, name, given[name] ?? undefined);
  }
}
