import type { RememberedState } from "@sluice/core";

function isState(value: unknown): boolean {
  const { changes, sink } = Object(value);
  return typeof (sink ?? changes?.sink) === "function";
}

const isCollection = (value: unknown) => Array.isArray(value) || value instanceof Map || value instanceof Set;

const isPlain = (value: object) => [Object.prototype, null].includes(Object.getPrototypeOf(value));

/**
 * Whether the values of published properties can be reached through it, by the ways that an observable object
 * searches. Plain data is passed on as it is.
 */
function leadsToState(value: unknown): value is object {
  if (!value || typeof value !== "object") return false;
  const reached = new Set(isPlain(value) ? [value, ...Object.values(value)] : [value]);
  for (const item of reached) {
    if (isState(item)) return true;
    if (isCollection(item)) for (const inner of item.values()) reached.add(inner);
  }
  return false;
}

/**
 * A stand-in for an observable object, through which a component that is hydrating reads the values that the server
 * rendered. Once `hydrating` gives false it only forwards, since the handlers of that render may still hold it.
 */
export function asServed<T extends object>(object: T, served: RememberedState, hydrating: () => boolean): T {
  const standIns = new WeakMap<object, object>();
  const copies = new Map<object, object>();

  const read = (task: () => unknown): unknown => {
    if (!hydrating()) return task();
    return wrap(served.read(task));
  };

  const wrap = (value: unknown): unknown => {
    if (!leadsToState(value)) return value;
    return isState(value) ? standIn(value) : (copies.get(value) ?? copy(value));
  };

  /** Each copy is listed while it is filled, since a collection may hold itself. */
  const copy = (target: object): object => {
    const fill = <Copy extends object>(made: Copy, add: (made: Copy) => void) => {
      copies.set(target, made);
      add(made);
      copies.delete(target);
      return made;
    };
    if (target instanceof Map) {
      return fill(new Map(), (made) => {
        for (const [key, item] of target) made.set(key, wrap(item));
      });
    }
    if (target instanceof Set) {
      return fill(new Set(), (made) => {
        for (const item of target) made.add(wrap(item));
        // The member that is asked for may have come through props, and be the real one.
        made.has = (item) => target.has(item) || Set.prototype.has.call(made, item);
      });
    }
    return fill(Array.isArray(target) ? [...target] : { ...target }, (made) => {
      for (const [key, item] of Object.entries(made)) Reflect.set(made, key, wrap(item));
    });
  };

  const standIn = (target: object): object => {
    const made =
      standIns.get(target) ??
      // Getters and methods get the real object, which alone has its private fields.
      new Proxy(target, {
        get(_, key) {
          const member = read(() => Reflect.get(target, key));
          if (typeof member !== "function" || key === "constructor") return member;
          return (...args: unknown[]) => read(() => member.apply(target, args));
        },
        set: (_, key, value) => Reflect.set(target, key, value),
      });
    standIns.set(target, made);
    return made;
  };

  return standIn(object) as T;
}
