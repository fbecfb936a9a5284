// fflate's own reader gives neither the bytes of a name nor the flags, and believes the sizes that a zip declares.
import { Inflate } from 'fflate';
import { crc32 } from '../png/crc.ts';
import { zipName } from './names.ts';

/** @internal Why a zip, or one file of it, cannot be opened. */
export class ZipError extends Error {
  readonly reason;

  constructor(
    reason: 'cutZip' | 'damagedInZip' | 'encrypted' | 'unknownMethod' | 'largeZip' | 'crowdedZip' | 'deepZip',
  ) {
    super(reason);
    this.reason = reason;
  }
}

/** @internal What is left of the limits. Several zips may share it. */
export interface ZipAllowance {
  bytes: number;
  files: number;
}

/** @internal A file of a zip, or a folder if its path ends with a slash. */
export interface ZipEntry {
  path: string;
  size: number;
  unpack(): Uint8Array;
}

interface ZipHeader {
  path: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const SIGNATURES = { end: 0x06054b50, end64Locator: 0x07064b50, header: 0x02014b50 };
const EXTRAS = { zip64: 0x0001, unicodePath: 0x7075 };
const METHODS = { stored: 0, deflated: 8 };
/** In a field of 32 bits, this says that the value is in the zip64 extra field. */
const ELSEWHERE = 0xffffffff;
/** Data goes in by slices, so that a file that lies about its size is stopped after one of them. */
const SLICE = 4096;

const uint16 = (view: DataView, at: number): number => view.getUint16(at, true);
const uint32 = (view: DataView, at: number): number => view.getUint32(at, true);
const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));
const bytesAt = (view: DataView, at: number, length: number): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength).subarray(at, at + length);

/** The list of files is at the end of a zip, before a comment of at most 65,535 bytes. */
function findList(view: DataView): { count: number; start: number } {
  const last = view.byteLength - 22;
  for (let at = last; at >= Math.max(0, last - 0xffff); at--) {
    if (uint32(view, at) !== SIGNATURES.end) continue;
    if (at < 20 || uint32(view, at - 20) !== SIGNATURES.end64Locator)
      return { count: uint16(view, at + 10), start: uint32(view, at + 16) };
    const end64 = uint64(view, at - 12);
    return { count: uint64(view, end64 + 32), start: uint64(view, end64 + 48) };
  }
  throw new ZipError('cutZip');
}

function readHeader(view: DataView, at: number): [header: ZipHeader, next: number] {
  if (uint32(view, at) !== SIGNATURES.header) throw new ZipError('cutZip');
  const name = bytesAt(view, at + 46, uint16(view, at + 28));
  const header = {
    path: zipName(name),
    isEncrypted: (uint16(view, at + 8) & 1) === 1,
    method: uint16(view, at + 10),
    checksum: uint32(view, at + 16),
    packedSize: uint32(view, at + 20),
    size: uint32(view, at + 24),
    offset: uint32(view, at + 42),
  };
  const end = at + 46 + name.length + uint16(view, at + 30);
  for (let extra = at + 46 + name.length; extra + 4 <= end; extra += 4 + uint16(view, extra + 2)) {
    if (uint16(view, extra) === EXTRAS.unicodePath && uint32(view, extra + 5) === crc32(name))
      header.path = zipName(bytesAt(view, extra + 9, uint16(view, extra + 2) - 5));
    if (uint16(view, extra) !== EXTRAS.zip64) continue;
    const wide = (['size', 'packedSize', 'offset'] as const).filter((field) => header[field] === ELSEWHERE);
    for (const [index, field] of wide.entries()) header[field] = uint64(view, extra + 4 + 8 * index);
  }
  return [header, end + uint16(view, at + 32)];
}

function readHeaders(view: DataView, allowance: ZipAllowance): ZipHeader[] {
  const { count, start } = findList(view);
  if (count > allowance.files) throw new ZipError('crowdedZip');
  const headers: ZipHeader[] = [];
  for (let at = start; headers.length < count; ) {
    const [header, next] = readHeader(view, at);
    headers.push(header);
    at = next;
  }
  return headers;
}

function inflateUpTo(packed: Uint8Array, size: number, allowance: ZipAllowance): Uint8Array {
  const unpacked = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((part) => {
    if (length + part.length <= size) unpacked.set(part, length);
    length += part.length;
  });
  for (let at = 0; at < packed.length && length <= size; at += SLICE)
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  if (length <= size) return unpacked;
  allowance.bytes -= length - size;
  throw new ZipError('damagedInZip');
}

function unpack(view: DataView, header: ZipHeader, allowance: ZipAllowance): Uint8Array {
  const { method, offset, packedSize, size } = header;
  if (allowance.bytes < 0) throw new ZipError('largeZip');
  if (header.isEncrypted) throw new ZipError('encrypted');
  if (method !== METHODS.stored && method !== METHODS.deflated) throw new ZipError('unknownMethod');
  try {
    const packed = bytesAt(view, offset + 30 + uint16(view, offset + 26) + uint16(view, offset + 28), packedSize);
    const bytes = method === METHODS.stored ? packed : inflateUpTo(packed, size, allowance);
    if (bytes.length === size && crc32(bytes) === header.checksum) return bytes;
  } catch {}
  throw new ZipError('damagedInZip');
}

/** @internal Lists a zip without unpacking anything, and takes its declared size from `allowance`. */
export function openZip(bytes: Uint8Array, allowance: ZipAllowance): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let headers: ZipHeader[];
  try {
    headers = readHeaders(view, allowance);
  } catch (error) {
    throw error instanceof ZipError ? error : new ZipError('cutZip');
  }
  const total = headers.reduce((sum, { size, packedSize }) => sum + Math.max(size, packedSize), 0);
  if (total > allowance.bytes) throw new ZipError('largeZip');
  const filled = headers.filter(({ size }) => size > 0);
  if (filled.length > 0 && filled.every(({ isEncrypted }) => isEncrypted)) throw new ZipError('encrypted');
  allowance.bytes -= total;
  allowance.files -= headers.length;
  return headers.map((header) => ({
    // Some Windows programs put backslashes between folders.
    path: header.path.replaceAll('\\', '/'),
    size: header.size,
    unpack: () => unpack(view, header, allowance),
  }));
}
