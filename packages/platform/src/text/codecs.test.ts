import { TextDecoder as Standard } from "@exodus/bytes/encoding.js";
import { from, just } from "@sluice/core";
import { decodeText } from "@sluice/platform";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

function decoded(bytes, options) {
  const { values, completion } = probe(just(bytes).pipe(decodeText(options)));
  return completion.error ?? values.join("");
}

const span = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const SINGLES = span(0, 0xff).map((byte) => [byte]);
const PAIRS = span(0x81, 0xfe).flatMap((lead) => span(0x40, 0xfe).map((trail) => [lead, trail]));

/** Each sequence on a line, as Sluice and as the standard read it, where they differ. */
function differences(encoding, sequences) {
  const bytes = Uint8Array.from(sequences.flatMap((sequence) => [0x20, ...sequence, 0x20, 0x20, 0, 0]));
  const split = (text) => text.split(" \0\0");
  const ours = split(decoded(bytes, { encoding, invalid: "replace" }));
  const standard = split(new Standard(encoding).decode(bytes));
  expect(ours).toHaveLength(standard.length);
  return ours.map((text, index) => [text, standard[index]]).filter(([text, right]) => text !== right);
}

const isRefusal = ([text]) => text.includes("\ufffd");

test.each([
  ..."ibm866 koi8-r koi8-u macintosh x-mac-cyrillic windows-874".split(" "),
  ...span(1250, 1258).map((n) => `windows-${n}`),
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15].map((n) => `iso-8859-${n}`),
])("%s gives the standard's character for each byte, or none", (encoding) => {
  expect(differences(encoding, SINGLES).filter((pair) => !isRefusal(pair))).toEqual([]);
});

test.each(["euc-kr", "gbk", "gb18030", "big5", "shift_jis", "euc-jp"])(
  "%s gives the standard's character for each pair of bytes, or none",
  (encoding) => {
    const different = differences(encoding, [...SINGLES, ...PAIRS]);
    expect(different.filter((pair) => encoding === "euc-kr" || !isRefusal(pair))).toEqual([]);
  },
);

test.each([
  ["windows-949", "8c63b9e6b0a2c7cf", "똠방각하"],
  ["gbk", "a2e3fea081308436", "€龻¥"],
  ["koi8-u", "aebe", "ўЎ"],
])("%s reads %s a byte at a time", (encoding, hex, text) => {
  const bytes = [...Buffer.from(hex, "hex")].map((byte) => Uint8Array.of(byte));
  expect(probe(from(bytes).pipe(decodeText({ encoding }))).values.join("")).toBe(text);
});

test("euc-kr fails where a pair is invalid or cut", () => {
  expect(decoded(Buffer.from("b0a18120", "hex"), { encoding: "euc-kr" }).offset).toBe(3);
  expect(decoded(Buffer.from("b0a181", "hex"), { encoding: "euc-kr" }).offset).toBe(3);
});

test("a Hong Kong character of big5 is read, or is a failure that names the cause", () => {
  expect(String(decoded(Buffer.from("9def", "hex"), { encoding: "big5" }))).toMatch(/^嘅$|byte 1.*Hong Kong/);
});
