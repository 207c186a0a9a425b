import { refuse } from "@sluice/core";
import type { StandardSchema } from "@sluice/operators";

/** What checks parsed JSON: a Standard Schema, or a function that returns the value or throws. */
export type Schema<Output> = StandardSchema<Output> | ((value: unknown) => Output);

/** Gives any schema the standard form, so that `decode` takes one value at a time. No schema accepts everything. */
export function standardize<Output>(
  caller: string,
  schema: Schema<Output> | undefined,
): StandardSchema<Output> {
  // Looked for first, because a schema can be a function too.
  if ((schema as Partial<StandardSchema> | undefined)?.["~standard"]) return schema as StandardSchema<Output>;
  if (schema !== undefined && typeof schema !== "function") {
    refuse(caller, "schema", "a Standard Schema, a function or undefined", schema);
  }
  return { "~standard": { validate: (value) => ({ value: schema ? schema(value) : (value as Output) }) } };
}
