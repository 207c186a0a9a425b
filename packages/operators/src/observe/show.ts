const MAX_DEPTH = 4;
const MAX_ITEMS = 50;
/** Limits a whole line, which depth and width alone would let grow to millions of items. */
const MAX_TOTAL_ITEMS = 500;

/** Renders any value for a log. It never throws, calls no getter of a field, and cuts large objects short. */
export function show(value: unknown): string {
  return typeof value === "string" ? value : new Renderer().render(value);
}

class Renderer {
  private readonly ancestors: object[] = [];
  private budget = MAX_TOTAL_ITEMS;

  render(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (Object(value) !== value) return Object.is(value, -0) ? "-0" : String(value);
    const object = value as object;
    if (this.ancestors.includes(object)) return "[Circular]";
    this.ancestors.push(object);
    try {
      return this.object(object);
    } catch {
      // A revoked proxy, or a `toString` that throws.
      return "[Unprintable]";
    } finally {
      this.ancestors.pop();
    }
  }

  private object(value: object): string {
    if (typeof value === "function") return `[Function ${value.name || "anonymous"}]`;
    if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
    const name = Object.getPrototypeOf(value)?.constructor?.name;
    const label = name && name !== "Object" && name !== "Array" ? `${name} ` : "";
    const render = (item: unknown) => this.render(item);
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && Symbol.iterator in value)) {
      return `${label}[${this.list(value as Iterable<unknown>, render)}]`;
    }
    // Errors, URLs, regular expressions and other classes that describe themselves.
    if (label && value.toString !== Object.prototype.toString) return String(value);
    let items: string;
    if (value instanceof Set) items = this.list(value, render);
    else if (value instanceof Map)
      items = this.list(value, ([key, item]) => `${render(key)} => ${render(item)}`);
    else items = this.list(Object.keys(value), (key) => this.field(value, key));
    return items ? `${label}{ ${items} }` : `${label}{}`;
  }

  private field(owner: object, key: string): string {
    const field = Object.getOwnPropertyDescriptor(owner, key);
    const name = /^[\w$]+$/.test(key) ? key : JSON.stringify(key);
    return `${name}: ${field?.get ? "[Getter]" : this.render(field?.value)}`;
  }

  private list<Item>(items: Iterable<Item>, render: (item: Item) => string): string {
    const parts: string[] = [];
    for (const item of items) {
      if (this.ancestors.length > MAX_DEPTH || parts.length === MAX_ITEMS || this.budget-- <= 0) {
        parts.push("...");
        break;
      }
      parts.push(render(item));
    }
    return parts.join(", ");
  }
}
