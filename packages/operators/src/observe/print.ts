import {
  type Completion,
  checkFunction,
  type Demand,
  type GenericOperator,
  operator,
  refuse,
} from "@sluice/core";
import { show } from "./show";
import { tap } from "./tap";

function requestLine(demand: Demand): string {
  return demand === Infinity ? "request unlimited" : `request max: (${demand})`;
}

function completionLine(completion: Completion<unknown>): string {
  if (completion.kind === "finished") return "receive finished";
  if (completion.kind === "failure") return `receive error: (${show(completion.error)})`;
  return `receive defect: (${show(completion.cause)})`;
}

/**
 * Logs a line for every event, demand included, in Combine's words. Demand that is returned for a value is
 * marked `(synchronous)`. Large objects are cut short. Lines go to `log`, by default the console. Asks
 * upstream for what downstream asks.
 *
 * @example
 * ```ts
 * range(1, 9).pipe(print("numbers"), first()).sink();
 * // logs:
 * // numbers: receive subscription: (Range)
 * // numbers: request max: (1)
 * // numbers: receive value: (1)
 * // numbers: receive cancel
 * ```
 */
export function print(
  prefix = "",
  log: (line: string) => void = (line) => console.log(line),
): GenericOperator {
  if (typeof prefix !== "string") refuse("print", "prefix", "a string", prefix);
  checkFunction("print", "log", log);
  const write = (line: string) => log(prefix ? `${prefix}: ${line}` : line);
  return operator("print", (upstream) =>
    tap(upstream, {
      subscription: (description) => write(`receive subscription: (${description})`),
      request: (demand) => write(requestLine(demand)),
      returned: (demand) => write(`${requestLine(demand)} (synchronous)`),
      value: (value) => write(`receive value: (${show(value)})`),
      completion: (completion) => write(completionLine(completion)),
      cancel: () => write("receive cancel"),
    }),
  );
}
