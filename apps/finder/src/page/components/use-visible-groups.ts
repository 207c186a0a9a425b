import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { type RefObject, useMemo } from "react";
import type { Finding } from "../../shared/messages";

// Heights in pixels, as in style.css: a line, a file's name, and the space and rule below a file.
const LINE = 24;
const HEAD = 36;
const FOOT = 9;

/** The findings of one file: the position of the first in the whole list, and how many there are. */
interface Group {
  path: string;
  start: number;
  count: number;
}

/** A finding, and how far below the top of its group it is drawn. */
export interface PlacedRow {
  finding: Finding;
  index: number;
  top: number;
}

function groupByFile(findings: Finding[]): Group[] {
  const groups: Group[] = [];
  findings.forEach(({ path }, start) => {
    const last = groups.at(-1);
    if (last?.path === path) last.count++;
    else groups.push({ path, start, count: 1 });
  });
  return groups;
}

/** Lays out the list, and gives only the files and rows that are near the view or selected. */
export function useVisibleGroups(
  findings: Finding[],
  selected: number | undefined,
  scroller: RefObject<HTMLElement | null>,
) {
  const all = useMemo(() => groupByFile(findings), [findings]);
  const virtualizer = useVirtualizer({
    count: findings.length,
    getScrollElement: () => scroller.current,
    // What lies between two files counts with the row after it, so that no size changes as more rows come.
    estimateSize: (index) =>
      findings[index]?.path === findings[index - 1]?.path ? LINE : FOOT + HEAD + LINE,
    overscan: 15,
    // The selected row stays, for screen readers and to be scrolled back to.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), selected ?? range.startIndex])].sort((a, b) => a - b),
  });
  const drawn = virtualizer.getVirtualIndexes();

  const groups = all.flatMap((group, position) => {
    const { start, count } = group;
    const rows = drawn
      .filter((index) => index >= start && index < start + count)
      .map(
        (index): PlacedRow => ({
          finding: findings[index] as Finding,
          index,
          top: HEAD + (index - start) * LINE,
        }),
      );
    if (rows.length === 0) return [];
    return {
      ...group,
      rows,
      top: start * LINE + position * (HEAD + FOOT),
      height: HEAD + count * LINE + FOOT,
    };
  });
  return { groups, files: all.length, height: virtualizer.getTotalSize() };
}
