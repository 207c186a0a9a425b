import { just, type Publisher } from "@sluice/core";
import { DecodeError, decode, flatMap, mapError, type StandardSchema } from "@sluice/operators";
import { type Schema, standardize } from "../schema";
import { type Call, type FetchInit, prepareCall, WHOLE_BODY_LIMIT } from "./call";
import type { HttpError, NetworkError } from "./errors";
import { type FetchedData, fetchWhole } from "./fetch-data";
import { redact, redactCause } from "./redact";

function parseBody({ data, response }: FetchedData, call: Call): unknown {
  if (response.status === 204 || response.status === 205 || call.summary.method === "HEAD") return undefined;
  if (data.length === 0) throw new SyntaxError("The body is empty");
  return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(data));
}

function nameRequest(
  { issues, cause }: DecodeError,
  { summary, address }: Call,
  status: number,
): DecodeError {
  const error = new DecodeError({ issues, cause: redactCause(cause, address) });
  const message = `${summary.method} ${summary.url} failed after status ${status}: ${redact(error.message, address)}`;
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
  return error;
}

/**
 * Makes a request for each subscriber, at its first demand, and emits its JSON body, through `schema` if there is
 * one. A status outside 200 to 299 is an `HttpError`, and a body that is not JSON or does not fit is a `DecodeError`.
 * The body of a 204 is `undefined`. Cancelling aborts the request.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 * declare const api: string;
 *
 * fetchJson(`${api}/users/1`, z.object({ name: z.string() })).sink({
 *   value: (user) => console.log(user.name),
 *   failure: (error) => console.error(error.message),
 * });
 * // logs: Ada
 * ```
 */
export function fetchJson<Output>(
  input: string | URL | Request,
  schema: StandardSchema<Output>,
  init?: FetchInit,
): Publisher<Output, NetworkError | HttpError | DecodeError, "may be late">;
export function fetchJson<Output>(
  input: string | URL | Request,
  schema: (value: unknown) => Output,
  init?: FetchInit,
): Publisher<Output, NetworkError | HttpError | DecodeError, "may be late">;
export function fetchJson(
  input: string | URL | Request,
  schema?: undefined,
  init?: FetchInit,
): Publisher<unknown, NetworkError | HttpError | DecodeError, "may be late">;
export function fetchJson<Output>(
  input: string | URL | Request,
  schema?: Schema<Output>,
  init?: FetchInit,
): Publisher<Output, NetworkError | HttpError | DecodeError, "may be late"> {
  const standard = standardize("fetchJson", schema)["~standard"];
  const call = prepareCall("fetchJson", input, init, WHOLE_BODY_LIMIT);
  const parse = decode({
    "~standard": { validate: (fetched) => standard.validate(parseBody(fetched as FetchedData, call)) },
  });
  return fetchWhole(call, true).pipe(
    flatMap((fetched) =>
      just(fetched).pipe(
        parse,
        mapError((error) => nameRequest(error, call, fetched.response.status)),
      ),
    ),
  );
}
