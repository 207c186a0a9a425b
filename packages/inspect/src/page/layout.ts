export interface Point {
  x: number;
  y: number;
}

export const CARD = { width: 288, height: 68 };
const ROW = CARD.height + 36;
const GAP = 24;
const MARGIN = 24;

/** A card, or the narrow place where an edge passes a row. */
interface Slot extends Point {
  readonly width: number;
  readonly below: Slot[];
  readonly above: Slot[];
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The middle of each card's top. */
  readonly cards: Point[];
  /** For each input of each card, where its edge crosses the rows between. Undefined if it closes a circle. */
  readonly routes: (Point[] | undefined)[][];
}

/** How many rows each card lies above the bottom: more than any that it feeds, except round a circle. */
function rowsOf(inputs: readonly (readonly number[])[]): number[] {
  const order: number[] = [];
  const seen = new Set<number>();
  const visit = (card: number) => {
    if (seen.has(card)) return;
    seen.add(card);
    inputs[card]?.forEach(visit);
    order.unshift(card);
  };
  for (const card of inputs.keys()) visit(card);
  const rows = inputs.map(() => 0);
  for (const [place, card] of order.entries()) {
    for (const input of inputs[card] ?? []) {
      if (order.indexOf(input) > place) rows[input] = Math.max(rows[input] ?? 0, (rows[card] ?? 0) + 1);
    }
  }
  return rows;
}

const middleOf = (slots: Slot[]) => slots.reduce((sum, { x }) => sum + x, 0) / slots.length;

/** Moves each slot of a row towards its neighbours on one side, and keeps the slots apart. */
function align(row: Slot[], side: "above" | "below"): void {
  const wishes = new Map(row.map((slot) => [slot, slot[side].length > 0 ? middleOf(slot[side]) : slot.x]));
  const wishOf = (slot: Slot) => wishes.get(slot) ?? 0;
  row.sort((a, b) => wishOf(a) - wishOf(b));
  let edge = -Infinity;
  for (const slot of row) {
    slot.x = Math.max(wishOf(slot), edge + slot.width / 2);
    edge = slot.x + slot.width / 2 + GAP;
  }
  const pushed = row.reduce((sum, slot) => sum + slot.x - wishOf(slot), 0) / row.length;
  for (const slot of row) slot.x -= pushed;
}

/** Lays a small graph out in rows, with values flowing down. `inputs` lists for each card those that feed it. */
export function layOut(inputs: readonly (readonly number[])[]): Layout {
  const levels = rowsOf(inputs);
  const top = Math.max(...levels);
  const rows = Array.from({ length: top + 1 }, (): Slot[] => []);
  const add = (level: number, width: number) => {
    const slot: Slot = { x: 0, y: MARGIN + (top - level) * ROW, width, below: [], above: [] };
    rows[level]?.push(slot);
    return slot;
  };
  const cards = levels.map((level) => add(level, CARD.width));
  const routes = inputs.map((own, card) =>
    own.map((input) => {
      const [from, to] = [levels[input] ?? 0, levels[card] ?? 0];
      if (from <= to) return undefined;
      const passes = Array.from({ length: from - to - 1 }, (_, step) => add(from - 1 - step, GAP * 4));
      ([cards[input], ...passes, cards[card]] as Slot[]).reduce((upper, lower) => {
        upper.below.push(lower);
        lower.above.push(upper);
        return lower;
      });
      return passes;
    }),
  );

  for (const row of rows) align(row, "below");
  for (const row of [...rows].reverse()) align(row, "above");
  for (const row of rows) align(row, "below");

  const slots = rows.flat();
  const left = Math.min(...slots.map(({ x, width }) => x - width / 2)) - MARGIN;
  for (const slot of slots) slot.x = Math.round(slot.x - left);
  const width = Math.max(...slots.map(({ x, width }) => x + width / 2)) + MARGIN;
  return { width, height: top * ROW + CARD.height + 2 * MARGIN, cards, routes };
}
