import { speaker } from '#host/speaker';
import { checkBoolean, checkFunction, fraction, knownOptions, oneOf } from '../../checks/values.ts';
import { hashSeed, type Seed } from '../../math/seed.ts';
import {
  fadeOf,
  feedListeners,
  listeners,
  master,
  mixOf,
  type PlayedSound,
  played,
  send,
  sendMaster,
  soundSettings,
} from './dispatch.ts';
import { type EffectName, effectNames } from './effects.ts';
import { readTune, type TuneOptions, type TunePart } from './notation.ts';
import { renderWav } from './render.ts';
import type { SoundData, SoundRequest, VoiceMix } from './request.ts';
import { type FadeOptions, Voice, type VoiceOptions } from './voice.ts';
import { withFiles } from './with-files.ts';

/** How a sound starts. */
export interface SoundOptions extends VoiceOptions {
  /** Repeats until it is stopped. The default is false, and true for music. */
  loop?: boolean;
}

const MUSIC_FADE = 0.5;
const PLAIN: VoiceMix = { volume: 1, pitch: 1, pan: 0 };
let lastVoice = 0;

function startOf(
  call: string,
  options: SoundOptions,
  isMusic: boolean,
): { mix: VoiceMix; loop: boolean; fade: number } {
  const fade = fadeOf(call, options, isMusic ? MUSIC_FADE : 0, ['volume', 'pitch', 'pan', 'loop']);
  const { loop = isMusic } = options;
  checkBoolean(call, 'loop', loop);
  return { mix: { ...PLAIN, ...mixOf(call, options) }, loop, fade };
}

/** An effect or a piece of music, from `Sound.effect`, `Sound.tune` or `loadSound`. */
export class Sound {
  /** What `Sound.played` calls it. */
  readonly name: string;
  /** The reason why its file could not be read, if that happened. The sound is then silent. */
  readonly error: Error | undefined;
  readonly #data: SoundData | undefined;

  /** @internal */
  constructor(name: string, content: Omit<SoundData, 'name'> | Error) {
    if (!content) throw new TypeError('new Sound: use Sound.effect(name), Sound.tune(notes) or loadSound(source).');
    this.name = name;
    if (content instanceof Error) this.error = content;
    else this.#data = { name, ...content };
    speaker.prepare();
  }

  /**
   * Makes a sound effect, with no file. Each `seed` gives a different sound of the same kind.
   * @example
   * const coin = Sound.effect('coin');
   * coin.play({ volume: 0.5 });
   */
  static effect(name: EffectName, options: { seed?: Seed } = {}): Sound {
    oneOf('Sound.effect', 'name', name, effectNames());
    knownOptions('Sound.effect', options, ['seed']);
    const seed = options.seed === undefined ? undefined : String(hashSeed('Sound.effect', options.seed, 0));
    return new Sound(name, { key: `${name} ${seed}`, recipe: { kind: 'effect', effect: name, seed } });
  }

  /**
   * Makes a tune typed as notes, such as `'C4 E4 G4:2'` or `'do ré mi'`, or several parts that play together.
   * @example
   * Sound.tune('C4 E4 G4:2', { tempo: 140 }).play();
   */
  static tune(notes: string | readonly (string | TunePart)[], options: TuneOptions = {}): Sound {
    const score = readTune(notes, options);
    const text = JSON.stringify([notes, options]);
    const key = `tune ${hashSeed('Sound.tune', text, 0)} ${hashSeed('Sound.tune', text, 1)}`;
    return new Sound(options.name ?? 'tune', { key, recipe: { kind: 'tune', score } });
  }

  /** Whether everything is silenced. The browser remembers it. */
  static get muted(): boolean {
    return soundSettings().data.muted;
  }

  static set muted(muted: boolean) {
    checkBoolean('Sound.muted', 'muted', muted);
    const settings = soundSettings();
    if (settings.data.muted === muted) return;
    settings.data.muted = muted;
    settings.write();
    sendMaster();
  }

  /** The volume of everything, from 0 to 1. */
  static get volume(): number {
    return master.volume;
  }

  static set volume(volume: number) {
    master.volume = fraction('Sound.volume', 'volume', volume);
    sendMaster();
  }

  /**
   * For tests: the last 1,000 sounds that the game played, oldest first, even if nobody could hear them. Set its
   * `length` to 0 to empty it.
   */
  static get played(): PlayedSound[] {
    return played;
  }

  /** Ends the music, with a fade of half a second unless told otherwise. */
  static stopMusic(options: FadeOptions = {}): void {
    const fade = fadeOf('Sound.stopMusic', options, MUSIC_FADE);
    send({ type: 'music', sound: undefined, mix: PLAIN, loop: false, fade });
  }

  /** Ends all the game's sounds, and its music. */
  static stopAll(options: FadeOptions = {}): void {
    send({ type: 'stop', fade: fadeOf('Sound.stopAll', options) });
  }

  /**
   * Calls a function with each sound request, so that a worker can pass its sounds to the page. Returns a function that
   * cancels this. With `asFiles`, effects and tunes are computed here and sent as WAV files, so they never slow the
   * page down.
   */
  static onRequest(call: (request: SoundRequest) => void, options: { asFiles?: boolean } = {}): () => void {
    checkFunction('Sound.onRequest', 'call', call);
    knownOptions('Sound.onRequest', options, ['asFiles']);
    const listener = { call: options.asFiles ? withFiles(call) : call };
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  /**
   * Plays, in this page, a request that came from `onRequest` elsewhere. `{ type: 'stop', fade: 0 }` ends all such
   * sounds.
   */
  static feed(request: SoundRequest): void {
    oneOf('Sound.feed', 'request.type', request?.type, ['play', 'music', 'change', 'stop', 'master']);
    // A worker's mute starts off, and must not undo the one that this page remembers.
    const muted = Sound.muted || (request.type === 'master' && request.muted);
    sendMaster();
    const fed = request.type === 'master' ? { ...request, muted } : request;
    for (const listener of feedListeners) listener(fed);
    speaker.send(fed, 'fed');
  }

  /** Plays it, over whatever is playing already. */
  play(options: SoundOptions = {}): Voice {
    const start = startOf('sound.play', options, false);
    const voice = ++lastVoice;
    if (this.#data) send({ type: 'play', voice, sound: this.#data, ...start });
    return new Voice(voice);
  }

  /**
   * Plays it as the music. It loops, and fades in while the previous music fades out. If it is already the music, it
   * simply continues.
   */
  playMusic(options: SoundOptions = {}): void {
    send({ type: 'music', sound: this.#data, ...startOf('sound.playMusic', options, true) });
  }

  /** Stops this sound, however many times it is playing. */
  stop(options: FadeOptions = {}): void {
    const fade = fadeOf('sound.stop', options);
    if (this.#data) send({ type: 'stop', key: this.#data.key, fade });
  }

  /** An effect or a tune as a WAV file: one channel, 16 bits, 44,100 samples a second. */
  toWav(): Uint8Array {
    const recipe = this.#data?.recipe;
    if (recipe && recipe.kind !== 'file') return renderWav(recipe);
    throw new TypeError(`sound.toWav: ${this.name} comes from a file. Only effects and tunes can be written.`);
  }
}
