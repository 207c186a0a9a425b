import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { projectFiles, root } from "../../scripts/workspace.js";

const markdown = new MarkdownIt({ html: true });
const files: string[] = projectFiles();
const read = (file: string) => readFileSync(file, "utf8");

function linksIn(text: string): string[] {
  const html = markdown.render(text);
  return [...html.matchAll(/<\w+ [^>]*?\b(?:href|src|srcset)="([^"]*)"/g)].map((match) => match[1]);
}

/** The anchors that GitHub gives a page's headings. */
function anchorsIn(text: string): string[] {
  const slugger = new Slugger();
  return markdown.parse(text, {}).flatMap((token, index, tokens) => {
    if (token.type !== "heading_open") return [];
    return slugger.slug(tokens[index + 1].children.map(({ content }) => content).join(""));
  });
}

/** A target must be in git's care: a file that is only on this disk, such as a build, is a broken link for others. */
function brokenLinks(file: string, text: string): string[] {
  return linksIn(text).filter((link) => {
    if (/^[a-z]+:/i.test(link)) return false;
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = path ? resolve(dirname(file), path) : file;
    if (!files.some((found) => found === target || found.startsWith(target + sep))) return true;
    return anchor !== undefined && target.endsWith(".md") && !anchorsIn(read(target)).includes(anchor);
  });
}

test("relative links in Markdown lead to a file and a heading that exist", () => {
  const pages = files.filter((file) => file.endsWith(".md"));
  const broken = pages.flatMap((file) =>
    brokenLinks(file, read(file)).map((link) => `${relative(root, file)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("a missing file, image or heading is noticed", () => {
  const text = "[a](LICENSE) [b](docs) [c](#releasing) [d](nope.md) ![e](nope.png) [f](#nope) `[g](code.md)`";
  expect(brokenLinks(join(root, "CONTRIBUTING.md"), text)).toEqual(["nope.md", "nope.png", "#nope"]);
});
