import { fadeOf, mixOf, send } from './dispatch.ts';

/** How a sound ends. */
export interface FadeOptions {
  /** How long the volume takes to reach its new level, in seconds. */
  fade?: number;
}

/** The volume, pitch and pan of a sound. A value that is out of range counts as the nearest allowed value. */
export interface VoiceOptions extends FadeOptions {
  /** From 0 to 1, the default. */
  volume?: number;
  /** 2 is an octave higher and twice as fast. From 1/8 to 8; the default is 1. */
  pitch?: number;
  /** From −1, left, to 1, right. The default is 0. */
  pan?: number;
}

/** A sound while it plays, as `sound.play()` returns it. Once it has ended, its methods do nothing. */
export class Voice {
  readonly #id: number;

  /** @internal */
  constructor(id: number) {
    this.#id = id;
  }

  /** Changes the volume, the pitch or the pan while it plays. */
  set(options: VoiceOptions): void {
    const fade = fadeOf('voice.set', options, 0, ['volume', 'pitch', 'pan']);
    send({ type: 'change', voice: this.#id, mix: mixOf('voice.set', options), fade });
  }

  /** Ends it, at once or with a fade. */
  stop(options: FadeOptions = {}): void {
    send({ type: 'stop', voice: this.#id, fade: fadeOf('voice.stop', options) });
  }
}
