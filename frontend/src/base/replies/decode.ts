function detectUtf16([first, second]: Uint8Array): string | undefined {
  // A byte-order mark, or the zero byte that an ASCII character has in UTF-16.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
}

const LAST_ASCII = 127;
const FIRST_ACCENTED_LETTER = 192;

/** Western text has accents that stand alone or in pairs. Longer runs of high bytes could be any script. */
function looksWestern(bytes: Uint8Array): boolean {
  return bytes.every((byte, at) => {
    const [next = 0, afterNext = 0] = [bytes[at + 1], bytes[at + 2]];
    if (byte <= LAST_ASCII || next <= LAST_ASCII) return true;
    return next >= FIRST_ACCENTED_LETTER && afterNext <= LAST_ASCII;
  });
}

/** The encodings to try, best first. What the bytes show beats the declared charset, which servers often get wrong. */
function likelyEncodings(bytes: Uint8Array, contentType: string): string[] {
  const declared = /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1];
  // Legacy text is almost never valid UTF-8 by chance, except in the 7-bit ISO-2022 family.
  const sevenBit = declared?.includes('2022') ? declared : undefined;
  const guessed = looksWestern(bytes) ? 'windows-1252' : undefined;
  return [detectUtf16(bytes), sevenBit, 'utf-8', declared, guessed].filter(
    (encoding) => encoding !== undefined,
  );
}

/** A body's text, or '' if no likely encoding fits. */
export function decode(
  bytes: Uint8Array,
  { contentType, isCutShort }: { contentType: string; isCutShort: boolean },
): string {
  for (const encoding of likelyEncodings(bytes, contentType)) {
    try {
      const decoder = new TextDecoder(encoding, { fatal: true });
      // Streaming allows a character cut in half at the end, and avoids Node 20 reading windows-1252 as Latin-1.
      const text = decoder.decode(bytes, { stream: true });
      return isCutShort ? text : text + decoder.decode();
    } catch {
      // An unknown label, or bytes that are not in this encoding.
    }
  }
  return '';
}
