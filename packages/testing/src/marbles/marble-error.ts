import { draw, type Mark } from "./diagram";

/**
 * A marble test that failed. Its message has the diagrams aligned, and its stack is that of the expectation.
 *
 * @example
 * ```ts
 * try {
 *   marbles(({ cold, expectMarbles }) => expectMarbles(cold("-a|"), "a-|"));
 * } catch (error) {
 *   console.log(error instanceof MarbleError);
 * }
 * // logs: true
 * ```
 */
export class MarbleError extends Error {
  override readonly name = "MarbleError";
}

/** Two diagrams to compare, with what else helps to read them. */
export interface Comparison {
  expected: Mark[];
  actual: Mark[];
  demand?: Mark[] | undefined;
  legend?: string[];
}

/** The error for diagrams that differ, or nothing if they agree. */
export function compare(
  { expected, actual, demand, legend = [] }: Comparison,
  frameMs: number,
): MarbleError | undefined {
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const [wanted, got] = [expected[index], actual[index]];
    if (wanted?.time === got?.time && wanted?.symbol === got?.symbol) continue;
    const time = Math.min(wanted?.time ?? Infinity, got?.time ?? Infinity);
    const rows: [string, Mark[]][] = [
      ["expected", expected],
      ["actual", actual],
    ];
    if (demand) rows.unshift(["demand", demand]);
    const notes = legend.map((line) => `\n  ${line}`).join("");
    return new MarbleError(`The diagrams differ at ${time} ms.\n\n${draw(rows, time, frameMs)}${notes}`);
  }
  return undefined;
}
