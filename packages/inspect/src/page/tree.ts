/** An element as data that survives JSON. A string in it is always text: nothing is ever parsed as markup. */
export interface Tree {
  tag: string;
  attributes: Record<string, string>;
  children: (Tree | string)[];
}

type Attributes = Record<string, string | number | boolean | undefined>;
type Child = Tree | string | false | null | undefined;

/** `selector` is a tag and its classes, as in `div.row.held`. */
export function h(selector: string, attributes: Attributes, ...children: (Child | Child[])[]): Tree {
  const [tag = "div", ...classes] = selector.split(".");
  const all = Object.entries({ class: classes.join(" ") || undefined, ...attributes });
  return {
    tag,
    attributes: Object.fromEntries(
      all.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
    ),
    children: children.flat().filter((child): child is Tree | string => Boolean(child)),
  };
}

/** What the user has chosen. A click on an element merges its `data-choose` into this. */
export type Choices = {
  [Name in "pipeline" | "variant" | "nth" | "filter" | "paused" | "fullSize"]?: string;
};

export const choosing = (choices: Choices) => ({ "data-choose": JSON.stringify(choices) });
