import type { Howl } from 'howler';
import type { SoundData, VoiceMix } from '../../game/sound/request.ts';
import type { StartRequest } from '../../game/sound/routing.ts';

/** A request that would start a track as it is, and how many seconds of its sound have been heard. */
export interface Playing {
  request: StartRequest;
  heard: number;
}

/** An effect that could not start within this time would no longer match the picture. */
const LATE_MS = 1000;

/** One playing of a sound, from the request to its end. It fades by itself: Howler's fades do not survive a pause. */
export class Track {
  readonly sound: SoundData;
  /** The number of its `Voice`. Music has none. */
  readonly voice: number | undefined;
  /** Music and loops wait out a silence. Other sounds are dropped. */
  readonly waits: boolean;
  /** Whether it is on its way out. */
  isStopping = false;
  readonly #loop: boolean;
  readonly #askedAt = performance.now();
  #mix: VoiceMix;
  #level = 0;
  /** Volume a second. */
  #speed = 0;
  #playing: { howl: Howl; id: number } | undefined;
  #state: 'waiting' | 'playing' | 'paused' | 'ended' = 'waiting';

  constructor(sound: SoundData, request: StartRequest) {
    this.sound = sound;
    this.voice = request.type === 'play' ? request.voice : undefined;
    this.waits = request.loop || request.type === 'music';
    this.#loop = request.loop;
    this.#mix = request.mix;
    this.change(request.mix, request.fade);
  }

  get hasEnded(): boolean {
    if (this.#state === 'playing') return !this.#playing?.howl.playing(this.#playing.id);
    return this.#state === 'ended' || (!this.waits && performance.now() - this.#askedAt > LATE_MS);
  }

  get isFading(): boolean {
    return this.#state === 'playing' && this.#level !== this.#mix.volume;
  }

  describe(): Playing {
    const { sound, voice } = this;
    const start = { sound, mix: this.#mix, loop: this.#loop, fade: 0 };
    const request: StartRequest = voice === undefined ? { type: 'music', ...start } : { type: 'play', voice, ...start };
    return { request, heard: this.#playing?.howl.seek(this.#playing.id) ?? 0 };
  }

  /** Starts it, or carries on from `hold`. */
  play(howl: Howl): void {
    if (this.#state === 'paused') howl.play(this.#playing?.id);
    else if (this.#state === 'waiting') {
      // Without a sprite's name, Howler would resume a paused playing of the same sound.
      const id = howl.play('__default');
      this.#playing = { howl, id };
      if (this.#loop) howl.loop(true, id);
    } else return;
    this.#state = 'playing';
    this.#apply(this.#mix);
  }

  /** Goes silent until `play`, or for good if it is not one that waits. */
  hold(): void {
    if (this.#state !== 'playing' || !this.#playing) return;
    if (this.waits && !this.isStopping && !this.hasEnded) {
      const { howl, id } = this.#playing;
      howl.pause(id);
      // A loop's position runs past its end when Howler's timer is late, and it would then never resume.
      howl.seek(howl.seek(id) % howl.duration(), id);
      this.#state = 'paused';
    } else this.stop(0);
  }

  /** Stops, to start from the beginning at the next `play` if it is a loop. */
  rewind(): void {
    if (this.#state === 'waiting' && this.waits) return;
    const isKept = this.#loop && !this.isStopping && this.#state !== 'ended';
    this.stop(0);
    if (isKept) this.#state = 'waiting';
  }

  change(mix: Partial<VoiceMix>, fade: number): void {
    if (this.isStopping) return;
    const isNewVolume = mix.volume !== undefined && (mix.volume !== this.#mix.volume || this.#speed === 0);
    this.#mix = { ...this.#mix, ...mix };
    if (fade === 0 && mix.volume !== undefined) this.#level = mix.volume;
    else if (isNewVolume) this.#speed = Math.abs(this.#mix.volume - this.#level) / fade;
    this.#apply(mix);
  }

  stop(fade: number): void {
    if (fade > 0 && this.#state === 'playing' && this.#level > 0) {
      this.change({ volume: 0 }, fade);
      this.isStopping = true;
      return;
    }
    this.#playing?.howl.stop(this.#playing.id);
    this.#playing = undefined;
    this.#state = 'ended';
  }

  /** Moves a fade on. */
  advance(seconds: number): void {
    if (!this.isFading) return;
    const gap = this.#mix.volume - this.#level;
    const step = this.#speed * seconds;
    this.#level = Math.abs(gap) <= step ? this.#mix.volume : this.#level + Math.sign(gap) * step;
    this.#apply({});
    if (this.isStopping && this.#level === 0) this.stop(0);
  }

  #apply({ pitch, pan }: Partial<VoiceMix>): void {
    if (this.#state !== 'playing' || !this.#playing) return;
    const { howl, id } = this.#playing;
    if (pan !== undefined) howl.stereo(pan, id);
    if (pitch !== undefined && pitch !== howl.rate(id)) howl.rate(pitch, id);
    howl.volume(this.#level, id);
  }
}
