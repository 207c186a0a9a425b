import { number } from "../graph/words";

/** A count in about four characters. */
export function compact(n: number): string {
  if (n < 10_000) return number(Math.round(n));
  const [size, unit] = n < 999_500 ? [1e3, "k"] : n < 999_500_000 ? [1e6, "M"] : [1e9, "G"];
  return `${Number((n / size).toPrecision(3))}${unit}`;
}

export const perSecond = (rate: number) => `${rate < 10 ? Number(rate.toFixed(1)) : compact(rate)}/s`;

/** `app.ts:12` for `/home/ada/app.ts:12:5`. */
export const fileAndLine = (site: string) => site.replace(/^.*[\\/]|:\d+$/g, "");
