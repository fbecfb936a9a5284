// Draws a frame as a painter would, each layer whole and in turn, and tells a watcher of every call. The stage's own
// renderer does the work, and only its eraser is replaced. The screens then get their pixels back, so the eraser, which
// has heard nothing, goes on as if this frame had never been drawn.
//
// A call is found by its writes, which every drawing function announces. So a new one needs no change here.
import * as hidden from '../../basics/hidden.ts';
import { SceneStage } from '../../game/scenes/scene-stage.ts';
import type { Blender } from '../../pixels/blend-modes.ts';
import type { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { RunWriter } from '../../pixels/run-writer.ts';
import { View } from '../../pixels/view.ts';
import type { Wash } from '../../pixels/wash.ts';
import type { Entity } from '../../stage/entity.ts';
import { EntityList } from '../../stage/entity-list.ts';
import { Eraser } from '../../stage/erasing/eraser.ts';
import { PlacedPicture } from '../../stage/erasing/placed-picture.ts';
import { Fade } from '../../stage/groups/fade.ts';
import type { Layer } from '../../stage/layer.ts';
import { Renderer } from '../../stage/renderer.ts';
import { Stage } from '../../stage/stage.ts';
import { Surface } from '../../surface/surface.ts';
import { Patches } from './patches.ts';
import { type PicturePlacing, TracedScreen, type Watcher } from './traced-screen.ts';

/** A function of its own, so that a stack shows where an entity's code starts. */
export function drawEntity(entity: Entity, screen: Surface): void {
  entity.draw(screen);
}

class FrameWalk {
  readonly patches = new Patches();
  readonly kept = new Map<PixelBuffer, Uint32Array>();
  readonly #watcher: Watcher;
  readonly #counter = { calls: 0 };
  readonly #placings = new Map<PlacedPicture, PicturePlacing>();
  readonly #stages: Stage[] = [];
  readonly #renders: { renderer: Renderer; layers: readonly Layer[] }[] = [];
  /** Those being drawn. The last is the one that the calls go to. */
  readonly #sheets: TracedScreen[] = [];
  /** Above 0 while an entity renders a stage of its own, which to this frame is only a picture. */
  #aside = 0;

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
    this.#followStages();
    this.#replaceEraser();
    this.#followEntities();
    this.#followCalls();
  }

  get #sheet(): TracedScreen | undefined {
    return this.#aside > 0 ? undefined : this.#sheets.at(-1);
  }

  /** Runs `around` in place of a method, unless the walk stands aside. */
  #wrap<Owner extends object, Args extends unknown[]>(
    owner: Owner,
    name: string,
    around: (self: Owner, proceed: () => unknown, ...args: Args) => unknown,
    part: 'value' | 'get' = 'value',
  ): void {
    const isAside = (): boolean => this.#aside > 0;
    this.patches.part(
      owner,
      name,
      part,
      (original) =>
        function (this: Owner, ...args: unknown[]) {
          const proceed = (): unknown => Reflect.apply(original, this, args);
          return isAside() ? proceed() : around(this, proceed, ...(args as Args));
        },
    );
  }

  #followStages(): void {
    for (const owner of [Stage.prototype, SceneStage.prototype]) {
      this.#wrap(owner, 'render', (stage, proceed) => {
        const sheet = this.#sheet;
        const aside = sheet && sheet.role !== 'transition' ? 1 : 0;
        this.#aside += aside;
        try {
          return within(this.#stages, stage, proceed);
        } finally {
          this.#aside -= aside;
        }
      });
    }
    this.#wrap(Renderer.prototype, 'render', (renderer, proceed, layers: readonly Layer[]) =>
      within(this.#renders, { renderer, layers }, proceed),
    );
    this.#wrap(PlacedPicture.prototype, 'place', (picture, proceed, ...placing: PicturePlacing) => {
      this.#placings.set(picture, placing);
      return proceed();
    });
  }

  #replaceEraser(): void {
    this.#wrap(Eraser.prototype, 'beginFrame', (eraser, _, pictures: PlacedPicture[]) => this.#begin(eraser, pictures));
    this.#wrap(Eraser.prototype, 'beginLayer', (_eraser, _, level: number) => this.#sheet?.raise(level));
    this.#wrap(Eraser.prototype, 'endFrame', () => {
      const sheet = this.#sheets.pop();
      sheet?.finish();
      if (this.#sheet) this.#sheet.leaving = sheet?.buffer;
    });
    type Access = Parameters<Eraser['beforeAccess']>;
    this.#wrap(Eraser.prototype, 'beforeAccess', (eraser, proceed, ...[left, top, right, bottom, writes]: Access) => {
      const sheet = this.#sheet;
      if (sheet?.renderer.eraser !== eraser) proceed();
      else if (writes) sheet.write(left, top, right, bottom);
    });
  }

  #begin(eraser: Eraser, pictures: PlacedPicture[]): void {
    const { renderer: outer, layers } = this.#renders[this.#renders.length - 1];
    const apart = layers.map((layer) => outer.shots.get(layer)?.apart).find((each) => each?.eraser === eraser);
    const renderer = apart ?? outer;
    const parts = pictures.map((picture) => ({
      picture,
      placing: this.#placings.get(picture) as PicturePlacing,
      layer: layers.find((layer) => renderer.shots.get(layer)?.picture === picture) as Layer,
    }));
    const buffer = renderer.screen[hidden.buffer];
    if (!this.kept.has(buffer)) this.kept.set(buffer, buffer.words.slice());
    this.#sheets.push(
      new TracedScreen(this.#stages[this.#stages.length - 1], renderer, parts, this.#watcher, this.#counter),
    );
  }

  #followEntities(): void {
    type Arguments = Parameters<EntityList['draw']>;
    this.#wrap(EntityList.prototype, 'draw', (list, proceed, ...[screen, order]: Arguments) => {
      const sheet = this.#sheet;
      if (sheet?.renderer.screen !== screen) return proceed();
      for (const entity of order ? order(list.toArray()) : list.toArray()) {
        if (list.has(entity)) sheet.asEntity(entity, list, () => drawEntity(entity, screen));
      }
    });
    this.#wrap(Fade.prototype, 'end', (fade, proceed) =>
      this.#sheet?.buffer.guard === fade ? this.#sheet.fade(proceed) : proceed(),
    );
  }

  #followCalls(): void {
    for (const [name, { value, get }] of Object.entries(Object.getOwnPropertyDescriptors(Surface.prototype))) {
      if (name === 'constructor' || !(get || typeof value === 'function')) continue;
      const around = (surface: Surface, proceed: () => unknown): unknown =>
        this.#sheet?.renderer.screen === surface ? this.#sheet.asMethod(name, Boolean(get), proceed) : proceed();
      this.#wrap(Surface.prototype, name, around, get ? 'get' : 'value');
    }
    this.#wrap(RunWriter, 'open', (_, proceed, target: PixelBuffer) => {
      if (this.#sheet?.buffer === target) this.#sheet.beginShape();
      return proceed();
    });
    this.#wrap(View.prototype, 'washFor', (view, proceed, blender: Blender) => {
      const [sheet, wash] = [this.#sheet, proceed() as Wash | undefined];
      if (sheet?.renderer.screen[hidden.view] !== view) return wash;
      sheet.paintWith(blender, wash);
      return this.#watcher.isUnwashed ? undefined : wash;
    });
  }
}

function within<Item>(stack: Item[], item: Item, work: () => unknown): unknown {
  stack.push(item);
  try {
    return work();
  } finally {
    stack.pop();
  }
}

/** Draws the stage's frame for a watcher, and returns a copy of its pixels. */
export function walkFrame(stage: Stage, watcher: Watcher): Uint32Array<ArrayBuffer> {
  const { patches, kept } = new FrameWalk(watcher);
  try {
    // The class's own method, since the lookout would take this frame for one that the player saw.
    const screen: Surface = Object.getPrototypeOf(stage).render.call(stage);
    return screen[hidden.buffer].words.slice();
  } finally {
    patches.undo();
    for (const [buffer, words] of kept) {
      buffer.words.set(words);
      buffer.noteChange(0, 0, buffer.width, buffer.height);
    }
  }
}
