import type { EffectName } from './effects.ts';
import type { Score } from './notation.ts';

/** What a sound is made from. */
export type Recipe =
  | { kind: 'effect'; effect: EffectName; seed: string | undefined }
  | { kind: 'tune'; score: Score }
  | { kind: 'file'; blob: Blob; format: string };

/** A sound as plain data. Two with the same `key` sound the same. */
export interface SoundData {
  key: string;
  name: string;
  recipe: Recipe;
}

/** How a voice sounds. */
export interface Mix {
  volume: number;
  pitch: number;
  pan: number;
}

/** What a game asks of the speakers, as plain data that `postMessage` can carry. */
export type SoundRequest =
  | { type: 'play'; voice: number; sound: SoundData; mix: Mix; loop: boolean; fade: number }
  | { type: 'music'; sound: SoundData | undefined; mix: Mix; loop: boolean; fade: number }
  | { type: 'change'; voice: number; mix: Partial<Mix>; fade: number }
  | { type: 'stop'; voice?: number; key?: string; fade: number }
  | { type: 'master'; volume: number; muted: boolean };

/** @internal What `#host/speaker` supplies. */
export interface Speaker {
  /** Says that sounds are on their way, so that the first gesture is not missed. */
  prepare(): void;
  /** `game` is the one that asks. `'fed'` is one that runs elsewhere, and undefined one that is not made yet. */
  send(request: SoundRequest, game: object | 'fed' | undefined): void;
}
