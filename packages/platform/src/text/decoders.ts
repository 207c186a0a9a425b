import { joinBytes } from "../bytes";
import { type Codec, openCodec } from "./codecs";

/** The text of some bytes, as far as they are valid. */
export interface Decoded {
  text: string;
  /** Where they stop being valid, counted from their start. Negative if that is in the bytes before them. */
  invalidAt?: number;
}

/** Decodes one piece of a text after another. It is not called again after the `last` piece or an invalid one. */
export type Decoder = (bytes: Uint8Array, last: boolean) => Decoded;

// The caller deals with the byte-order mark, so any U+FEFF that gets here is text.
const STRICT = { fatal: true, ignoreBOM: true };
const MORE = { stream: true };

/** Every byte is valid. Always as a stream, since some releases of Node have a faulty short cut otherwise. */
function windows1252(): Decoder {
  const codec = openCodec("windows-1252", false);
  return (bytes) => ({ text: codec.decode(bytes, MORE) });
}

function replacing(encoding: string): Decoder {
  const decoder = openCodec(encoding, false);
  // In these, one bad byte can turn three earlier ones into text. Node leaves room for twice its input, and throws.
  const fewest = /^(gb|euc-jp|iso-2022-jp)/.test(encoding) ? 3 : 0;
  let held = new Uint8Array();
  return (piece, last) => {
    const bytes = held.length ? joinBytes([held, piece]) : piece;
    const wait = bytes.length < fewest && !last;
    held = new Uint8Array(wait ? bytes : []);
    return { text: wait ? "" : decoder.decode(bytes, { stream: !last }) };
  };
}

/** A `TextDecoder` that throws says neither where nor what came before, so a second one follows a piece behind. */
function strict(encoding: string): Decoder {
  const leader = openCodec(encoding, true);
  const follower = openCodec(encoding, true);
  return (bytes, last) => {
    try {
      const text = leader.decode(bytes, { stream: !last });
      follower.decode(bytes, MORE);
      return { text };
    } catch {
      return decodeUntilInvalid(follower, bytes);
    }
  };
}

function decodeUntilInvalid(decoder: Codec, bytes: Uint8Array): Required<Decoded> {
  let text = "";
  let index = 0;
  try {
    for (; index < bytes.length; index++) text += decoder.decode(bytes.subarray(index, index + 1), MORE);
  } catch {
    // `index` has stopped at the byte that was refused.
  }
  return { text, invalidAt: index };
}

/** How many bytes at the end are the start of a UTF-8 character that is not complete. */
function unfinished(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

/** The length in bytes of the valid start of `bytes`. */
function validUtf8Length(bytes: Uint8Array): number {
  const again = new TextEncoder().encode(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  let same = 0;
  while (same < bytes.length && bytes[same] === again[same]) same++;
  // Invalid bytes may begin as their replacement character does.
  return same - unfinished(again.subarray(0, same));
}

function afterStreaming(decoder: TextDecoder): TextDecoder {
  decoder.decode(new Uint8Array(), MORE);
  return decoder;
}

/**
 * Cuts between characters itself, so that it can change decoders: in Node, one that has never streamed is several
 * times faster on ASCII, and one that has is nearly twice as fast on anything else.
 */
function strictUtf8(fallback: (() => Decoder) | undefined): Decoder {
  const forAscii = new TextDecoder("utf-8", STRICT);
  let forOthers: TextDecoder | undefined;
  let decoder = forAscii;
  let carried = new Uint8Array();
  let successor: Decoder | undefined;
  return (piece, last) => {
    if (successor) return successor(piece, last);
    const before = carried.length;
    const bytes = before ? joinBytes([carried, piece]) : piece;
    const end = bytes.length - (last ? 0 : unfinished(bytes));
    carried = new Uint8Array(bytes.subarray(end));
    try {
      const text = decoder.decode(bytes.subarray(0, end));
      if (text.length === end) decoder = forAscii;
      else decoder = forOthers ??= afterStreaming(new TextDecoder("utf-8", STRICT));
      return { text };
    } catch {
      const valid = validUtf8Length(bytes);
      const text = new TextDecoder("utf-8", STRICT).decode(bytes.subarray(0, valid));
      successor = fallback?.();
      const rest = successor?.(bytes.subarray(valid), last) ?? { text: "", invalidAt: 0 };
      if (rest.invalidAt === undefined) return { text: text + rest.text };
      return { text: text + rest.text, invalidAt: valid - before + rest.invalidAt };
    }
  };
}

/** Makes a decoder for an encoding, given by its standard name. Only UTF-8 uses `fallback`. */
export function makeDecoder(encoding: string, replace: boolean, fallback?: string): Decoder {
  if (encoding === "windows-1252") return windows1252();
  if (encoding === "utf-8" && fallback) return strictUtf8(() => makeDecoder(fallback, replace));
  if (replace) return replacing(encoding);
  return encoding === "utf-8" ? strictUtf8(undefined) : strict(encoding);
}
