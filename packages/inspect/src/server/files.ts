import { patch, runPage } from "../page/client";
import { STYLE } from "../page/style";

const HTML = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Sluice Inspector</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="page.css">
<script type="module" src="page.js"></script>
<body class="app"></body>
</html>
`;

const script = () => `async function load(choices) {
  const response = await fetch("screen?" + new URLSearchParams(choices));
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
(${runPage})(document.body, document, load, ${patch});
`;

/** The type and the text of the page's file at `path`, if there is one. */
export function fileAt(path: string): [type: string, text: string] | undefined {
  if (path === "/") return ["text/html", HTML];
  if (path === "/page.css") return ["text/css", STYLE];
  if (path === "/page.js") return ["text/javascript", script()];
  return undefined;
}
