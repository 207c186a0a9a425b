import { useRef } from "react";

declare const process: { env: { NODE_ENV?: string } };

/** Bundlers replace the whole expression, as they do for React. Without one there may be no `process`. */
function inDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== "production";
  } catch {
    return false;
  }
}

/** Gives a function that warns in development, at most once in the life of the component. */
export function useWarning(message: string): () => void {
  const warned = useRef(false);
  return () => {
    if (!warned.current && inDevelopment()) console.warn(message);
    warned.current = true;
  };
}
