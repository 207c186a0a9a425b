/** What is used of a `TextDecoder`. */
export interface Codec {
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
}

const INVALID = "\ufffd";

/** What the Encoding standard makes of the bytes 0x80 to 0x9F in windows-1252. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

interface Mend {
  /** Characters that the standard never gives in this encoding. */
  wrong: RegExp;
  /** What it gives in their place. The others stand for invalid bytes. */
  right?: (character: string) => string | undefined;
}

/** Node decodes with ICU's tables, which depart from the Encoding standard in these ways. */
const MENDS: Record<string, Mend> = {
  "windows-1252": { wrong: /[\x80-\x9f]/g, right: (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80] },
  "windows-1253": { wrong: /ª/g },
  "windows-874": { wrong: /[\ue000-\uf8ff]/g },
  "koi8-u": { wrong: /[╝╬]/g, right: (box) => (box === "╝" ? "ў" : "Ў") },
  "euc-jp": { wrong: /[\x80-\x9f¢£¬]/g },
  // The Hong Kong characters come out as private ones, and only a table of thousands could put them right.
  big5: { wrong: /[\x80▓\ue000-\uf8ff]/g, right: (character) => (character === "▓" ? "￭" : undefined) },
};

/** In ibm866 and shift_jis, ICU gives three control characters in each other's place. */
const ROTATED: Mend = {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
  wrong: /[\x1a\x1c\x7f]/g,
  right: (control) => ({ "\x1c": "\x1a", "\x7f": "\x1c", "\x1a": "\x7f" })[control],
};

function gives(encoding: string, bytes: number[], text: string): boolean {
  return new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true }) === text;
}

function invalid(fatal: boolean): string {
  if (fatal) throw new TypeError("The bytes are not valid");
  return INVALID;
}

let koreanTable: Map<number, string> | undefined;

/**
 * Node knows only the old part of euc-kr. The rest, which Windows added, is the Hangul syllables that the old part
 * lacks, in Unicode's order, on the pairs of bytes that it leaves free.
 */
function makeKoreanTable(): Map<number, string> {
  const table = new Map([
    [0xa2e6, "€"],
    [0xa2e7, "®"],
  ]);
  const decoder = new TextDecoder("euc-kr");
  const free: number[] = [];
  for (let lead = 0x81; lead <= 0xfe; lead++) {
    for (let trail = 0x41; trail <= 0xfe; trail++) {
      const pair = (lead << 8) | trail;
      if (lead > 0xa0 && trail > 0xa0) {
        const text = decoder.decode(Uint8Array.of(lead, trail));
        if (/^[^\ue000-\uf8ff\ufffd]$/.test(text)) table.set(pair, text);
      } else if (trail > 0x80 || /[a-z]/i.test(String.fromCharCode(trail))) free.push(pair);
    }
  }
  const known = new Set(table.values());
  for (let code = 0xac00, next = 0; code <= 0xd7a3; code++) {
    const syllable = String.fromCharCode(code);
    if (!known.has(syllable)) table.set(free[next++] as number, syllable);
  }
  return table;
}

function korean(fatal: boolean): Codec {
  koreanTable ??= makeKoreanTable();
  const table = koreanTable;
  let lead = 0;
  return {
    decode(bytes, { stream }) {
      let text = "";
      for (const byte of bytes) {
        const ascii = byte < 0x80 ? String.fromCharCode(byte) : "";
        const pair = lead && (lead << 8) | byte;
        lead = 0;
        if (pair) text += table.get(pair) ?? invalid(fatal) + ascii;
        else if (byte > 0x80 && byte < 0xff) lead = byte;
        else text += ascii || invalid(fatal);
      }
      return lead && !stream ? text + invalid(fatal) : text;
    },
  };
}

/** A decoder for an encoding, given by its standard name, that never gives other characters than the standard's. */
export function openCodec(encoding: string, fatal: boolean): Codec {
  if (encoding === "euc-kr" && !gives(encoding, [0x81, 0x41], "갂")) return korean(fatal);
  // The standard has one decoder for both. The caller deals with the byte-order mark, so a U+FEFF here is text.
  const decoder = new TextDecoder(encoding === "gbk" ? "gb18030" : encoding, { fatal, ignoreBOM: true });
  const isRotated = /^(ibm866|shift_jis)$/.test(encoding) && !gives(encoding, [0x1a], "\x1a");
  const mend = isRotated ? ROTATED : MENDS[encoding];
  if (!mend) return decoder;
  return {
    decode: (bytes, options) =>
      decoder.decode(bytes, options).replace(mend.wrong, (wrong) => mend.right?.(wrong) ?? invalid(fatal)),
  };
}
