import { type Completion, type Demand, defect, finished, refuse } from "@sluice/core";
import { equal } from "../equal";
import { show, showCompletion } from "../show";
import type { Mark } from "./diagram";

/** The symbols of a stream: values, then a finish, a failure or a defect. */
export const STREAM = /^[^()^!*{}]$/u;
/** The symbols of a subscriber: it subscribes, asks and cancels. */
export const DEMAND = /^([1-9*^!]|\{\d+\})$/;
export const REQUESTS = /^([1-9*]|\{\d+\})$/;
export const SUBSCRIPTIONS = /^[!^]$/;

const SPARE_SYMBOLS = "zyxwvutsrqponmlkjihgfedcbaZYXWVUTSRQPONMLKJIHGFEDCBA";
const MOST_NOTES = 20;

export function demandOf(symbol: string): Demand {
  return symbol === "*" ? Infinity : Number(symbol.replace(/[{}]/g, ""));
}

export function symbolOfDemand(demand: Demand): string {
  if (demand === Infinity) return "*";
  return demand < 10 ? String(demand) : `{${demand}}`;
}

export function completionOf(symbol: string, error: unknown): Completion<unknown> | undefined {
  if (symbol === "#") return { kind: "failure", error };
  if (symbol === "%") return defect(new Error("the defect in a marble diagram"));
  return symbol === "|" ? finished : undefined;
}

/** What the symbols of one diagram stand for. */
export class Legend {
  /** Explains each symbol given out that the test did not define. */
  readonly notes: string[] = [];
  private readonly meanings = new Map<string, unknown>();

  /** Without `values`, each symbol stands for itself. */
  constructor(
    caller: string,
    marks: Mark[],
    private readonly values: Readonly<Record<string, unknown>> | undefined,
  ) {
    for (const { symbol } of marks.filter((mark) => !/[|#%]/.test(mark.symbol))) {
      if (values && !Object.hasOwn(values, symbol)) {
        refuse(caller, "each symbol", "a key of the values", symbol, RangeError);
      }
      this.meanings.set(symbol, symbol);
    }
    for (const [symbol, value] of Object.entries(values ?? {})) this.meanings.set(symbol, value);
  }

  meaningOf(symbol: string): unknown {
    return this.meanings.get(symbol);
  }

  /** A symbol for a value: `preferred` if that fits, since two symbols may stand for equal values. */
  symbolOf(value: unknown, preferred = ""): string {
    const { meanings } = this;
    const fits = (symbol: string) => meanings.has(symbol) && equal(meanings.get(symbol), value);
    const known = fits(preferred) ? preferred : [...meanings.keys()].find(fits);
    if (known !== undefined) return known;

    const itself = !this.values && typeof value === "string" && /^\w$/.test(value) && !meanings.has(value);
    const symbol = itself ? value : [...SPARE_SYMBOLS].find((spare) => !meanings.has(spare));
    if (symbol === undefined || this.notes.length >= MOST_NOTES) return "¿";
    meanings.set(symbol, value);
    if (!itself) {
      const wanted = meanings.has(preferred) ? `, where ${preferred} = ${show(meanings.get(preferred))}` : "";
      this.notes.push(`${symbol} = ${show(value)}${wanted}`);
    }
    return symbol;
  }

  /** The symbol for a completion. A failure is `#` only if its error is the one in `expected`, where there is one. */
  symbolOfCompletion(completion: Completion<unknown>, expected: { error?: unknown }): string {
    if (completion.kind === "finished") return "|";
    const wrong =
      completion.kind === "failure" && "error" in expected && !equal(completion.error, expected.error);
    const symbol = wrong ? "≠" : completion.kind === "failure" ? "#" : "%";
    const wanted = wrong ? `, where # = failure ${show(expected.error)}` : "";
    this.notes.push(`${symbol} = ${showCompletion(completion)}${wanted}`);
    return symbol;
  }
}
