import * as hidden from '../../basics/hidden.ts';
import { knownOptions } from '../../checks/values.ts';
import { rgb } from '../../color/color.ts';
import { moveOut } from '../../pixels/move-out.ts';
import { Layer } from '../../stage/layer.ts';
import type { Renderer } from '../../stage/renderer.ts';
import { type RenderOptions, Stage } from '../../stage/stage.ts';
import type { Surface } from '../../surface/surface.ts';
import { scheduleOf } from '../motion/schedule.ts';

/** What a scene's stage leaves to the `Scenes` that made it. */
export interface Director {
  /** Takes a step, in which it may call `update`. */
  step(update: () => void): void;
  /** The layer of the transition over this stage, if there is one. */
  coverFor(stage: SceneStage): Layer | undefined;
}

/** A scene's stage. It can show a frozen one behind its own layers, and a transition in front. Neither is drawn until a frame is asked for. */
export class SceneStage extends Stage {
  readonly #director: Director;
  #below: { stage: SceneStage; layer: Layer } | undefined;

  constructor(width: number, height: number, renderer: Renderer | undefined, director: Director) {
    super(width, height, renderer);
    this.#director = director;
  }

  /** Shows another stage behind this one, darkened by a share from 0 to 1. */
  [hidden.lieOver](stage: SceneStage, dim: number): void {
    const layer = new Layer(this);
    const light = 255 * (1 - dim);
    Object.assign(layer, { parallax: 0, tint: rgb(light, light, light), surface: stage[hidden.renderer].screen });
    this.#below = { stage, layer };
  }

  override update(dt: number): void {
    this.#director.step(() => super.update(dt));
  }

  override render(options: RenderOptions = {}): Surface {
    knownOptions('stage.render', options, ['full']);
    this.#below?.stage.render(options);
    const layers = [this.#below?.layer, ...this.layers, this.#director.coverFor(this)];
    this[hidden.renderer].render(
      layers.filter((layer) => layer !== undefined),
      this.camera,
      this.haze,
      Boolean(options.full),
    );
    this[hidden.renders]++;
    return this[hidden.renderer].screen;
  }

  /** Ends its tasks and gives back its room in the arena. Returns how many bytes of that could not be given back. */
  [hidden.retire](): number {
    scheduleOf('scenes', this).cancelAll();
    let lost = 0;
    for (const layer of this.#below ? [this.#below.layer, ...this.layers] : this.layers) {
      forget(this[hidden.renderer], layer);
      // A surface that the game made is its own, and may well serve the next scene.
      const picture = layer === this.#below?.layer ? undefined : layer[hidden.picture]?.[hidden.buffer];
      if (picture?.placement === 'reserved' && !moveOut(picture)) lost += picture.words.byteLength;
    }
    return lost;
  }
}

/** Gives back the room of the pixels that a renderer made for a layer. */
function forget({ shots }: Renderer, layer: Layer): void {
  const { picture, apart } = shots.get(layer) ?? {};
  for (const buffer of [...(picture?.copies ?? []), apart?.screen[hidden.buffer]]) if (buffer) moveOut(buffer);
  if (apart) forget(apart, layer);
  shots.delete(layer);
}
