import type { EffectName } from './effects.ts';
import type { Score } from './notation.ts';

/** @internal What a sound is made from. */
export type Recipe =
  | { kind: 'effect'; effect: EffectName; seed: string | undefined }
  | { kind: 'tune'; score: Score }
  | { kind: 'file'; blob: Blob; format: string };

/** A sound as plain data. Two with the same `key` sound the same. */
export interface SoundData {
  /** Identifies what it is made from. */
  key: string;
  /** The same as `Sound.name`. */
  name: string;
  /** @internal */
  recipe: Recipe;
}

/** How a voice sounds. */
export interface VoiceMix {
  /** From 0 to 1. */
  volume: number;
  /** A factor of speed: 2 is an octave higher. */
  pitch: number;
  /** From −1, left, to 1, right. */
  pan: number;
}

/** What a game asks of the speakers, as plain data that `postMessage` can carry. */
export type SoundRequest =
  | { type: 'play'; voice: number; sound: SoundData; mix: VoiceMix; loop: boolean; fade: number }
  | { type: 'music'; sound: SoundData | undefined; mix: VoiceMix; loop: boolean; fade: number }
  | { type: 'change'; voice: number; mix: Partial<VoiceMix>; fade: number }
  | { type: 'stop'; voice?: number; key?: string; fade: number }
  | { type: 'master'; volume: number; muted: boolean };

/** @internal What `#host/speaker` supplies. */
export interface Speaker {
  /** Says that sounds are on their way, so that the first gesture is not missed. */
  prepare(): void;
  /** `game` is the one that asks. `'fed'` is one that runs elsewhere, and undefined one that is not made yet. */
  send(request: SoundRequest, game: object | 'fed' | undefined): void;
}
