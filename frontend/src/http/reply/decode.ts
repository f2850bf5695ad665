function detectUtf16([first, second]: Uint8Array): string | undefined {
  // A byte-order mark, or the zero byte that an ASCII character has in UTF-16.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
}

function tryDecode(bytes: Uint8Array, encoding: string | undefined, cutShort: boolean): string | undefined {
  try {
    if (!encoding) return;
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming allows a character cut in half at the end, and avoids Node 20 reading windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + (cutShort ? '' : decoder.decode());
  } catch {
    // An unknown label, or bytes that are not in this encoding.
    return undefined;
  }
}

/** A body's text. What the bytes show beats the declared charset, which servers often get wrong. */
export function decode(bytes: Uint8Array, contentType: string, cutShort: boolean): string {
  const declared = /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1];
  // Legacy text is almost never valid UTF-8 by chance, except in the 7-bit ISO-2022 family.
  const sevenBit = /2022/.test(declared ?? '') ? declared : undefined;
  // With nothing declared, accents that stand alone are Western. Runs of high bytes could be any script: no guess.
  const looksWestern = !bytes.some(
    (byte, at) => byte > 127 && bytes[at + 1]! > 127 && (bytes[at + 1]! < 192 || bytes[at + 2]! > 127),
  );
  for (const encoding of [
    detectUtf16(bytes),
    sevenBit,
    'utf-8',
    declared,
    looksWestern ? 'windows-1252' : undefined,
  ]) {
    const text = tryDecode(bytes, encoding, cutShort);
    if (text !== undefined) return text;
  }
  return '';
}
