import { from, just } from "@sluice/core";
import { decodeText, lines } from "@sluice/platform";
import { probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";

const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const le = (text) => Buffer.from(text, "utf16le");

function cut(bytes, sizes) {
  const chunks = [];
  let start = 0;
  for (const size of sizes) {
    chunks.push(bytes.subarray(start, start + size));
    start += size;
  }
  return [...chunks, bytes.subarray(start)];
}

function decoded(chunks, options) {
  const { values, completion } = probe(from(chunks).pipe(decodeText(options)));
  expect(completion?.kind).toMatch(/finished|failure/);
  return { text: values.join(""), offset: completion.error?.offset };
}

const sizes = fc.array(fc.nat(4), { maxLength: 30, size: "max" });

test("every way of saving a text gives the same lines, however it is cut", () => {
  const expected = ["naïve “café” €5", "", "😀 \ufeff\ufffd 日本"];
  const save = fc.constantFrom(
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => le(`\ufeff${text}`),
    (text) => le(`\ufeff${text}`).swap16(),
  );
  const end = fc.constantFrom("\n", "\r\n", "\r");
  const invalid = fc.constantFrom("fail", "replace");
  fc.assert(
    fc.property(save, end, fc.boolean(), sizes, invalid, (save, end, final, sizes, invalid) => {
      const chunks = cut(save(expected.join(end) + (final ? end : "")), sizes);
      expect(probe(from(chunks).pipe(decodeText({ invalid }), lines()))).toMatchObject({
        values: expected,
        completion: { kind: "finished" },
      });
    }),
    { seed: 2, numRuns: 500 },
  );
});

test.each([
  ["utf-8", "41 0a c3a9 e282ac f09f9880 efbfbd efbf ff 80 c0 e0 ed a0 f4 90 f0"],
  ["utf-16le", "4100 0a00 3dd800de 3dd8 00de 41"],
  ["shift_jis", "41 0a 93fa 967b b1 93 ff"],
  ["euc-jp", "41 0a c6fc 8fb0a1 8fb0 ff"],
  ["gb18030", "41 0a d6d0 81308130 8130 ff"],
  ["iso-2022-jp", "41 1b2442 467c 1b2842 ff"],
])("in %s, the cuts change neither the text before an invalid byte nor its offset", (encoding, units) => {
  const texts = fc.array(fc.constantFrom(...units.split(" "))).map((parts) => hex(`2020${parts.join("")}`));
  fc.assert(
    fc.property(texts, sizes, (bytes, sizes) => {
      const lenient = new TextDecoder(encoding).decode(bytes);
      const whole = decoded([bytes], { encoding });
      expect(decoded(cut(bytes, sizes), { encoding })).toEqual(whole);
      expect(decoded(cut(bytes, sizes), { encoding, invalid: "replace" }).text).toBe(lenient);
      const strictly = () => new TextDecoder(encoding, { fatal: true }).decode(bytes);
      if (whole.offset === undefined) return void expect(whole.text).toBe(strictly());
      expect(strictly).toThrow();
      expect(lenient.startsWith(`${whole.text}\ufffd`)).toBe(true);
      if (encoding === "utf-8") expect(whole.offset).toBe(Buffer.byteLength(whole.text));
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("the lines before an invalid byte come before a failure that names the cause", () => {
  const seen = probe(just(Buffer.from("one\ntwo\ncaf\xe9\n", "latin1")).pipe(decodeText(), lines()), {
    demand: 1,
  });
  seen.request(5);
  expect(seen.values).toEqual(["one", "two"]);
  expect(seen.completion.error).toMatchObject({ name: "InvalidTextError", encoding: "utf-8", offset: 11 });
  expect(seen.completion.error.message).toMatch(/not valid utf-8 at byte 11.*windows-1252/);
});

test("a text that stops inside a character or a mark is invalid", () => {
  expect(decoded([hex("efbbbf 41 e282")])).toEqual({ text: "A", offset: 4 });
  expect(decoded([hex("efbb")])).toEqual({ text: "", offset: 0 });
  expect(decoded([hex("ff")], { encoding: "latin1" })).toEqual({ text: "ÿ" });
});

test("a byte-order mark wins over the named encoding, and only the first is removed", () => {
  expect(decoded([hex("efbbbf efbbbf c3a9")], { encoding: "windows-1252" }).text).toBe("\ufeffé");
  expect(decoded([hex("feff 00e9")], { encoding: "utf-16le" }).text).toBe("é");
});

const HIGH = Uint8Array.from({ length: 32 }, (_, index) => 0x80 + index);
const HIGH_POINTS =
  "20ac 81 201a 192 201e 2026 2020 2021 2c6 2030 160 2039 152 8d 17d 8f 90 2018 2019 201c 201d 2022 2013 2014 2dc 2122 161 203a 153 9d 17e 178";
const points = ({ text }) => [...text].map((character) => character.charCodeAt(0).toString(16)).join(" ");

test.each(["windows-1252", "latin1", "ascii"])(
  "%s has the standard's characters for 0x80 to 0x9F",
  (encoding) => {
    expect(points(decoded([HIGH], { encoding }))).toBe(HIGH_POINTS);
  },
);

test("windows-1252 is right where the platform takes it for Latin-1", () => {
  const spy = vi
    .spyOn(TextDecoder.prototype, "decode")
    .mockImplementation((bytes) => Buffer.from(bytes).toString("latin1"));
  onTestFinished(() => spy.mockRestore());
  expect(points(decoded([HIGH], { encoding: "windows-1252" }))).toBe(HIGH_POINTS);
});

test("a fallback takes over at the first byte that is not UTF-8, unless a mark promised UTF-8", () => {
  const options = { fallback: "windows-1252" };
  fc.assert(
    fc.property(sizes, (sizes) => {
      expect(decoded(cut(hex("c3a9 41 e9 20 80 e9"), sizes), options)).toEqual({ text: "éAé €é" });
      expect(decoded(cut(hex("41 e9"), sizes), options)).toEqual({ text: "Aé" });
      expect(decoded(cut(hex("efbbbf 41 e9 20"), sizes), options)).toEqual({ text: "A", offset: 4 });
    }),
    { seed: 4 },
  );
});

test("upstream may fill one buffer again and again", () => {
  function* reuse(bytes) {
    const buffer = Buffer.alloc(1);
    for (const byte of bytes) yield buffer.fill(byte);
  }
  expect(decoded(reuse(Buffer.from("\ufeff€😀")))).toEqual({ text: "€😀" });
});

test("a large chunk is decoded in pieces", () => {
  const text = "€".repeat(100_000);
  const { values } = probe(just(Buffer.from(text)).pipe(decodeText()));
  expect([values.length, values.join("") === text]).toEqual([5, true]);
});

test("bad options are refused, and a chunk that is not bytes is a defect", () => {
  expect(() => decodeText({ encoding: "utf-9" })).toThrow(/^decodeText: encoding .* got "utf-9"$/);
  expect(() => decodeText({ invalid: "skip" })).toThrow(RangeError);
  expect(() => decodeText({ encoding: "gbk", fallback: "latin1" })).toThrow(RangeError);
  expect(String(probe(just("text").pipe(decodeText())).completion.cause)).toContain("must be a Uint8Array");
});
