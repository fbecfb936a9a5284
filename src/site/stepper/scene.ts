import type { Box, Point, Surface } from 'calque';
import type { Step } from 'calque/classroom';
import { language } from '../shell/language.ts';
import type { CodeLine, Program } from './programs/program.ts';

/** Picks the words of the page's language. Pseudocode reads best with its two versions side by side. */
export const say = (en: string, fr: string): string => (language() === 'fr' ? fr : en);

/** The choices of steps a second. */
export const SPEEDS = [1, 3, 10, 30, 100, 300];

/** What the student has set. It is kept in the address, so it can be sent as a link. */
export interface Settings {
  points: Point[];
  algorithm: string;
  /** The algorithm to compare with, if any. */
  other?: string;
  /** Left out, each algorithm breaks ties as its definition does. */
  tie?: 'step' | 'stay';
  yUp?: boolean;
  /** Opaque where there is a wall. The student can draw on it. */
  walls?: Surface;
  /** The index of the step on show; `Infinity` is the last. */
  position: number;
  /** Steps a second. */
  speed: number;
}

export interface Algorithm<S extends Step = Step> {
  id: string;
  name: string;
  /** How it works, in a sentence or two. */
  idea: string;
  hasTies?: boolean;
  listing(settings: Settings): CodeLine[];
  program(settings: Settings): Program;
  run(settings: Settings): Iterable<S>;
  /** The variables that have a column in the table. */
  columns?: string[];
}

/** A run, and how far it has got. */
export interface Moment<S extends Step = Step> {
  algorithm: Algorithm<S>;
  steps: S[];
  position: number;
  other?: { algorithm: Algorithm<S>; steps: S[] };
}

/** What a scene draws over the grid, in pixel coordinates. */
export interface Overlay {
  /** SVG paths, by their class in board.css. */
  paths: Record<string, string>;
  labels?: (Point & { text: string; kind: string })[];
}

/** A family of algorithms that draw the same thing. */
export interface Scene<S extends Step = Step> {
  /** The pixels of the grid. */
  bounds: Box;
  algorithms: Algorithm<S>[];
  /** A letter for each point. */
  letters: string;
  /** Left out, there is a point for every letter. */
  fewestPoints?: number;
  /** The other points follow the first, as a circle's rim follows its centre. */
  firstCarries?: boolean;
  presets: { name: string; settings(): Partial<Settings> }[];
  overlay(settings: Settings, moment: Moment<S>): Overlay;
  /** Entries of the key for what `overlay` draws: a class and its meaning. */
  key: [kind: string, meaning: string][];
  /** The panel beside the code. */
  panel(moment: Moment<S>): Element[];
  /** What is worth noticing at this step. */
  remark?(moment: Moment<S>, settings: Settings): string;
}

export const toPoints = (...pairs: number[][]): Point[] => pairs.map(([x, y]) => ({ x, y }));
