import { refuse } from "@sluice/core";
import type { SchemaIssue, StandardSchema } from "@sluice/operators";

/** What checks parsed JSON: a Standard Schema, or a function that gives the value or throws, at once or later. */
export type Schema<Output> = StandardSchema<Output> | ((value: unknown) => Output | PromiseLike<Output>);

/** The decoded value, or the details of its `DecodeError`. */
export type Verdict<Output> = { value: Output; refusal?: undefined } | { refusal: Refusal };

export interface Refusal {
  issues?: readonly SchemaIssue[];
  cause?: unknown;
}

/** Checks the value that `parse` gives. It never throws or rejects, and is late only if `parse` or the schema is. */
export type Check<Output> = (parse: () => unknown) => Verdict<Output> | Promise<Verdict<Output>>;

function andThen<A, B>(value: A | PromiseLike<A>, next: (value: A) => B | Promise<B>): B | Promise<B> {
  const isLate = typeof (value as PromiseLike<A> | undefined)?.then === "function";
  return isLate ? Promise.resolve(value).then(next) : next(value as A);
}

const accept = <Output>(value: Output): Verdict<Output> => ({ value });
const reject = (cause: unknown): Verdict<never> => ({ refusal: { cause } });
const judge = <Output>(
  result: Awaited<ReturnType<StandardSchema<Output>["~standard"]["validate"]>>,
): Verdict<Output> => (result.issues ? { refusal: { issues: result.issues } } : accept(result.value));

/** Gives every kind of schema one form. No schema accepts everything. */
export function checkWith<Output>(
  caller: string,
  schema: Schema<Output> = (value) => value as Output,
): Check<Output> {
  // Looked for first, because a schema can be a function too.
  const standard = (schema as Partial<StandardSchema<Output>> | null)?.["~standard"];
  if (!standard && typeof schema !== "function") {
    refuse(caller, "schema", "a Standard Schema, a function or undefined", schema);
  }
  const validate = (value: unknown) =>
    standard
      ? andThen(standard.validate(value), judge)
      : andThen((schema as (value: unknown) => Output)(value), accept);
  return (parse) => {
    try {
      const verdict = andThen(parse(), validate);
      return "then" in verdict ? verdict.catch(reject) : verdict;
    } catch (cause) {
      return reject(cause);
    }
  };
}
