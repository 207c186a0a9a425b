/** Everything hangs on `.app`, which inherits nothing from a page around it. */
export const STYLE = `
.app {
  all: initial;
  --canvas: #f6f8f9; --surface: #fff; --raised: #eef2f4; --border: #dde3e7; --line: #a9b6bd;
  --text: #17242b; --muted: #566770; --accent: #0b7285; --chosen: #e0f3f6;
  --good: #1d7a3e; --warm: #8f5a00; --bad: #c0302b;
  --mono: ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%; min-height: 420px; max-height: 100dvh; container-type: inline-size; direction: ltr; outline: none;
  background: var(--surface); color: var(--text); color-scheme: light dark;
  font: 14px / 1.5 Inter, system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
@media (prefers-color-scheme: dark) {
  .app {
    --canvas: #0d1317; --surface: #131b20; --raised: #1d282f; --border: #27343c; --line: #4a5c66;
    --text: #e1e9ed; --muted: #93a4ae; --accent: #4cc6da; --chosen: #12333b;
    --good: #5cd08a; --warm: #f0b955; --bad: #ff8a82;
  }
}
body.app { height: 100dvh; }
.app * { box-sizing: border-box; margin: 0; scrollbar-width: thin; scrollbar-color: var(--line) transparent; }
button, input { color: inherit; font: inherit; }
button { border: 1px solid var(--border); border-radius: 7px; background: var(--surface); cursor: pointer; }
button:hover { background: var(--raised); }
code { color: var(--muted); font: 12px / 20px var(--mono); }
kbd {
  display: inline-block; min-width: 22px; padding: 0 5px; border: 1px solid var(--border); border-bottom-width: 2px;
  border-radius: 5px; color: var(--text); font: inherit; font-size: 12px; line-height: 19px; text-align: center;
}
.app :focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.held { --tone: var(--bad); --mark: var(--bad); }
.flowing { --tone: var(--good); --mark: var(--warm); }
.waiting, .ended { --tone: var(--muted); --mark: var(--accent); }
.dot { flex: none; width: 8px; height: 8px; border-radius: 50%; background: var(--tone); }
.waiting > .dot, .ended > .dot { border: 1.5px solid var(--tone); background: none; }

.top { display: flex; gap: 16px; align-items: center; padding: 10px 16px; border-bottom: 1px solid var(--border); }
h1 { display: flex; flex: 1 0 auto; gap: 10px; align-items: center; font-size: 15px; white-space: nowrap; }
.logo { width: 28px; height: 28px; fill: #0b7285; }
.logo path { fill: none; stroke: #fff; stroke-width: 2.5; stroke-linecap: round; }
input { flex: 0 1 420px; min-width: 0; padding: 7px 12px; border: 1px solid var(--border); border-radius: 9px; background: var(--canvas); }
input::placeholder { color: var(--muted); }
.link { display: flex; flex: 1 0 auto; gap: 7px; align-items: center; justify-content: end; color: var(--muted); }
.link.lost, [data-offline] .link { display: none; }
[data-offline] .link.lost { display: flex; color: var(--bad); }
[data-offline] .body { opacity: 0.6; }
.pause { flex: none; width: 80px; padding: 5px 0; }

.body { display: grid; grid-template: minmax(0, 1fr) / clamp(260px, 30%, 420px) minmax(0, 1fr); }
aside { display: flex; flex-direction: column; border-right: 1px solid var(--border); }
.list { flex: 1; overflow: auto; }
.row {
  display: grid; grid-template-columns: 8px minmax(0, 1fr) auto; gap: 0 10px; align-items: center;
  padding: 9px 14px 9px 16px; border-bottom: 1px solid var(--border); cursor: pointer;
}
.row:hover { background: var(--canvas); }
.row[aria-selected=true] { background: var(--chosen); box-shadow: inset 3px 0 var(--accent); }
.row code { grid-column: 2; }
.title, .row code, .heading > h2, .heading > code { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.title { font-weight: 550; }
.ended .title { color: var(--muted); font-weight: 400; }
.count, .state { font-size: 12.5px; text-align: right; }
.count { color: var(--muted); }
.state { color: var(--tone); }
.more { padding: 8px 16px; border-top: 1px solid var(--border); color: var(--muted); font-size: 12.5px; }

main { display: flex; flex-direction: column; background: var(--canvas); }
.heading { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: baseline; padding: 10px 18px; border-bottom: 1px solid var(--border); background: var(--surface); }
h2 { font-size: 14px; }
.heading > h2 { flex: 1 1 0; }
.heading > code { max-width: 45%; }
.variants { display: flex; flex: 1 0 100%; flex-wrap: wrap; gap: 6px; align-items: center; font-size: 12.5px; }
.chip { padding: 2px 11px; border-radius: 14px; }
.chip b { color: var(--tone); }
.chip[aria-pressed=true] { border-color: var(--accent); background: var(--chosen); }
.stepper { display: flex; flex: 1 0 auto; gap: 8px; align-items: center; justify-content: end; color: var(--muted); }
.step { width: 26px; padding: 1px 0; }
.view { position: relative; flex: 1; min-height: 0; }
.zoom { position: absolute; top: 10px; right: 16px; width: 80px; padding: 3px 0; font-size: 12.5px; }
.canvas { position: absolute; inset: 0; display: grid; grid-template: 100% / 100%; overflow: auto; }
.canvas > .graph { margin: auto; }
.fit > .graph { max-width: 100%; max-height: 100%; }
.box { fill: var(--surface); stroke: color-mix(in srgb, var(--line) 60%, transparent); }
.bottleneck .box { fill: color-mix(in srgb, var(--mark) 7%, var(--surface)); stroke: var(--mark); stroke-width: 1.5; }
.graph text { fill: var(--muted); font-size: 11.5px; white-space: pre; }
.graph .name { fill: var(--text); font-size: 13.5px; font-weight: 600; }
.graph .site { font: 11px var(--mono); text-anchor: end; }
.graph .queue { fill: var(--text); text-anchor: end; }
.track { fill: var(--border); }
.fill { fill: var(--accent); }
.fill.full { fill: var(--warm); }
rect.badge { fill: var(--mark); }
.graph text.badge { fill: var(--surface); font-size: 10.5px; font-weight: 600; text-anchor: middle; }
.edge { fill: none; stroke: var(--line); stroke-width: 1.5; }
.edge.blocked { stroke-dasharray: 3 4; }
.edge.moving { stroke: var(--accent); stroke-width: 2; }
.label rect { fill: var(--canvas); }
.label text { text-anchor: middle; }
.rate { fill: var(--text); font-weight: 550; }
.none { fill: var(--warm); font-weight: 550; }
.reason { display: flex; flex: none; gap: 12px; align-items: start; height: 92px; padding: 12px 18px; overflow: auto; border-top: 1px solid var(--border); background: var(--surface); overflow-wrap: anywhere; }
.pill { flex: none; padding: 1px 11px; border-radius: 12px; background: color-mix(in srgb, var(--tone) 13%, transparent); color: var(--tone); font-size: 13px; font-weight: 600; }
.cause { font-weight: 550; }
.steps { color: var(--muted); font-size: 13px; }
.notice { display: grid; flex: 1; grid-column: 1 / -1; gap: 6px; place-content: center; padding: 24px; background: var(--canvas); text-align: center; }
.notice h2 { font-size: 18px; }
.notice p { max-width: 440px; color: var(--muted); }

footer { display: flex; gap: 16px; align-items: center; padding: 7px 0 7px 16px; border-top: 1px solid var(--border); }
.hints { display: flex; flex: 1; gap: 18px; color: var(--muted); font-size: 12.5px; white-space: nowrap; }
.hints span { display: flex; gap: 4px; align-items: center; }
dl { display: flex; }
dl div { min-width: 104px; padding: 0 16px; border-left: 1px solid var(--border); }
dt { color: var(--muted); font-size: 11.5px; line-height: 16px; }
dd { font-weight: 650; line-height: 20px; }

@container (width < 1020px) {
  .hints { display: none; }
}
@container (width < 680px) {
  .top { flex-wrap: wrap; gap: 8px 12px; }
  input { flex: 1 0 100%; order: 1; }
  .body { grid-template: minmax(0, 1fr) minmax(0, 3fr) / minmax(0, 1fr); }
  aside { border-right: 0; border-bottom: 1px solid var(--line); }
  .reason { height: 108px; padding: 10px 16px; font-size: 13px; }
  .pill { display: none; }
  dl div:first-child { padding-left: 0; border: 0; }
}
`;
