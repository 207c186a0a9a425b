import type { Completion } from "@sluice/core";

const MOST_ITEMS = 12;
const MOST_CHARACTERS = 80;

function list(items: unknown[], showItem: (item: never) => string): string {
  const shown = items.slice(0, MOST_ITEMS).map((item) => showItem(item as never));
  return (items.length > MOST_ITEMS ? [...shown, `… ${items.length - MOST_ITEMS} more`] : shown).join(", ");
}

/** A short, one-line form of any value, for messages. */
export function show(value: unknown, depth = 3): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > MOST_CHARACTERS ? `${value.slice(0, MOST_CHARACTERS)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[function ${value.name}]`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof Date || value instanceof RegExp) return String(value);
  if (depth === 0) return "…";
  const inner = (item: unknown) => show(item, depth - 1);
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  const name = value.constructor?.name ?? "Object";
  if (value instanceof Map || value instanceof Set || ArrayBuffer.isView(value)) {
    return `${name} [${list(Array.from(value as Iterable<unknown>), inner)}]`;
  }
  const fields = list(Object.entries(value), ([key, item]: [string, unknown]) => `${key}: ${inner(item)}`);
  return `${name === "Object" ? "" : `${name} `}{${fields && ` ${fields} `}}`;
}

/** A completion in words. */
export function showCompletion(completion: Completion<unknown> | undefined): string {
  if (completion?.kind === "failure") return `failure ${show(completion.error)}`;
  if (completion?.kind === "defect") return `defect ${show(completion.cause)}`;
  return completion?.kind ?? "no completion";
}
