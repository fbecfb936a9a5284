import { download } from '../shell/download.ts';

/** Saves a file named after a sketch. */
export function downloadSketch(name: string, extension: string, content: BlobPart, type: string): void {
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'sketch';
  download(`${stem.toLowerCase()}.${extension}`, content, type);
}
