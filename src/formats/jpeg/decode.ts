import { decode } from 'jpeg-js';
import type { Surface } from '../../surface/surface.ts';
import { damaged } from '../byte-reader.ts';
import { type Channels, lumaChromaToRgb, smoothChannel } from './color.ts';
import { upright } from './orientation.ts';
import { readSegments } from './segments.ts';

/** What the library counts for the largest picture that the limits allow. */
const MEMORY_IN_MB = 2048;

/** The picture the right way up, as viewers show it. */
export function decodeJpeg(bytes: Uint8Array): Surface {
  const { essentials, orientation, isRgb, coverages, hasRestartedScans } = readSegments(bytes);
  const channels = unpack(essentials, hasRestartedScans);
  if (coverages.length === 3) {
    for (const [channel, coverage] of coverages.entries()) smoothChannel(channels, channel, coverage);
    if (!isRgb) lumaChromaToRgb(channels);
  }
  const { data, width, height } = channels;
  return upright(new Uint32Array(data.buffer, data.byteOffset, width * height), width, height, orientation);
}

/** Three channels come as they are stored. Grey and CMYK come as red, green and blue. */
function unpack(bytes: Uint8Array, hasRestartedScans: boolean): Channels {
  try {
    const { data, width, height } = decode(bytes, {
      useTArray: true,
      maxMemoryUsageInMB: MEMORY_IN_MB,
      colorTransform: false,
    });
    return { data: new Uint8ClampedArray(data.buffer, data.byteOffset, data.length), width, height };
  } catch {
    // In a scan of one channel, the library can read past a last restart interval that is shorter than the others.
    if (hasRestartedScans) {
      throw new Error(
        'it is damaged, or a rare kind of JPEG (progressive with restart markers). Save it as a PNG or an ordinary JPEG.',
      );
    }
    throw damaged('its compressed data cannot be unpacked');
  }
}
