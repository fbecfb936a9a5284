import { clamp, type Surface } from 'calque';
import { History } from '../ui/history.ts';
import { celSurface, type DrawingObstacle, drawingObstacle, withCelSurface } from './file/cels.ts';
import { clipAt } from './file/clips.ts';
import { CelPreview } from './file/compose.ts';
import type { SpriteDocument } from './file/document.ts';
import { FramePictures } from './file/frame-pictures.ts';

/** The positions of a layer and of a frame. */
export interface SpritePlace {
  layer: number;
  frame: number;
}

export interface OnionSkin {
  isOn: boolean;
  /** How many frames show, on each side of the current one. */
  before: number;
  after: number;
}

export type EditingChange = 'sprite' | 'place' | 'onionSkin';

/** Undo goes back to where the edit was made, so that it is seen. */
interface Step {
  sprite: SpriteDocument;
  before: SpritePlace;
  after: SpritePlace;
}

/** About how much memory `next` does not share with `last`. */
function addedBytes(last: SpriteDocument, next: SpriteDocument): number {
  const kept = new Set(last.frames);
  const changed = next.frames.filter((frame) => !kept.has(frame));
  const images = new Set(changed.flatMap(({ cels }) => [...cels.values()].map(({ image }) => image)));
  for (const { cels } of last.frames) for (const { image } of cels.values()) images.delete(image);
  return [...images].reduce((sum, { bytes }) => sum + bytes.length, 0);
}

/** A sprite that is being edited. The canvas, the tools and the panels all change it here, and listen here. */
export class Editing {
  readonly #history: History<Step>;
  readonly #accepts: (sprite: SpriteDocument) => boolean;
  readonly #pictures = new FramePictures();
  readonly #listeners: ((change: EditingChange) => void)[] = [];
  readonly #finishers: (() => void)[] = [];
  #place: SpritePlace;
  #onionSkin: OnionSkin = { isOn: false, before: 1, after: 1 };

  /** `accepts` may refuse an edit that the file cannot hold. */
  constructor(sprite: SpriteDocument, accepts: (sprite: SpriteDocument) => boolean = () => true) {
    const topmost = sprite.layers.findLastIndex((_, layer) => !drawingObstacle(sprite, layer));
    this.#place = { layer: Math.max(topmost, 0), frame: 0 };
    this.#history = new History({ sprite, before: this.#place, after: this.#place });
    this.#accepts = accepts;
  }

  get sprite(): SpriteDocument {
    return this.#history.state.sprite;
  }

  get layer(): number {
    return this.#place.layer;
  }

  get frame(): number {
    return this.#place.frame;
  }

  get onionSkin(): OnionSkin {
    return this.#onionSkin;
  }

  set onionSkin(settings: OnionSkin) {
    this.#onionSkin = settings;
    this.#tell('onionSkin');
  }

  /** What the onion skin shows of the current clip, the furthest frame first. An earlier one has a negative distance. */
  get onionFrames(): { frame: number; distance: number }[] {
    const { isOn, before, after } = this.#onionSkin;
    const { from = 0, to = Infinity } = clipAt(this.sprite, this.frame) ?? {};
    return this.sprite.frames
      .map((_, frame) => ({ frame, distance: frame - this.frame }))
      .filter(({ frame }) => frame >= from && frame <= to)
      .filter(({ distance }) => isOn && distance !== 0 && distance >= -before && distance <= after)
      .sort((a, b) => Math.abs(b.distance) - Math.abs(a.distance));
  }

  /** Why nobody can draw on the current layer, if that is so. */
  get obstacle(): DrawingObstacle | undefined {
    return drawingObstacle(this.sprite, this.layer);
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** A frame with its visible layers. The surface is shared: do not draw on it. */
  picture(frame = this.frame): Surface {
    return this.#pictures.get(this.sprite, frame);
  }

  /** A new surface with the current cel's pixels. Draw on it, then give it to `setCel`. */
  celSurface(): Surface {
    return celSurface(this.sprite, this.layer, this.frame);
  }

  /** Shows the current frame during a stroke. */
  celPreview(): CelPreview {
    return new CelPreview(this.sprite, this.layer, this.frame, this.picture());
  }

  setCel(pixels: Surface): void {
    this.edit(withCelSurface(this.sprite, this.layer, this.frame, pixels));
  }

  /** Makes `sprite` the document, as one step to undo, and may go to another layer or frame. */
  edit(sprite: SpriteDocument, { mergeKey, ...place }: Partial<SpritePlace> & { mergeKey?: string } = {}): void {
    if (sprite === this.sprite || !this.#accepts(sprite)) return;
    const step = { sprite, before: this.#place, after: { ...this.#place, ...place } };
    this.#history.push(step, { mergeKey, bytes: addedBytes(this.sprite, sprite) });
    this.#moveTo(step.after, 'sprite');
  }

  goTo(place: Partial<SpritePlace>): void {
    const { layer = this.layer, frame = this.frame } = place;
    if (layer === this.layer && frame === this.frame) return;
    this.finish();
    this.#moveTo({ layer, frame }, 'place');
  }

  undo(): void {
    if (!this.canUndo) return;
    const { before } = this.#history.state;
    this.#history.undo();
    this.#moveTo(before, 'sprite');
  }

  redo(): void {
    if (!this.canRedo) return;
    this.#history.redo();
    this.#moveTo(this.#history.state.after, 'sprite');
  }

  onChange(listener: (change: EditingChange) => void): void {
    this.#listeners.push(listener);
  }

  /** A tool with unfinished work, such as a selection that floats, puts it in the document when this is called. */
  onFinish(finisher: () => void): void {
    this.#finishers.push(finisher);
  }

  /** Called before going to another layer or frame, and before a panel edits or exports the sprite. */
  finish(): void {
    for (const finisher of this.#finishers) finisher();
  }

  #moveTo({ layer, frame }: SpritePlace, change: EditingChange): void {
    const { layers, frames } = this.sprite;
    this.#place = { layer: clamp(layer, 0, layers.length - 1), frame: clamp(frame, 0, frames.length - 1) };
    this.#tell(change);
  }

  #tell(change: EditingChange): void {
    for (const listener of this.#listeners) listener(change);
  }
}
