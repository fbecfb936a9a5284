import { FileError } from '../../formats/file-error.ts';
import { identify } from '../../formats/sniff.ts';
import { openSource, type Source } from '../../formats/source.ts';
import { Sound } from './sound.ts';

/** The format, as Howler names it, from the content: a data: URL or a renamed file has no ending to trust. */
function formatOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (/^RIFF.{4}WAVE/s.test(start)) return 'wav';
  if (start.startsWith('OggS')) return start.includes('OpusHead') ? 'opus' : 'ogg';
  if (start.startsWith('fLaC')) return 'flac';
  if (start.startsWith('ftyp', 4)) return 'm4a';
  if (start.startsWith('\x1aE\xdf\xa3')) return 'webm';
  if (start.startsWith('ID3')) return 'mp3';
  // Some encoders pad before the first frame.
  const frame = bytes.findIndex((byte) => byte !== 0);
  if (bytes[frame] === 0xff && bytes[frame + 1] >= 0xe0) return bytes[frame + 1] & 6 ? 'mp3' : 'aac';
  return '';
}

function checksum(bytes: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < bytes.length; i++) sum = Math.imul(sum ^ bytes[i], 0x01000193) + 1;
  return sum;
}

function whyNotSound(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (bytes.length === 0) return 'is empty.';
  if (/^\s*<(!doctype|html)/i.test(start)) return 'is a web page, not a sound. Is the path right?';
  const [name, advice = ''] = identify(bytes);
  return `is ${name}, not a WAV, MP3, Ogg, FLAC, AAC or WebM sound.${advice}`;
}

/**
 * Loads a WAV, MP3, Ogg, FLAC, AAC or WebM file. If that fails, the console says why and the sound is silent.
 * @example
 * const music = await loadSound('theme.ogg');
 * music.playMusic();
 */
export async function loadSound(source: Source): Promise<Sound> {
  try {
    const { name, bytes } = await openSource(source, 'loadSound');
    const format = formatOf(bytes);
    if (!format) throw new FileError(name, whyNotSound(bytes));
    // A Blob crosses to or from a worker without being copied.
    const blob = new Blob([bytes as Uint8Array<ArrayBuffer>]);
    return new Sound(name, { key: `file ${bytes.length} ${checksum(bytes)}`, recipe: { kind: 'file', blob, format } });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    console.error(`loadSound: ${error.message} The game goes on without this sound.`);
    return new Sound(error.file, error);
  }
}
