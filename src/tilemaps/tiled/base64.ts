/** Blanks and line breaks are skipped. */
export function fromBase64(text: string): Uint8Array {
  let letters: string;
  try {
    letters = atob(text.replace(/\s+/g, ''));
  } catch {
    throw new Error('its base64 text is damaged or cut off.');
  }
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
  return bytes;
}
