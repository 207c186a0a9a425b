// The browser, as publishers.
import { create, just, type Publisher } from "@sluice/core";
import { map, prepend } from "@sluice/operators";
import { fromEvent } from "@sluice/platform";

/** Whether the page can be seen: now, and after each change. */
export const pageVisible: Publisher<boolean> = fromEvent(document, "visibilitychange").pipe(
  prepend(just()),
  map(() => document.visibilityState === "visible"),
);

export const keyPresses: Publisher<KeyboardEvent> = fromEvent(document, "keydown");

/** Emits when `element` comes within 200 pixels of the visible part of its scrolling parent. */
export function nearView(element: Element): Publisher<void> {
  return create(({ send }) => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && send(),
      { root: element.parentElement, rootMargin: "200px" },
    );
    observer.observe(element);
    return () => observer.disconnect();
  });
}

const MATCH_CASE = "finder.matchCase";

/** What outlasts a reload: the text, in the address, and the case setting, in local storage if that is allowed. */
export const saved = {
  get text(): string {
    return new URLSearchParams(location.hash.slice(1)).get("q") ?? "";
  },
  set text(q: string) {
    history.replaceState(null, "", q ? `#${new URLSearchParams({ q })}` : location.pathname);
  },
  get matchCase(): boolean {
    return withStorage((storage) => storage.getItem(MATCH_CASE)) === "true";
  },
  set matchCase(value: boolean) {
    withStorage((storage) => storage.setItem(MATCH_CASE, String(value)));
  },
};

function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
