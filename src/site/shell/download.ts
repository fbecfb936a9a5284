import { element } from './dom.ts';

/** Has the browser save `content` as a file. */
export function download(fileName: string, content: BlobPart, type = ''): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element('a', { href, download: fileName }).click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
