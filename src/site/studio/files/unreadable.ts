import { sniff } from '../../../formats/sniff.ts';
import { extensionOf } from '../project/paths.ts';
import type { Bytes } from '../project/project.ts';
import { foreignType } from './convert.ts';
import { kindOfFile } from './kinds.ts';
import { text } from './text.ts';

type Advice = keyof ReturnType<typeof text>['advice'];

/** Formats that people often bring, by their first bytes. */
const NAMES: [RegExp, string][] = [
  [/^.{4}ftyp(hei|hev|mif1|msf1)/s, 'HEIC'],
  [/^8BPS/, 'Photoshop (PSD)'],
  [/^gimp xcf/, 'GIMP (XCF)'],
  [/^(II\*|MM.\*)/s, 'TIFF'],
  [/^MThd/, 'MIDI'],
  [/^%PDF/, 'PDF'],
];

const ADVICE: Record<string, Advice> = {
  avif: 'picture',
  tiff: 'picture',
  layered: 'picture',
  otherPicture: 'picture',
  otherSound: 'sound',
  archive: 'archive',
  pdf: 'none',
};

/** The message for a file that neither Calque nor the studio can read. */
export function whyUnreadable(path: string, bytes: Bytes): string | undefined {
  if (foreignType(bytes)) return undefined;
  const [content, kind] = [sniff(bytes), kindOfFile(path, bytes)];
  // An M4A may begin as a HEIC does.
  if (content === 'avif' && kind === 'sound') return undefined;
  const advice = ADVICE[content] ?? (kind === 'unknown' ? 'none' : undefined);
  if (!advice) return undefined;
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const format = NAMES.find(([mark]) => mark.test(head))?.[1] ?? extensionOf(path).toUpperCase();
  return `${text().unreadable(path, format)} ${text().advice[advice]}`.trim();
}
