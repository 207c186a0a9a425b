import { refuse } from "@sluice/core";

/** One symbol of a diagram, at its time in milliseconds. */
export interface Mark {
  time: number;
  symbol: string;
}

/** A gap of more frames than this is drawn as a number of milliseconds. */
const LONGEST_DRAWN_GAP = 30;
const MOST_COLUMNS = 200;
const TOKEN = /(?<=^|\s)(\d+(?:\.\d+)?)ms(?=\s|$)|\{\d+\}|\S/gu;

/** Takes the rounding errors of fractional frames out of a time. */
export function tidy(time: number): number {
  return Number(time.toFixed(6));
}

/** Reads a diagram whose symbols must match `allowed`. */
export function parse(caller: string, diagram: string, allowed: RegExp, frameMs: number): Mark[] {
  if (typeof diagram !== "string") refuse(caller, "diagram", "a string", diagram);
  const unreadable = (problem: string, index: number) =>
    new SyntaxError(`${caller}: ${problem}\n  ${diagram}\n  ${" ".repeat(index)}^`);
  const marks: Mark[] = [];
  let time = 0;
  let group: number | undefined;

  for (const { 0: symbol, 1: ms, index } of diagram.matchAll(TOKEN)) {
    const inGroup = group !== undefined;
    if (symbol === "(" && !inGroup) group = index;
    else if (symbol === ")" && inGroup) group = undefined;
    else if (inGroup && (ms || symbol === "-")) throw unreadable("no time passes inside a group", index);
    else if (!ms && symbol !== "-") {
      if (!allowed.test(symbol)) throw unreadable(`"${symbol}" means nothing here`, index);
      if (/[|#%]/.test(marks.at(-1)?.symbol ?? ""))
        throw unreadable("nothing can follow the completion", index);
      marks.push({ time, symbol });
    }
    if (group === undefined) time = tidy(time + (ms ? Number(ms) : frameMs));
  }
  if (group !== undefined) throw unreadable("this group is not closed", group);
  return marks;
}

function cells(marks: Mark[]): Map<number, string> {
  const symbols = new Map<number, string[]>();
  for (const { time, symbol } of marks) symbols.get(time)?.push(symbol) ?? symbols.set(time, [symbol]);
  return new Map(
    [...symbols].map(([time, all]) => [time, all.length > 1 ? `(${all.join("")})` : all.join("")]),
  );
}

/** Draws labelled diagrams one above the other, each time in one column, with a caret under the time `pointAt`. */
export function draw(rows: [label: string, marks: Mark[]][], pointAt: number, frameMs: number): string {
  const grid = rows.map(([, marks]) => cells(marks));
  const times = [...new Set(grid.flatMap((row) => [...row.keys()]))].sort((a, b) => a - b);
  const shown = times.slice(0, Math.max(MOST_COLUMNS, times.indexOf(pointAt) + 1));
  const indent = Math.max(...rows.map(([label]) => label.length)) + 2;
  let lines = rows.map(([label]) => `${label}:`.padEnd(indent));
  let caret = 0;
  let drawnUntil = 0;

  for (const [column, time] of shown.entries()) {
    const frames = tidy((time - drawnUntil) / frameMs);
    const drawable = Number.isInteger(frames) && frames >= 0 && frames <= LONGEST_DRAWN_GAP;
    // A time inside the previous frame cannot be reached by waiting, so it is named.
    const wait = frames < 0 ? ` @${time}ms ` : ` ${tidy(time - drawnUntil)}ms `;
    const gap = drawable ? "-".repeat(frames) : wait;
    const width = Math.max(...grid.map((row) => row.get(time)?.length ?? 1));
    if (time === pointAt) caret = (lines[0] as string).length + gap.length;
    lines = lines.map((line, row) => line + gap + (grid[row]?.get(time) ?? "-").padEnd(width));
    drawnUntil = time + frameMs;
    if (column === shown.length - 1 && shown.length < times.length) lines = lines.map((line) => `${line}…`);
  }
  return [...lines, `${" ".repeat(caret)}^`].map((line) => `  ${line}`.trimEnd()).join("\n");
}
