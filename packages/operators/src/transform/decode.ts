import {
  type Ending,
  type Operator,
  operator,
  type Publisher,
  produce,
  refuse,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { sieve } from "../filter/sieve";
import { type Asking, Requester } from "../flatten/requester";
import { DecodeError } from "./decode-error";
import type { SchemaResult, StandardSchema } from "./standard-schema";

/** Any value may turn out to need an asynchronous check, so only one is ever asked for. */
class Decode<Output, Failure> extends Stage<unknown, Failure, Output, Failure | DecodeError> {
  private readonly requester = new Requester(this.inlet);
  /** The inlet itself, until a validation has been asynchronous. */
  private asking: Asking = this.inlet;
  private validating = false;
  /** Upstream's ending, if it came during a validation. */
  private ending: Ending<Failure> | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure | DecodeError>,
    upstream: Publisher<unknown, Failure>,
    private readonly standard: StandardSchema<Output>["~standard"],
  ) {
    super(downstream, upstream);
  }

  protected override pull(): void {
    if (!this.validating) this.asking.topUp(1);
  }

  value(value: unknown): void {
    this.validating = true;
    let result: SchemaResult<Output> | Promise<SchemaResult<Output>>;
    try {
      result = this.standard.validate(value);
    } catch (cause) {
      this.reject({ cause });
      return;
    }
    if ("then" in result) this.await(result);
    else this.settle(result);
  }

  override completion(ending: Ending<Failure>): void {
    if (this.validating) this.ending = ending;
    else this.outlet.complete(ending);
  }

  protected override reportStatus(): StageStatus {
    return this.validating ? { held: 1, waitingFor: "a validation that has not returned" } : {};
  }

  private await(pending: Promise<SchemaResult<Output>>): void {
    const outlet = this.outlet;
    this.asking = this.requester;
    pending.then(
      (result) => outlet.attempt(() => this.settle(result)),
      (cause) => outlet.attempt(() => this.reject({ cause })),
    );
  }

  private settle(result: SchemaResult<Output>): void {
    if (result.issues) {
      this.reject({ issues: result.issues });
      return;
    }
    this.outlet.send(result.value);
    this.validating = false;
    if (this.ending) this.outlet.complete(this.ending);
    else this.outlet.wake();
  }

  private reject(details: ConstructorParameters<typeof DecodeError>[0]): void {
    this.outlet.complete({ kind: "failure", error: new DecodeError(details) });
  }
}

/**
 * Decodes each value with a Standard Schema (Zod, Valibot, ArkType and others) or a synchronous function. A
 * value that the schema refuses, and whatever either throws, fails the stream with a `DecodeError`.
 *
 * A schema may validate asynchronously, so it may be late, and it asks upstream for one value at a time,
 * while downstream has demand. A function asks for what downstream asks.
 *
 * @example
 * ```ts
 * declare const User: StandardSchema<{ name: string }>;
 *
 * just('{"name":"Ada"}')
 *   .pipe(decode(JSON.parse), decode(User))
 *   .sink({ value: (user) => console.log(user.name), failure: (error) => console.error(error.path) });
 * ```
 */
export function decode<Output>(
  schema: StandardSchema<Output>,
): Operator<unknown, Output, DecodeError, "may be late">;
export function decode<Input, Output>(
  // Without the second half, the compiler would take a schema that can be called for a function.
  decoder: ((value: Input) => Output) & { "~standard"?: undefined },
): Operator<Input, Output, DecodeError>;
export function decode<Input, Output>(
  decoder: StandardSchema<Output> | ((value: Input) => Output),
): Operator<Input, Output, DecodeError, "may be late"> {
  // Looked for first, because a schema can be a function too.
  const standard = (decoder as Partial<StandardSchema<Output>> | undefined)?.["~standard"];
  if (typeof standard?.validate === "function") {
    return operator("decode", (upstream) =>
      produce((downstream) => new Decode(downstream, upstream, standard)),
    );
  }
  if (typeof decoder !== "function") refuse("decode", "decoder", "a Standard Schema or a function", decoder);
  return operator("decode", (upstream) =>
    sieve(
      upstream,
      () => decoder,
      (cause) => new DecodeError({ cause }),
    ),
  );
}
