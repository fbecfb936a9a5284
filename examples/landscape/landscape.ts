// The landscape and its controls. The pictures are stacked in scenery.ts.
import { clamp, Game, type Seed } from 'calque';
import type { Journey } from './creatures.ts';
import { daylightAt } from './daylight.ts';
import { buildScenery, type LayerName, type Sheet } from './scenery.ts';
import { createView } from './view.ts';

export type { LayerName };

export interface LandscapeOptions {
  width: number;
  height: number;
  seed?: Seed;
}

export interface LandscapeLayer {
  readonly name: LayerName;
  visible: boolean;
}

/** Every change shows at the next `game.stage.render()`, even while the game is paused. */
export interface Landscape {
  readonly game: Game;
  /** World pixels a second. It may be 0 or negative. */
  speed: number;
  /** From 0 (clear air) to 1. */
  haze: number;
  /** The time of day, from 0 to 24. */
  hour: number;
  /** From 0 to 1: how far the layers are pulled apart. */
  spread: number;
  /** Moves the camera by world pixels, to the right if positive. */
  scrollBy(pixels: number): void;
  /** From back to front. */
  readonly layers: LandscapeLayer[];
}

/** How far each layer moves down, in units, when the stack is pulled fully apart. */
const SPREAD: Record<LayerName, number> = {
  sky: 0,
  clouds: -90,
  peaks: -190,
  mountains: -140,
  hills: -90,
  forest: -40,
  mist: -10,
  water: 0,
  islands: 10,
  birds: -60,
  trees: -50,
  meadow: -50,
  hiker: -50,
  foreground: 0,
};

export function createLandscape({ width, height, seed = 1 }: LandscapeOptions): Landscape {
  const game = new Game({ width, height, seed });
  const { stage } = game;
  const view = createView(width, height);
  const journey: Journey = { camera: stage.camera, heading: 1, walking: true };
  const sheets = buildScenery(stage, view, seed, journey);
  const restingRows = sheets.map(({ layer }) => layer.y);
  const settings = { haze: 0.5, hour: 17.3, spread: 0 };

  function relight(): void {
    const light = daylightAt(settings.hour);
    stage.haze.color = light.haze;
    stage.haze.strength = settings.haze;
    for (const sheet of sheets) sheet.relight?.(light, settings.haze);
  }

  const landscape: Landscape = {
    game,
    speed: Math.round(60 * view.unit),
    layers: listLayers(sheets),
    scrollBy(pixels: number): void {
      stage.camera.x += pixels;
      if (pixels !== 0) journey.heading = Math.sign(pixels);
    },
    get haze(): number {
      return settings.haze;
    },
    set haze(haze: number) {
      settings.haze = clamp(haze, 0, 1);
      relight();
    },
    get hour(): number {
      return settings.hour;
    },
    set hour(hour: number) {
      settings.hour = clamp(hour, 0, 24);
      relight();
    },
    get spread(): number {
      return settings.spread;
    },
    set spread(spread: number) {
      settings.spread = clamp(spread, 0, 1);
      sheets.forEach(({ name, layer }, index) => {
        layer.y = restingRows[index] + Math.round(SPREAD[name] * view.unit * settings.spread);
      });
    },
  };

  // An entity that draws nothing: it drives the camera, and notices when a drag has moved it.
  let lastX = 0;
  stage.add({
    update(dt: number): void {
      landscape.scrollBy(landscape.speed * dt);
      journey.walking = stage.camera.x !== lastX;
      lastX = stage.camera.x;
    },
    draw(): void {},
  });
  relight();
  return landscape;
}

/** One switch for each name, which shows or hides all the sheets of that name. */
function listLayers(sheets: Sheet[]): LandscapeLayer[] {
  return [...new Set(sheets.map(({ name }) => name))].map((name) => {
    const layers = sheets.filter((sheet) => sheet.name === name).map(({ layer }) => layer);
    return {
      name,
      get visible(): boolean {
        return layers[0].visible;
      },
      set visible(visible: boolean) {
        for (const layer of layers) layer.visible = visible;
      },
    };
  });
}
