import { decode } from 'jpeg-js';
import type { Surface } from '../../surface/surface.ts';
import { damaged } from '../byte-reader.ts';
import { upright } from './orientation.ts';
import { readSegments } from './segments.ts';

/** What the library counts for the largest picture that the limits allow. */
const MEMORY_IN_MB = 2048;

/** The picture the right way up, as viewers show it. */
export function decodeJpeg(bytes: Uint8Array): Surface {
  const { essentials, orientation, isRgb } = readSegments(bytes);
  const { data, width, height } = unpack(essentials, isRgb);
  return upright(new Uint32Array(data.buffer, data.byteOffset, width * height), width, height, orientation);
}

function unpack(bytes: Uint8Array, isRgb: boolean): { data: Uint8Array; width: number; height: number } {
  try {
    return decode(bytes, {
      useTArray: true,
      maxMemoryUsageInMB: MEMORY_IN_MB,
      ...(isRgb && { colorTransform: false }),
    });
  } catch {
    throw damaged('its compressed data cannot be unpacked');
  }
}
