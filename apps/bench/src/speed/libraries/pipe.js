/**
 * @template Stream
 * @param {Stream} source
 * @param {...((source: Stream) => Stream)} steps
 */
export function pipe(source, ...steps) {
  let result = source;
  for (const step of steps) result = step(result);
  return result;
}
