// What the tool is asked, and what it answers. Both are plain data, which can cross to a worker and back.

/** The most lines in a history, and the most characters in a name. */
export const MAX_HISTORY = 120;
export const MAX_NAME = 80;

export interface PixelQuestion {
  /** By default, the middle of the screen. */
  x?: number;
  y?: number;
  /** How many of the frame's calls the picture shows. By default, all. */
  upTo?: number;
}

export interface SourceLine {
  path: string;
  line: number;
}

export const LAYER_ROLES = ['background', 'main', 'foreground', 'added', 'map', 'frozen', 'transition'] as const;
export const CALL_KINDS = ['background', 'picture', 'sheet', 'call', 'direct', 'opacity', 'skipped'] as const;

/** An entity. `place` counts from 1 in its layer or its group. */
export interface EntityName {
  name: string;
  tags: string;
  place: number;
}

/** One thing that was done to make the frame. */
export interface CallReport {
  /** Its place among the frame's calls, from 1. */
  number: number;
  /** A `sheet` was drawn by itself first: a layer that blends, or a frozen scene. `opacity` is a group that fades. */
  kind: (typeof CALL_KINDS)[number];
  /** The drawing call, such as `fillRect`. */
  name: string;
  layer: { role: (typeof LAYER_ROLES)[number]; place: number };
  /** The outermost groups, then the entity that drew. */
  entities: EntityName[];
  /** The line of the call itself, or else the one that added the entity or the layer. */
  source?: SourceLine;
  isSourceOfCall: boolean;
}

/** One line of a pixel's history. Colours are numbers, 0xTTRRGGBB. */
export interface PixelChange extends CallReport {
  /** 0 on the screen. The changes to a sheet are 1 deeper, and come just before the change that shows that sheet. */
  depth: number;
  before: number;
  /** The colour that was brought, and the same after the layer's haze, tint and opacity. */
  paint?: number;
  hazed?: number;
  blend: string;
  after: number;
  /** How many changes a `skipped` line stands for. */
  count?: number;
}

export interface PixelReport {
  x: number;
  y: number;
  width: number;
  height: number;
  history: PixelChange[];
  /** How many calls make the frame. */
  calls: number;
  /** The last call that the picture shows, and whether it drew on a sheet rather than on the screen. */
  shown: CallReport;
  isOnSheet: boolean;
  /** The picture, four bytes to a pixel. */
  pixels: ArrayBuffer;
  /** False if the frame came out differently when it was drawn again. */
  repeats: boolean;
}
