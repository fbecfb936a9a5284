import type { Input, Particles, Physics, Point, Stage, Tilemap } from 'calque';
import type { makeSounds } from './sounds.ts';
import type { Texts } from './texts.ts';

export const HEARTS = 4;

export interface Progress {
  phase: 'title' | 'playing' | 'won' | 'lost';
  /** From 0. */
  level: number;
  hearts: number;
  fireflies: number;
  seconds: number;
}

/** What lasts from scene to scene. */
export interface Session {
  input: Input;
  progress: Progress;
  sounds: ReturnType<typeof makeSounds>;
  texts: Texts;
}

/** What the things in one level share. */
export interface World extends Session {
  stage: Stage;
  map: Tilemap;
  physics: Physics;
  dust: Particles;
  sparks: Particles;
  spray: Particles;
  /** Where the hero comes back after a fall. */
  checkpoint: Point;
  /** What a sign or a beacon is saying in this step. */
  message: string;
  win(): void;
  lose(): void;
}
