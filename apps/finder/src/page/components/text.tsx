import type { ReactNode } from "react";

/** A line with each occurrence of `pattern` marked. */
export function Highlighted({ text, pattern }: { text: string; pattern: RegExp }) {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    parts.push(text.slice(end, index), <mark key={index}>{found}</mark>);
    end = index + found.length;
  }
  return [...parts, text.slice(end)];
}

/** A line without its indentation. Its start gives way, so that the first match stays in sight at any width. */
export function Excerpt({ text, pattern }: { text: string; pattern: RegExp }) {
  const start = Math.max(0, text.search(pattern));
  return (
    <>
      <span className="lead">
        <bdi dir="ltr">{text.slice(0, start).trimStart()}</bdi>
      </span>
      <Highlighted text={text.slice(start)} pattern={pattern} />
    </>
  );
}

/** A path whose folders give way before its name does. */
export function Path({ path }: { path: string }) {
  const split = path.lastIndexOf("/") + 1;
  return (
    <span className="path" title={path}>
      <span>{path.slice(0, split)}</span>
      <b>{path.slice(split)}</b>
    </span>
  );
}
