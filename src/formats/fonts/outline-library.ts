// The only file that uses fontkit. It is loaded by the first `loadFont`, and imports nothing else of Calque's.
import type { Font } from 'fontkit';
import { create, registerFormat } from 'fontkit/core';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { WOFF2Font } from 'fontkit/formats/WOFF2Font';
import { WOFFFont } from 'fontkit/formats/WOFFFont';

export type OutlineFont = Font;

let isReady = false;

/** The font in a file, or the first of a collection. Its tables are read when they are needed. */
function openOutlines(bytes: Uint8Array): OutlineFont {
  const opened = create(bytes);
  return 'fonts' in opened ? opened.fonts[0] : opened;
}

/** A promise, because in a classic script a stand-in for this file must first fetch it. */
export async function outlineOpener(): Promise<typeof openOutlines> {
  if (!isReady) for (const format of [TTFFont, WOFFFont, WOFF2Font, TrueTypeCollection]) registerFormat(format);
  isReady = true;
  return openOutlines;
}
