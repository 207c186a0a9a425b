// All that runs in the browser. The server sends these two functions as text, so they use nothing from outside
// themselves. Their helpers are methods, since a bundler that keeps names wraps inner functions in a helper of its own.
import type { Choices, Tree } from "./tree";

/** Makes the children of `parent` match `trees`. It keeps the nodes that it can, and so the focus and the scrolling. */
export function patch(parent: Element, trees: Tree["children"]): void {
  for (const [index, tree] of trees.entries()) {
    const old = parent.childNodes[index];
    let node: Node;
    if (typeof tree === "string") {
      node = old?.nodeName === "#text" ? old : parent.ownerDocument.createTextNode(tree);
      if (node.nodeValue !== tree) node.nodeValue = tree;
    } else {
      const space = tree.tag === "svg" ? "http://www.w3.org/2000/svg" : parent.namespaceURI;
      const fits = (old as Element | undefined)?.localName === tree.tag;
      const element = fits ? (old as Element) : parent.ownerDocument.createElementNS(space, tree.tag);
      for (const name of element.getAttributeNames())
        if (!(name in tree.attributes)) element.removeAttribute(name);
      for (const [name, value] of Object.entries(tree.attributes)) {
        if (element.getAttribute(name) !== value) element.setAttribute(name, value);
      }
      patch(element, tree.children);
      node = element;
    }
    if (!old) parent.append(node);
    else if (old !== node) old.replaceWith(node);
  }
  while (parent.childNodes.length > trees.length) parent.lastChild?.remove();
}

/** Keeps `app` showing what `load` gives for the user's choices, until the result is called. It hears keys at `keys`. */
export function runPage(
  app: HTMLElement,
  keys: Pick<GlobalEventHandlers, "onkeydown">,
  load: (choices: Choices) => Promise<Tree[]>,
  draw: typeof patch,
): () => void {
  const choices: Choices = {};
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest = 0;
  let shown: string | undefined;
  const page = {
    find(selector: string) {
      return app.querySelector<HTMLElement>(selector);
    },
    async update() {
      clearTimeout(timer);
      const own = ++latest;
      const trees = await load(choices).catch(() => undefined);
      if (own !== latest) return;
      app.toggleAttribute("data-offline", !trees);
      if (trees) page.show(trees);
      if (!choices.paused || !trees) timer = setTimeout(page.tick, page.find("[aria-busy=true]") ? 50 : 500);
    },
    tick() {
      if (app.ownerDocument.visibilityState === "hidden") timer = setTimeout(page.tick, 500);
      else void page.update();
    },
    show(trees: Tree[]) {
      draw(app, trees);
      const selected = page.find("[aria-selected=true]");
      choices.pipeline = selected?.dataset.pipeline ?? choices.pipeline ?? "";
      const showing = `${choices.pipeline} ${choices.fullSize}`;
      if (shown === showing) return;
      shown = showing;
      page.reveal(page.find(".list"), selected);
      page.reveal(page.find(".canvas"), page.find(".card.bottleneck"));
    },
    /** Unlike `scrollIntoView`, this leaves the page around the inspector where it is. */
    reveal(pane: Element | null, target: Element | null) {
      if (!pane || !target) return;
      const [outer, inner] = [pane.getBoundingClientRect(), target.getBoundingClientRect()];
      pane.scrollTop +=
        Math.min(inner.top - 24 - outer.top, 0) || Math.max(inner.bottom + 24 - outer.bottom, 0);
      pane.scrollLeft += Math.min(inner.left - outer.left, 0) || Math.max(inner.right - outer.right, 0);
    },
    choose(element: Element | null | undefined) {
      const choice = element?.getAttribute("data-choose");
      if (!choice) return;
      Object.assign(choices, JSON.parse(choice));
      void page.update();
    },
    filter(text: string) {
      (page.find("input") as HTMLInputElement).value = choices.filter = text;
      void page.update();
    },
  };

  app.onclick = (event) => page.choose((event.target as Element).closest("[data-choose]"));
  app.oninput = (event) => {
    choices.filter = (event.target as HTMLInputElement).value;
    void page.update();
  };
  keys.onkeydown = (event) => {
    const target = event.composedPath()[0] as Element;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // In the graph the arrows scroll.
    if (event.key.startsWith("Arrow") && target.closest(".canvas")) return;
    const current = page.find(`[data-pipeline="${choices.pipeline}"]`);
    if (event.key === "ArrowDown") page.choose(current?.nextElementSibling);
    else if (event.key === "ArrowUp") page.choose(current?.previousElementSibling);
    else if (event.key === "Escape") page.filter("");
    else if (target.localName === "input") return;
    else if (event.key === "/") page.find("input")?.focus();
    else if (/^(p|z|ArrowLeft|ArrowRight)$/.test(event.key))
      page.choose(page.find(`[aria-keyshortcuts=${event.key}]`));
    else return;
    event.preventDefault();
  };

  void page.update();
  return () => {
    latest++;
    clearTimeout(timer);
  };
}
