export function pipe(source, ...steps) {
  let result = source;
  for (const step of steps) result = step(result);
  return result;
}
