import fc from "fast-check";
import { expect, test } from "vitest";
import { CARD, layOut } from "./layout";

test("cards stay apart and inside, and values flow down except round a circle", () => {
  const graphs = fc
    .integer({ min: 1, max: 12 })
    .chain((size) =>
      fc.array(fc.array(fc.nat(size - 1), { maxLength: 3 }), { minLength: size, maxLength: size }),
    );
  const property = fc.property(graphs, fc.boolean(), (any, acyclic) => {
    const inputs = acyclic ? any.map((own, card) => own.filter((input) => input > card)) : any;
    const { cards, routes, width, height } = layOut(inputs);
    for (const [index, { x, y }] of cards.entries()) {
      expect(x >= CARD.width / 2 && x + CARD.width / 2 <= width && y >= 0 && y + CARD.height <= height).toBe(
        true,
      );
      expect(cards.filter((other) => other.y === y && Math.abs(other.x - x) < CARD.width)).toHaveLength(1);
      for (const [place, input] of inputs[index].entries()) {
        if (acyclic || routes[index][place]) expect(cards[input].y).toBeLessThan(y);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
