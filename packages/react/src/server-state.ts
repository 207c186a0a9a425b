import { type Rememberable, type RememberedState, rememberState } from "@sluice/core";
import { createContext, createElement, type ReactElement, type ReactNode, useContext, useState } from "react";

const Served = /* @__PURE__ */ createContext<RememberedState | undefined>(undefined);

/** The props of {@link ServerState}. */
export interface ServerStateProps {
  /** Observable objects, published properties and `CurrentValueSubject`s. Only the first render reads it. */
  of: readonly Rememberable[];
  children?: ReactNode;
}

/**
 * Keeps the values that shared state has in the first render, for the hooks below it to hydrate with. A `Suspense`
 * boundary hydrates later than its parents, and would no longer match the server's markup if the state had changed
 * meanwhile. Once hydrated, it renders again with the current values.
 *
 * @example
 * ```tsx
 * import type { ReactNode } from "react";
 *
 * const theme = new CurrentValueSubject("light");
 * const App = ({ children }: { children: ReactNode }) => <ServerState of={[theme]}>{children}</ServerState>;
 * ```
 */
export function ServerState({ of, children }: ServerStateProps): ReactElement {
  const outer = useServedState();
  const [served] = useState(() => (outer ? within(outer, rememberState(of)) : rememberState(of)));
  return createElement(Served.Provider, { value: served }, children);
}

/** The outer one is older, so its values count where both have one. */
function within(outer: RememberedState, inner: RememberedState): RememberedState {
  return {
    get changed() {
      return outer.changed || inner.changed;
    },
    read: (task) => inner.read(() => outer.read(task)),
  };
}

/** The state that the server rendered, if a {@link ServerState} has kept it. */
export function useServedState(): RememberedState | undefined {
  return useContext(Served);
}
