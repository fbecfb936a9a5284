import { sniff } from '../../../formats/sniff.ts';

/** The longer side of a PNG, from its header alone. Undefined for any other file. */
export function longerSideOfPng(bytes: Uint8Array | undefined): number | undefined {
  if (!bytes || bytes.length < 24 || sniff(bytes) !== 'png') return undefined;
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  return Math.max(header.getUint32(16), header.getUint32(20));
}
