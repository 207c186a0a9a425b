import fc from "fast-check";
import { expect, test } from "vitest";
import { clip, matcher, patternOf } from "./matcher";

test("every character of the text is literal", () => {
  const text = fc.string({ unit: fc.constantFrom(..."\\^$.*+?()[]{}|/-a😀"), maxLength: 4 });
  fc.assert(
    fc.property(text, text, (line, sought) => {
      expect(matcher({ text: sought, matchCase: false })(line)).toBe(line.includes(sought));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("case is ignored only on request, beyond ASCII too", () => {
  expect(matcher({ text: "école", matchCase: false })("L'ÉCOLE")).toBe(true);
  expect(matcher({ text: "école", matchCase: true })("L'ÉCOLE")).toBe(false);
});

test.each([
  ["short x", "short x"],
  ["x123456789", "x1234567…"],
  ["123456789x", "…89x"],
  ["123456x123456789", "…56x12345…"],
  ["😀😀😀ax😀😀😀😀", "…😀ax😀😀…"],
  ["x😀😀😀😀😀", "x😀😀😀…"],
])("clips %s to %s", (line, clipped) => {
  expect(clip(line, patternOf({ text: "x", matchCase: true }), 2, 8)).toBe(clipped);
});
