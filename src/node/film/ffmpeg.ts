// ffmpeg runs with no shell, and is given only temporary files. It never sees a name that a user chose.
import { spawn } from 'node:child_process';
import { pipeline } from 'node:stream/promises';
import { FILM_RATE, type Samples } from '../../game/sound/sample-track.ts';
import type { Decoder } from '../../game/sound/soundtrack.ts';
import { reasonFor } from '../files.ts';
import { allOrNothing } from '../new-files.ts';
import { scratchPath } from './scratch.ts';

const INSTALLERS: Record<string, string> = { win32: 'winget install ffmpeg', darwin: 'brew install ffmpeg' };
const HOW_TO_INSTALL =
  `Install it with '${INSTALLERS[process.platform] ?? 'sudo apt install ffmpeg'}', ` +
  'or from https://ffmpeg.org/download.html. A .gif or an .apng needs no ffmpeg, but has no sound.';

/** ffmpeg's names for the sound formats that it calls differently from `loadSound`. */
const DEMUXERS: Record<string, string> = { opus: 'ogg', m4a: 'mov', webm: 'matroska' };

interface Streams {
  input?: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** An open file to write to. Without one, the output is returned. */
  output?: number;
}

/** Runs ffmpeg to its end. An error thrown by `input` ends it, and is passed on. */
export async function ffmpeg(args: string[], { input = [], output }: Streams = {}): Promise<Buffer> {
  const child = spawn('ffmpeg', ['-hide_banner', '-v', 'error', ...args], {
    stdio: ['pipe', output ?? 'pipe', 'pipe'],
  });
  const pieces: Buffer[] = [];
  let complaints = '';
  child.stdout?.on('data', (piece) => pieces.push(piece));
  child.stderr?.on('data', (text) => (complaints += text));
  const failure = new Promise<Error | undefined>((resolve) => {
    child.on('error', (cause: NodeJS.ErrnoException) => {
      const why = cause.code === 'ENOENT' ? 'was not found' : `could not start (${reasonFor(cause)})`;
      resolve(new Error(`a video needs the program ffmpeg, which ${why}. ${HOW_TO_INSTALL}`, { cause }));
    });
    child.on('close', (code, signal) => {
      // The first line gives the cause, after an address in ffmpeg's memory.
      const [complaint] = complaints.replace(/^\[.*?\] */, '').split(/\r?\n/);
      resolve(code === 0 ? undefined : new Error(`ffmpeg failed: ${complaint || `it ended with ${signal ?? code}.`}`));
    });
  });
  let inputError: { error: unknown } | undefined;
  async function* feed(): AsyncGenerator<Uint8Array> {
    try {
      yield* input;
    } catch (error) {
      if (child.stdin?.writable) inputError = { error };
      child.kill('SIGKILL');
    }
  }
  // A broken pipe only means that ffmpeg has ended, and its own message says why.
  if (child.stdin) await pipeline(feed, child.stdin).catch(() => {});
  const error = await failure;
  if (inputError) throw inputError.error;
  if (error) throw error;
  return Buffer.concat(pieces);
}

/** For each list, the first encoder that this ffmpeg has. An encoder is written as its name, then its options. */
export async function chooseEncoders(...lists: string[][]): Promise<string[][]> {
  const known = String(await ffmpeg(['-encoders']));
  return lists.map((list) => {
    const encoders = list.map((encoder) => encoder.split(' '));
    const found = encoders.find(([name]) => known.includes(` ${name} `));
    if (found) return found;
    throw new Error(`this ffmpeg has no ${encoders[0][0]} encoder, so you need a complete one. ${HOW_TO_INSTALL}`);
  });
}

function samplesInWav(wav: Buffer): Samples {
  const channels = wav.readUInt16LE(22);
  const start = wav.indexOf('data') + 8;
  const length = Math.floor((wav.length - start) / 4 / channels);
  const [left, right = left] = Array.from({ length: channels }, (_, channel) =>
    new Float32Array(length).map((_, at) => wav.readFloatLE(start + 4 * (at * channels + channel))),
  );
  return { left, right, rate: FILM_RATE };
}

export const decodeWithFfmpeg: Decoder = ({ blob, format }) =>
  allOrNothing(async (files) => {
    // Some formats cannot be read from a pipe.
    const path = scratchPath();
    await files.write(path, new Uint8Array(await blob.arrayBuffer()));
    const wav = await ffmpeg([
      ...['-f', DEMUXERS[format] ?? format, '-i', `file:${path}`],
      ...`-vn -map_metadata -1 -af aformat=channel_layouts=mono|stereo -ar ${FILM_RATE}`.split(' '),
      ...'-c:a pcm_f32le -f wav pipe:1'.split(' '),
    ]);
    files.undo();
    return samplesInWav(wav);
  });
