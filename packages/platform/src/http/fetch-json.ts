import { named, type Publisher, produce } from "@sluice/core";
import type { DecodeError, StandardSchema } from "@sluice/operators";
import { checkWith, type Schema } from "../schema";
import { type Call, type FetchInit, prepareCall, WHOLE_BODY_LIMIT } from "./call";
import type { HttpError, NetworkError } from "./errors";
import { Exchange, type Mode } from "./exchange";
import { decodeError } from "./failures";

function parseBody(data: Uint8Array, status: number, call: Call): unknown {
  if (status === 204 || status === 205 || call.summary.method === "HEAD") return undefined;
  if (data.length === 0) throw new SyntaxError("The body is empty");
  return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(data));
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
  schema: (value: unknown) => Output | PromiseLike<Output>,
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
  const check = checkWith("fetchJson", schema);
  const call = prepareCall("fetchJson", input, init, WHOLE_BODY_LIMIT);
  const mode: Mode<Output, DecodeError> = {
    checkStatus: true,
    async whole(data, { status }) {
      const verdict = await check(() => parseBody(data, status, call));
      return verdict.refusal
        ? { kind: "failure", error: decodeError(call, verdict.refusal, status) }
        : { kind: "success", value: verdict.value };
    },
  };
  return named(
    "fetchJson",
    produce((downstream) => new Exchange(downstream, call, mode)),
  );
}
