import { fadeOf, mixOf, send } from './dispatch.ts';

/** How a sound ends. */
export interface FadeOptions {
  /** The seconds that the volume takes to get there. */
  fade?: number;
}

/** How a sound sounds. Values out of range count as the nearest in range. */
export interface VoiceOptions extends FadeOptions {
  /** From 0 to 1, the default. */
  volume?: number;
  /** 2 is an octave higher and twice as fast. From 1/8 to 8; the default is 1. */
  pitch?: number;
  /** From −1, left, to 1, right. The default is 0. */
  pan?: number;
}

/** One playing of a sound, as `sound.play()` returns it. Once it has ended, its methods do nothing. */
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
