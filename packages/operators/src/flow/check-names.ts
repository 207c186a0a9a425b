/**
 * Throws a `TypeError` if `options` has another library's name for a setting in place of the right one, which would
 * be ignored in silence. `names` gives the wrong names for each right one.
 */
export function checkNames(caller: string, options: object, names: Record<string, readonly string[]>): void {
  const given = options as Record<string, unknown>;
  for (const [right, wrong] of Object.entries(names)) {
    const used = wrong.find((name) => given[name] !== undefined);
    if (used && given[right] === undefined) throw new TypeError(`${caller}: ${used} is called ${right} here`);
  }
}
