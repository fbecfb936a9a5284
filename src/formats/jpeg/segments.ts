import { ByteReader, cutOff, damaged, joinBytes } from '../byte-reader.ts';
import { checkPictureSize } from '../limits.ts';
import type { Coverage } from './color.ts';
import { exifOrientation } from './orientation.ts';

const [BASELINE, PROGRESSIVE, HUFFMAN_TABLES, LAST_FRAME_KIND] = [0xc0, 0xc2, 0xc4, 0xcf];
const [FIRST_RESTART, LAST_RESTART, END, SCAN, QUANTIZATION, RESTART_INTERVAL] = [0xd0, 0xd7, 0xd9, 0xda, 0xdb, 0xdd];
const [EXIF, ADOBE] = [0xe1, 0xee];
const NEEDED = [HUFFMAN_TABLES, SCAN, QUANTIZATION, RESTART_INTERVAL];
/** Each scan walks the whole picture. Real progressive files have about ten. */
const MAX_SCANS = 100;

interface JpegContent {
  /** The file with only the segments that decide the pixels. */
  essentials: Uint8Array;
  /** EXIF's number, from 1 to 8. */
  orientation: number;
  /** Whether the three channels are red, green and blue, and not the usual luma and chroma. */
  isRgb: boolean;
  /** One for each channel. */
  coverages: Coverage[];
  /** Whether it has both several scans and restart markers. */
  hasRestartedScans: boolean;
}

/** Checks what the decoding library does not: that the file is whole, of a kind that it reads, and within the limits. */
export function readSegments(bytes: Uint8Array): JpegContent {
  const reader = new ByteReader(bytes, 'big');
  const opening = reader.bytes(2);
  const kept: Uint8Array[] = [];
  let coverages: Coverage[] = [];
  let adobe: Uint8Array | undefined;
  let [frames, scans, isRgb, hasRestarts] = [0, 0, false, false];
  let orientation: number | undefined;
  for (let marker = nextMarker(reader); marker !== END; marker = nextMarker(reader)) {
    const start = reader.offset - 2;
    const data = reader.bytes(reader.u16() - 2);
    const isFrame = marker >= BASELINE && marker <= LAST_FRAME_KIND && marker !== HUFFMAN_TABLES;
    if (isFrame) {
      checkFrame(marker, data, bytes.length);
      if (++frames > 1) throw damaged('it gives its size twice');
      isRgb ||= String.fromCharCode(data[6], data[9], data[12]) === 'RGB';
      coverages = coveragesOf(data);
    } else if (marker === SCAN) {
      if (++scans > MAX_SCANS) throw new Error(`its scans are past the limit of ${MAX_SCANS}.`);
      reader.offset = endOfScan(bytes, reader.offset);
    } else if (marker === EXIF) orientation ??= exifOrientation(data);
    else if (marker === RESTART_INTERVAL) hasRestarts ||= data[0] + data[1] > 0;
    else if (marker === ADOBE) {
      isRgb ||= data[11] === 0;
      adobe = bytes.subarray(start, reader.offset);
    }
    if (isFrame || NEEDED.includes(marker)) kept.push(bytes.subarray(start, reader.offset));
  }
  if (frames === 0 || scans === 0) throw damaged('it has no pixels');
  // The library needs this segment for CMYK. With three channels, it would convert them before they are smoothed.
  if (adobe && coverages.length === 4) kept.unshift(adobe);
  const essentials = joinBytes([opening, ...kept, Uint8Array.of(0xff, END)]);
  return { essentials, orientation: orientation ?? 1, isRgb, coverages, hasRestartedScans: hasRestarts && scans > 1 };
}

/** A frame's header gives each channel's samples for one same area: across in four bits, then down in four. */
function coveragesOf(frame: Uint8Array): Coverage[] {
  const factors = Array.from({ length: frame[5] }, (_, channel) => frame[7 + 3 * channel]);
  const across = Math.max(...factors.map((factor) => factor >> 4));
  const down = Math.max(...factors.map((factor) => factor & 15));
  return factors.map((factor) => ({ across: across / (factor >> 4), down: down / (factor & 15) }));
}

function nextMarker(reader: ByteReader): number {
  // Some cameras pad between segments.
  while (reader.u8() !== 0xff);
  let marker = reader.u8();
  while (marker === 0xff) marker = reader.u8();
  return marker;
}

function checkFrame(marker: number, data: Uint8Array, fileSize: number): void {
  if (data.length < 9) throw damaged('its header is incomplete');
  if (marker > PROGRESSIVE || data[0] !== 8) {
    throw new Error(
      'it is a rare kind of JPEG (lossless, arithmetic or 12-bit). Save it as a PNG or an ordinary JPEG.',
    );
  }
  const [height, width] = [(data[1] << 8) | data[2], (data[3] << 8) | data[4]];
  checkPictureSize(width, height);
  // A block of 8 × 8 pixels takes one bit at the very least.
  if (width * height > fileSize * 8 * 64) throw damaged(`it is too short to hold ${width} × ${height} pixels`);
}

/** Within a scan, 0xff is followed by a zero or by one of eight restart markers, which take turns. */
function endOfScan(bytes: Uint8Array, start: number): number {
  let restarts = 0;
  for (let at = bytes.indexOf(0xff, start); at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    if (marker === 0 || marker === 0xff) continue;
    if (marker < FIRST_RESTART || marker > LAST_RESTART) return at;
    if (marker !== FIRST_RESTART + (restarts++ % 8)) throw damaged('a part of its pixels is missing');
  }
  throw cutOff();
}
