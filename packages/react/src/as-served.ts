import type { RememberedState } from "@sluice/core";

/** Whether the values of published properties can be reached through it. Plain data is passed on as it is. */
function leadsToState(value: unknown): value is object {
  if (Array.isArray(value)) return value.some(leadsToState);
  const { changes, sink } = Object(value);
  return typeof (sink ?? changes?.sink) === "function";
}

/**
 * A stand-in for an observable object, through which a component that is hydrating reads the values that the server
 * rendered. Once `hydrating` gives false it only forwards, since the handlers of that render may still hold it.
 */
export function asServed<T extends object>(object: T, served: RememberedState, hydrating: () => boolean): T {
  const standIns = new WeakMap<object, object>();

  const read = (task: () => unknown): unknown => {
    if (!hydrating()) return task();
    const value = served.read(task);
    return leadsToState(value) ? standIn(value) : value;
  };

  const standIn = (target: object): object => {
    if (Array.isArray(target)) return target.map((item) => (leadsToState(item) ? standIn(item) : item));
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
