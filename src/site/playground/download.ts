import { element } from '../shell/dom.ts';

/** Saves a file named after a sketch. */
export function download(name: string, extension: string, content: BlobPart, type: string): void {
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'sketch';
  const href = URL.createObjectURL(new Blob([content], { type }));
  element('a', { href, download: `${stem.toLowerCase()}.${extension}` }).click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
