/** Equality as `Set` and `Array.prototype.includes` have it: `===`, except that `NaN` equals itself. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}
