import { cos, sin } from '../../math/trigonometry.ts';
import type { SoundData, VoiceMix } from './request.ts';
import type { StartRequest } from './routing.ts';

/** Samples a second in a film's soundtrack. Every video format accepts this rate. */
export const FILM_RATE = 48_000;

/** A decoded sound. With one channel, `right` is the very same array as `left`. */
export interface Samples {
  left: Float32Array;
  right: Float32Array;
  /** Samples a second. */
  rate: number;
}

/** How much of each channel goes to each ear, by the rule of Web Audio's panner, which the speakers use. */
function panning(pan: number, isMono: boolean): [number, number, number, number] {
  const share = isMono ? (pan + 1) / 2 : pan > 0 ? pan : pan + 1;
  const [toLeft, toRight] = [cos((share * Math.PI) / 2), sin((share * Math.PI) / 2)];
  if (isMono) return [toLeft, 0, 0, toRight];
  return pan > 0 ? [toLeft, 0, toRight, 1] : [1, toLeft, 0, toRight];
}

/** One playing of a sound in a soundtrack. Its time is counted in samples, so it needs no clock. */
export class SampleTrack {
  readonly sound: SoundData;
  readonly voice: number | undefined;
  readonly waits: boolean;
  isStopping = false;
  hasEnded = false;
  readonly #samples: Samples;
  readonly #loop: boolean;
  #mix: VoiceMix;
  /** In the sound's own samples. */
  #position = 0;
  #level = 0;
  /** The change of level at each sample of a fade. */
  #speed = 0;

  /** `heard` is how many seconds of the sound have already been played. */
  constructor(sound: SoundData, request: StartRequest, samples: Samples, heard: number) {
    this.sound = sound;
    this.voice = request.type === 'play' ? request.voice : undefined;
    this.waits = request.loop || request.type === 'music';
    this.#samples = samples;
    this.#loop = request.loop;
    this.#mix = request.mix;
    this.change(request.mix, request.fade);
    this.#moveOn(heard * samples.rate);
  }

  change(mix: Partial<VoiceMix>, fade: number): void {
    if (this.isStopping) return;
    const isNewVolume = mix.volume !== undefined && (mix.volume !== this.#mix.volume || this.#speed === 0);
    this.#mix = { ...this.#mix, ...mix };
    if (fade === 0 && mix.volume !== undefined) this.#level = mix.volume;
    else if (isNewVolume) this.#speed = Math.abs(this.#mix.volume - this.#level) / (fade * FILM_RATE);
  }

  stop(fade: number): void {
    if (fade === 0 || this.#level === 0) this.hasEnded = true;
    else this.change({ volume: 0 }, fade);
    this.isStopping = true;
  }

  /** Plays `count` samples that nobody hears. */
  skip(count: number): void {
    this.#moveOn((count * this.#mix.pitch * this.#samples.rate) / FILM_RATE);
    const gap = this.#mix.volume - this.#level;
    const step = this.#speed * count;
    this.#level = Math.abs(gap) <= step ? this.#mix.volume : this.#level + Math.sign(gap) * step;
    if (this.isStopping && this.#level === 0) this.hasEnded = true;
  }

  /** Plays into `output`, whose samples are left and right by turns. */
  addTo(output: Float32Array, volume: number): void {
    const { left, right } = this.#samples;
    const [leftToLeft, rightToLeft, leftToRight, rightToRight] = panning(this.#mix.pan, left === right);
    for (let at = 0; at < output.length && !this.hasEnded; at += 2) {
      const fromLeft = this.#valueIn(left);
      const fromRight = left === right ? fromLeft : this.#valueIn(right);
      output[at] += (fromLeft * leftToLeft + fromRight * rightToLeft) * this.#level * volume;
      output[at + 1] += (fromLeft * leftToRight + fromRight * rightToRight) * this.#level * volume;
      this.skip(1);
    }
  }

  /** The position usually falls between two samples, and the value is then between theirs. */
  #valueIn(channel: Float32Array): number {
    const before = Math.floor(this.#position);
    const next = before + 1 < channel.length ? channel[before + 1] : this.#loop ? channel[0] : 0;
    return channel[before] + (next - channel[before]) * (this.#position - before);
  }

  #moveOn(samples: number): void {
    const { length } = this.#samples.left;
    this.#position += samples;
    if (this.#position < length) return;
    if (this.#loop && length > 0) this.#position %= length;
    else this.hasEnded = true;
  }
}
