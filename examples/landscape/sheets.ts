// The kinds of sheet that the scenery is made of. Each is one layer of the stage, and how it follows the controls.
import { type Entity, type Layer, rgba, type Stage, Surface } from 'calque';
import { hikerX } from './creatures.ts';
import type { Daylight } from './daylight.ts';
import { paintReflection } from './lake.ts';
import { between, fade } from './paint.ts';
import type { View } from './view.ts';

export type LayerName =
  | 'sky'
  | 'clouds'
  | 'peaks'
  | 'mountains'
  | 'hills'
  | 'forest'
  | 'mist'
  | 'water'
  | 'islands'
  | 'birds'
  | 'trees'
  | 'meadow'
  | 'hiker'
  | 'foreground';

/** The state of the controls. `haze` and `spread` go from 0 to 1, and `zoom` from 1 to 2. */
export interface Look {
  light: Daylight;
  haze: number;
  spread: number;
  zoom: number;
}

/** Sheets that belong together, such as the hills and their reflection, share a name. */
export interface Sheet {
  name: LayerName;
  layer: Layer;
  /** The row where it stands, which keeps its place on the screen as the camera moves in. */
  ground?: number;
  /** What changes with the controls. */
  tint?(look: Look): number;
  opacity?(look: Look): number;
}

/** `depth` sets the haze, and `parallax` the speed: 0 is still, 1 moves with the hiker's path, and more is in front. */
interface Distance {
  depth: number;
  parallax: number;
}

/** Adds sheets to a stage, from back to front. */
export class SheetMaker {
  readonly #stage: Stage;
  readonly #view: View;

  constructor(stage: Stage, view: View) {
    this.#stage = stage;
    this.#view = view;
  }

  /** A picture that repeats sideways, with its bottom edge on the row `bottom`. The hour tints it. */
  land(name: LayerName, surface: Surface, bottom: number, { depth, parallax }: Distance): Sheet {
    const y = Math.round(bottom) - surface.height;
    const layer = this.#stage.addLayer({ surface, y, depth, parallax, repeat: 'x', inFront: parallax > 1 });
    return { name, layer, ground: bottom, tint: ({ light }) => between(light.nearLight, light.farLight, depth * 1.5) };
  }

  /** Land that stands in the lake, and its reflection, which fades as the stack is pulled apart. */
  shore(name: LayerName, surface: Surface, bottom: number, distance: Distance): Sheet[] {
    const mirrored = paintReflection(surface, this.#view.unit);
    const reflection = this.land(name, mirrored, bottom + mirrored.height, distance);
    return [
      { ...reflection, ground: bottom, opacity: ({ spread }) => fade(0.35, 0, spread) },
      this.land(name, surface, bottom, distance),
    ];
  }

  /** A clear sheet, fixed to the screen, for things that move. */
  actors(name: LayerName, entities: Entity[]): Sheet {
    const layer = this.#stage.addLayer({ depth: 0, parallax: 0 });
    for (const entity of entities) layer.add(entity);
    return { name, layer };
  }

  /** A sheet for something that follows the camera along the path. It grows with the meadow as the camera moves in. */
  onPath(name: LayerName, entity: Entity): Sheet {
    const { camera } = this.#stage;
    const layer = this.#stage.addLayer({ depth: 0, parallax: 1 });
    layer.add({
      update: (dt) => entity.update?.(dt),
      draw: (screen) => {
        // Without this shift, the zoom would push the hiker towards the edge of the screen.
        const shift = (this.#view.width / 2 - hikerX(this.#view)) * (1 - 1 / camera.zoom);
        screen.withOrigin(Math.round(camera.x) + Math.round(shift), 0, () => entity.draw(screen));
      },
    });
    return { name, layer, ground: this.#view.path };
  }

  /** The cut edge of a sheet and its shadow, which show only when the stack is pulled apart. */
  edge(name: LayerName, row: number): Sheet {
    const { width, unit } = this.#view;
    const shadow = Math.ceil(16 * unit);
    const surface = new Surface(width, shadow);
    surface.fillRect(0, 0, width, shadow, (_x, y) => rgba(10, 20, 50, 110 * fade(shadow, -shadow / 2, y)));
    surface.fillRect(0, 0, width, Math.max(1, 1.5 * unit), '#ffffffd0');
    const layer = this.#stage.addLayer({ surface, y: row, depth: 0, parallax: 0 });
    return { name, layer, opacity: ({ spread }) => fade(0.1, 0.5, spread) };
  }
}

/** Turns a sheet into one of lights, which the night reveals instead of dimming. */
export function glowing({ name, layer, ground, opacity }: Sheet): Sheet {
  return { name, layer, ground, opacity: (look) => fade(0, 0.35, look.light.darkness) * (opacity?.(look) ?? 1) };
}
