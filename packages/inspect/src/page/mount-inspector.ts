import { AnyCancellable, refuse, reportDefect } from "@sluice/core";
import { patch, runPage } from "./client";
import { Screen } from "./screen";
import { STYLE } from "./style";
import type { Choices } from "./tree";

/** A constructed sheet passes a content security policy that forbids inline styles. Older hosts have none. */
function addStyle(shadow: ShadowRoot, page: Document): void {
  const Sheet = page.defaultView?.CSSStyleSheet;
  if (Sheet && "adoptedStyleSheets" in page) {
    const sheet = new Sheet();
    sheet.replaceSync(STYLE);
    shadow.adoptedStyleSheets = [sheet];
  } else {
    shadow.append(Object.assign(shadow.ownerDocument.createElement("style"), { textContent: STYLE }));
  }
}

/**
 * Shows the pipelines of this page, live, in `element`: each as a graph with its rates, demand, queues and bottleneck.
 * It fills the element, and its styles and the page's do not reach each other. It traces until the result is
 * cancelled, and sees the subscriptions that start from now on or that a running `trace` has seen.
 *
 * @example
 * ```ts dom
 * const inspector = mountInspector(document.body);
 * console.log(document.body.lastElementChild?.localName);
 * inspector.cancel();
 * // logs: sluice-inspector
 * ```
 */
export function mountInspector(element: { readonly nodeType: number }): AnyCancellable {
  const parent = element as Element | null;
  if (typeof parent?.append !== "function" || !parent.ownerDocument)
    refuse("mountInspector", "element", "an element", element);
  const page = parent.ownerDocument;
  const screen = new Screen();
  const host = page.createElement("sluice-inspector");
  host.style.cssText = "display: block; height: 100%";
  const shadow = host.attachShadow({ mode: "open" });
  addStyle(shadow, page);
  const app = Object.assign(page.createElement("div"), { className: "app", tabIndex: -1 });
  shadow.append(app);
  parent.append(host);

  const load = async (choices: Choices) => {
    try {
      return screen.draw(choices);
    } catch (cause) {
      reportDefect(cause);
      throw cause;
    }
  };
  const stop = runPage(app, app, load, patch);
  return new AnyCancellable(() => {
    stop();
    screen.cancel();
    host.remove();
  });
}
