import { SAMPLE_RATE } from './oscillator.ts';
import { renderWav } from './render.ts';
import type { Recipe, SoundData, SoundRequest } from './request.ts';
import { route, type StartRequest } from './routing.ts';
import { FILM_RATE, type Samples, SampleTrack } from './sample-track.ts';

/** Decodes a sound file. A page and Node each have their own way. */
export type Decoder = (file: Extract<Recipe, { kind: 'file' }>) => Promise<Samples>;

/** How many decoded sounds are kept, besides those in use. */
const MAX_KEPT = 64;
/** Many sounds at once would add up past full scale and crackle, so the sum is turned down to this. */
const CEILING = 0.95;
/** It comes back up by this much at each sample. */
const RECOVERY = 2 / FILM_RATE;
const WAV_HEADER = 44;
const SILENCE: Samples = { left: new Float32Array(0), right: new Float32Array(0), rate: FILM_RATE };

/** Mixes a game's sound requests into the sound of a film, a piece at a time. Times are in the game's seconds. */
export class Soundtrack {
  readonly #decode: Decoder;
  readonly #waiting: { request: SoundRequest; at: number; heard: number }[] = [];
  /** The most recently used last. */
  readonly #decoded = new Map<string, Samples>();
  #tracks: SampleTrack[] = [];
  /** How many samples have been mixed or skipped. */
  #done = 0;
  #volume = 1;
  #limiter = 1;

  constructor(decode: Decoder) {
    this.#decode = decode;
  }

  /** Takes the requests in the order of their times. A sound that was already playing has been `heard` for a while. */
  add(request: SoundRequest, time: number, heard = 0): void {
    this.#waiting.push({ request, at: Math.round(time * FILM_RATE), heard });
  }

  /** Goes on to `time` without mixing. What is still playing then is heard from its middle. */
  skipTo(time: number): Promise<void> {
    return this.#playTo(time, (count) => {
      for (const track of this.#tracks) track.skip(count);
    });
  }

  /** The next samples up to `time`, left and right by turns. */
  async mixTo(time: number): Promise<Float32Array<ArrayBuffer>> {
    const output = new Float32Array(2 * (Math.round(time * FILM_RATE) - this.#done));
    let filled = 0;
    await this.#playTo(time, (count) => {
      for (const track of this.#tracks) track.addTo(output.subarray(filled, filled + 2 * count), this.#volume);
      filled += 2 * count;
    });
    for (let at = 0; at < output.length; at += 2) {
      const peak = Math.max(Math.abs(output[at]), Math.abs(output[at + 1]));
      this.#limiter = Math.min(1, this.#limiter + RECOVERY, CEILING / peak);
      output[at] *= this.#limiter;
      output[at + 1] *= this.#limiter;
    }
    return output;
  }

  /** Calls `play` with the length of each stretch between two requests. */
  async #playTo(time: number, play: (count: number) => void): Promise<void> {
    const end = Math.round(time * FILM_RATE);
    const playUntil = (sample: number): void => {
      if (sample > this.#done) play(sample - this.#done);
      this.#done = Math.max(this.#done, sample);
      this.#tracks = this.#tracks.filter((track) => !track.hasEnded);
    };
    const later = this.#waiting.findIndex(({ at }) => at >= end);
    for (const { request, at, heard } of this.#waiting.splice(0, later < 0 ? Infinity : later)) {
      playUntil(at);
      if (request.type === 'master') this.#volume = request.muted ? 0 : request.volume;
      const sound = route(request, this.#tracks);
      if (sound)
        this.#tracks.push(new SampleTrack(sound, request as StartRequest, await this.#samplesOf(sound), heard));
    }
    playUntil(end);
  }

  async #samplesOf(sound: SoundData): Promise<Samples> {
    const samples = this.#decoded.get(sound.key) ?? (await this.#load(sound));
    this.#decoded.delete(sound.key);
    this.#decoded.set(sound.key, samples);
    for (const old of [...this.#decoded.keys()].slice(0, -MAX_KEPT)) this.#decoded.delete(old);
    return samples;
  }

  async #load({ name, recipe }: SoundData): Promise<Samples> {
    if (recipe.kind !== 'file') {
      const left = Float32Array.from(new Int16Array(renderWav(recipe).buffer, WAV_HEADER), (value) => value / 32_768);
      return { left, right: left, rate: SAMPLE_RATE };
    }
    return this.#decode(recipe).catch((error) => {
      console.error(`${name}: it cannot be decoded (${error.message}). The film goes on without this sound.`);
      return SILENCE;
    });
  }
}
