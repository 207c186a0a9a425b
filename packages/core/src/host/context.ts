/** Calls `task` at once, in the async context that {@link captureContext} found. */
export type InContext = (task: () => void) => void;

type ResourceClass = new (type: string) => { runInAsyncScope: InContext };

interface Host {
  process?: { getBuiltinModule?(name: "async_hooks"): { AsyncResource: ResourceClass } | undefined };
  /** A global on edge runtimes. */
  AsyncLocalStorage?: { snapshot?(): InContext };
}

const inAnyContext: InContext = (task) => task();

/** `null` where the host has none. */
let Resource: ResourceClass | null | undefined;

/** Finds Node's `AsyncResource` without an import, which a bundler for browsers would refuse. */
function findResource(): ResourceClass | undefined {
  const running = (globalThis as Host).process;
  if (running?.getBuiltinModule) return running.getBuiltinModule("async_hooks")?.AsyncResource;
  // Before Node 20.16 the way leads through `EventEmitter`, of which `process` is an instance.
  const parent = (object: unknown) => object && Object.getPrototypeOf(object);
  const Emitter = parent(parent(running))?.constructor.EventEmitterAsyncResource;
  return Emitter && parent(new Emitter({ name: "Sluice" }).asyncResource.constructor);
}

/**
 * Notes the caller's async context, which is what `AsyncLocalStorage` reads, and returns a function that runs tasks
 * in it. Use it where one caller's work waits in a queue or on a timer that others share. Browsers have no such
 * context, and there the task is simply called.
 *
 * @example
 * ```ts
 * const waiting: (() => void)[] = [];
 * function whenOpen(task: () => void) {
 *   const inContext = captureContext();
 *   waiting.push(() => inContext(task));
 * }
 *
 * whenOpen(() => console.log("open"));
 * for (const task of waiting) task();
 * // logs: open
 * ```
 */
export function captureContext(): InContext {
  if (Resource === undefined) Resource = findResource() ?? null;
  if (!Resource) return (globalThis as Host).AsyncLocalStorage?.snapshot?.() ?? inAnyContext;
  const resource = new Resource("Sluice");
  // Half the size of a closure, and each waiting task holds one.
  return resource.runInAsyncScope.bind(resource);
}
