/** @import { Sample, Stated } from "./sample.js" */
import { readFileSync } from "node:fs";
import MarkdownIt from "markdown-it";

/** The extension of a sample's file, by the language of its fence. */
const EXTENSIONS = new Map([
  ...["ts", "tsx", "js", "jsx", "cjs"].map((name) => /** @type {const} */ ([name, name])),
  ["typescript", "ts"],
  ["javascript", "js"],
  ["mjs", "js"],
]);

const markdown = new MarkdownIt();

/**
 * Whether samples are looked for in this file: Markdown, and source that is not a test.
 * @param {string} file
 */
export function holdsSamples(file) {
  if (/\.api\.md$|CHANGELOG\.md$|\.test(-d)?\.tsx?$/.test(file)) return false;
  return /\.md$|[\\/]src[\\/].*\.tsx?$/.test(file);
}

/**
 * The samples in a file. Each one's `code` is padded so that its line numbers are the file's.
 * @param {string} file
 * @returns {Sample[]}
 */
export function extractSamples(file) {
  const text = readFileSync(file, "utf8").replaceAll("\r\n", "\n");
  const inComment = !file.endsWith(".md");
  return (inComment ? docComments(text) : [{ text, offset: 0 }]).flatMap(({ text, offset }) =>
    markdown.parse(text, {}).flatMap((token) => {
      const [language = "", ...flags] = token.info.trim().split(/\s+/);
      const extension = EXTENSIONS.get(language);
      if (token.type !== "fence" || !token.map || !extension) return [];
      const line = offset + token.map[0] + 1;
      const given = flags.find((flag) => flag.startsWith("file="))?.slice("file=".length);
      return {
        file,
        line,
        inComment,
        name: given ?? `line-${line}.${extension}`,
        named: given !== undefined,
        needsDom: extension.endsWith("x") || flags.includes("dom"),
        code: "\n".repeat(line) + token.content,
        stated: statedLogs(token.content, line),
      };
    }),
  );
}

/** @param {string} source */
function docComments(source) {
  return [...source.matchAll(/^[ \t]*\/\*\*([\s\S]*?)\*\//gm)]
    .filter(([comment]) => comment.includes("```"))
    .map(({ 1: body = "", index }) => ({
      text: body.replace(/^[ \t]*\* ?/gm, ""),
      offset: source.slice(0, index).split("\n").length - 1,
    }));
}

/**
 * What a sample says that it logs, from all its `// logs:` comments in order.
 * @param {string} code
 * @param {number} fenceLine
 */
function statedLogs(code, fenceLine) {
  /** @type {Stated | undefined} */
  let stated;
  let inList = false;
  for (const [index, text] of code.split("\n").entries()) {
    const rest = /(?:^|\s)\/\/\s*logs:(.*)$/i.exec(text)?.[1]?.trim();
    if (rest !== undefined) {
      stated ??= { line: fenceLine + index + 1, items: [], separator: "\n" };
      inList = rest === "";
      if (inList) continue;
      stated.items.push(rest);
      stated.separator = ", ";
    } else if (inList) {
      const item = /^\s*\/\/ ?(.*)$/.exec(text)?.[1];
      if (item === undefined) inList = false;
      else stated?.items.push(item);
    }
  }
  return stated;
}
