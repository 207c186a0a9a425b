const MISSING: unique symbol = /* @__PURE__ */ Symbol();

/** The newest value of each of several inputs. */
export class Latest {
  private readonly values: unknown[];
  private missing: number;

  constructor(count: number) {
    this.values = Array.from({ length: count }, () => MISSING);
    this.missing = count;
  }

  /** Stores a value, and returns whether every input now has one. */
  set(index: number, value: unknown): boolean {
    if (this.missing > 0 && this.values[index] === MISSING) this.missing--;
    this.values[index] = value;
    return this.missing === 0;
  }

  has(index: number): boolean {
    return this.values[index] !== MISSING;
  }

  tuple(): unknown[] {
    const values = this.values;
    // A literal is several times cheaper than `slice`, and pairs are the common case.
    return values.length === 2 ? [values[0], values[1]] : values.slice();
  }
}
