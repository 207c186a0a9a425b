/**
 * A copy of a slice. Engines make a slice point into its parent, which then lives as long as the slice does. Slicing
 * a joined string makes them copy it first.
 */
export function detach(slice: string): string {
  return ` ${slice}`.slice(1);
}
