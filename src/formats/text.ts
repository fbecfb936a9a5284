/** The UTF-16 encoding that a byte-order mark, or zero bytes between the first letters, gives away. */
export function utf16Of([first, second, third, fourth]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && third > 0 && fourth === 0))
    return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0 && fourth > 0))
    return 'utf-16be';
  return undefined;
}

/** Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, else what XML declares, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  const text = new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
  if (utf16 || isUtf8(bytes)) return text;
  const declared = declaredDecoder(text);
  if (declared) return decodeLegacy(declared, bytes);
  // A stray byte pasted into a UTF-8 file should not garble all its other accents.
  const strays = text.length - text.replaceAll('\ufffd', '').length;
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '').length;
  if (beyondAscii >= 2 * strays) return text;
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return decodeLegacy(new TextDecoder('windows-1252'), marked ? bytes.subarray(3) : bytes);
}

/** Unless it streams, Node 20 takes Windows-1252 for Latin-1, which lacks the euro sign and curly quotes. */
function decodeLegacy(decoder: TextDecoder, bytes: Uint8Array): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Editors that save in an older encoding leave "UTF-8" in the declaration, so only other names count. */
function declaredDecoder(text: string): TextDecoder | undefined {
  const name = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(text.slice(0, 256))?.[1];
  if (name === undefined || /^utf/i.test(name)) return undefined;
  try {
    return new TextDecoder(name);
  } catch {
    throw new Error(`its text is in the encoding "${name}", which cannot be read. Save it as UTF-8.`);
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
