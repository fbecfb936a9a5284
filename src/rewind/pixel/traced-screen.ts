import * as hidden from '../../basics/hidden.ts';
import type { Blender } from '../../pixels/blend-modes.ts';
import type { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import type { View } from '../../pixels/view.ts';
import type { Wash } from '../../pixels/wash.ts';
import type { Entity } from '../../stage/entity.ts';
import type { EntityList } from '../../stage/entity-list.ts';
import type { PlacedPicture } from '../../stage/erasing/placed-picture.ts';
import type { Layer } from '../../stage/layer.ts';
import type { Renderer } from '../../stage/renderer.ts';
import type { Stage } from '../../stage/stage.ts';
import type { CallReport } from './report.ts';

export type PicturePlacing = Parameters<PlacedPicture['place']>;

/** An entity that is drawing, inside the groups of `outer`. `after` is how many calls came before it. */
export interface Drawer {
  entity: Entity;
  list: EntityList;
  outer: Drawer | undefined;
  after: number;
}

export interface TracedCall {
  number: number;
  kind: CallReport['kind'];
  /** The member of `Surface`, if it went through one. */
  name: string;
  buffer: PixelBuffer;
  stage: Stage;
  layer: Layer;
  drawer: Drawer | undefined;
  /** For a layer's picture, how it lies on the screen. */
  placing?: PicturePlacing;
  /** The sheet that it takes its colours from, if it does. */
  shows?: PixelBuffer;
  blender?: Blender;
  wash?: Wash;
  isUnannounced?: boolean;
}

/** Hears of a frame's calls. `open` comes before any pixel changes, while the caller is still on the stack. */
export interface Watcher {
  /** Whether entities draw with no haze, tint or layer's opacity. */
  isUnwashed?: boolean;
  open?(call: TracedCall): void;
  /** The call may be about to change this rectangle. */
  write?(call: TracedCall, left: number, top: number, right: number, bottom: number): void;
  close?(call: TracedCall): void;
  /** No call is open, but an entity that holds the screen's array may have written to it. */
  between?(call: TracedCall): void;
}

export function roleOf(stage: Stage, layer: Layer): CallReport['layer']['role'] {
  for (const role of ['background', 'main', 'foreground'] as const) if (stage[role] === layer) return role;
  if (stage.layers.includes(layer)) return layer[hidden.driver] ? 'map' : 'added';
  return layer[hidden.picture] ? 'frozen' : 'transition';
}

/** A screen that is being drawn: the stage's own, or that of a layer that blends. It cuts the writes into calls. */
export class TracedScreen {
  readonly renderer: Renderer;
  readonly buffer: PixelBuffer;
  /** The screen of the scene that a transition is drawing over this one. */
  leaving: PixelBuffer | undefined;
  readonly #stage: Stage;
  readonly #parts: { picture: PlacedPicture; placing: PicturePlacing; layer: Layer }[];
  readonly #watcher: Watcher;
  readonly #counter: { calls: number };
  #level = 0;
  #drawer: Drawer | undefined;
  #method: { name: string; isGetter: boolean; view: View } | undefined;
  #call: TracedCall | undefined;
  /** The method whose writes go to the open call. */
  #caller: object | undefined;
  #paint: Pick<TracedCall, 'blender' | 'wash'> | undefined;

  constructor(
    stage: Stage,
    renderer: Renderer,
    parts: { picture: PlacedPicture; placing: PicturePlacing; layer: Layer }[],
    watcher: Watcher,
    counter: { calls: number },
  ) {
    this.#stage = stage;
    this.renderer = renderer;
    this.buffer = renderer.screen[hidden.buffer];
    this.#parts = parts;
    this.#watcher = watcher;
    this.#counter = counter;
    const { words, width, height } = this.buffer;
    words.fill(0);
    this.buffer.noteChange(0, 0, width, height);
    if (parts.length === 0) this.#whole({ kind: 'background' }, () => {});
  }

  get #layer(): Layer {
    return this.#parts[this.#level - 1]?.layer ?? this.#stage.background;
  }

  get role(): CallReport['layer']['role'] {
    return roleOf(this.#stage, this.#layer);
  }

  /** The innermost method, unless it has only changed the view for a function, as `withClip` does. */
  get #drawingMethod(): { name: string; isGetter: boolean } | undefined {
    return this.#method?.view === this.renderer.screen[hidden.view] ? this.#method : undefined;
  }

  /** Adds the layers' pictures, until the sheet holds this many. */
  raise(level: number): void {
    while (this.#level < level) {
      const { picture, placing, layer } = this.#parts[this.#level++];
      const [source, , , wash, blender] = placing;
      const isSheet = this.renderer.shots.get(layer)?.isApart || this.role === 'frozen';
      const kind = isSheet ? 'sheet' : this.role === 'background' ? 'background' : 'picture';
      if (!source && this.#level > 1) continue;
      this.#whole({ kind, placing, wash, blender, shows: isSheet ? source : undefined }, () =>
        picture.draw(0, 0, this.buffer.width, this.buffer.height),
      );
    }
  }

  finish(): void {
    this.raise(this.#parts.length);
  }

  asEntity(entity: Entity, list: EntityList, draw: () => void): void {
    const [outer, method] = [this.#drawer, this.#method];
    this.#settle();
    this.#drawer = { entity, list, outer, after: this.#counter.calls };
    this.#method = undefined;
    try {
      draw();
    } finally {
      this.#settle();
      this.#drawer = outer;
      this.#method = method;
    }
  }

  asMethod(name: string, isGetter: boolean, run: () => unknown): unknown {
    const outer = this.#method;
    const method = { name, isGetter, view: this.renderer.screen[hidden.view] };
    // A paint function may read the screen in the middle of a call.
    if (!this.#drawingMethod && this.#call?.kind !== 'direct') this.#close();
    this.#method = method;
    try {
      return run();
    } finally {
      this.#method = outer;
      // The writes through `words` come after its getter.
      if (this.#caller === method && !isGetter) this.#close();
    }
  }

  /** Outside any method, each shape is a call of its own. */
  beginShape(): void {
    if (!this.#drawingMethod) this.#close();
  }

  /** A shape says this before its first write, and a blit after it. */
  paintWith(blender: Blender, wash: Wash | undefined): void {
    if (this.#call && this.#caller === this.#drawingMethod) Object.assign(this.#call, { blender, wash });
    else this.#paint = { blender, wash };
  }

  write(left: number, top: number, right: number, bottom: number): void {
    const method = this.#drawingMethod;
    // A loop may ask for `words` at every pixel.
    const goesOn = this.#caller === method || (method?.isGetter && this.#call?.kind === 'direct');
    if (!this.#call || !goesOn) {
      const paint = method?.isGetter ? undefined : this.#paint;
      this.#open({
        kind: method?.isGetter ? 'direct' : 'call',
        name: method?.name ?? '',
        shows: this.leaving,
        ...paint,
      });
      this.#caller = method;
    }
    this.#watcher.write?.(this.#call as TracedCall, left, top, right, bottom);
  }

  /** A group mixes what its children drew with what was there before. */
  fade(mix: () => void): void {
    this.#whole({ kind: 'opacity' }, mix);
  }

  #whole(details: Partial<TracedCall>, draw: () => void): void {
    const call = this.#open(details);
    this.#watcher.write?.(call, 0, 0, this.buffer.width, this.buffer.height);
    draw();
    this.#close();
  }

  #describe(details: Partial<TracedCall>): TracedCall {
    const [number, stage, layer, drawer] = [this.#counter.calls, this.#stage, this.#layer, this.#drawer];
    return { number, kind: 'direct', name: '', buffer: this.buffer, stage, layer, drawer, ...details };
  }

  #open(details: Partial<TracedCall>): TracedCall {
    this.#settle();
    this.#counter.calls++;
    this.#call = this.#describe(details);
    this.#watcher.open?.(this.#call);
    return this.#call;
  }

  #settle(): void {
    this.#close();
    if (this.buffer.exposed && this.#drawer)
      this.#watcher.between?.(this.#describe({ name: 'words', isUnannounced: true }));
  }

  #close(): void {
    if (this.#call) this.#watcher.close?.(this.#call);
    this.#call = this.#caller = this.#paint = undefined;
  }
}
