// The landscape and its controls. The pictures are stacked in scenery.ts.
import { clamp, Game, type Seed } from 'calque';
import type { Journey } from './creatures.ts';
import { daylightAt } from './daylight.ts';
import { buildScenery } from './scenery.ts';
import type { LayerName, Look } from './sheets.ts';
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
  /** From 1 to 2: how far the camera has moved in. Near layers grow more than far ones. */
  zoom: number;
  /** Moves the camera by world pixels, to the right if positive. */
  scrollBy(pixels: number): void;
  /** From back to front. */
  readonly layers: LandscapeLayer[];
}

const OPENING_HOUR = 17.5;

/** How far each layer moves down, in units, when the stack is pulled fully apart. */
const SPREAD: Record<LayerName, number> = {
  sky: 0,
  clouds: -70,
  peaks: -140,
  mountains: -62,
  hills: 12,
  forest: 70,
  mist: 70,
  water: 50,
  islands: 78,
  birds: -50,
  trees: -30,
  meadow: -30,
  hiker: -30,
  foreground: 14,
};

export function createLandscape({ width, height, seed = 1 }: LandscapeOptions): Landscape {
  const game = new Game({ width, height, seed });
  const { stage } = game;
  const view = createView(width, height);
  const journey: Journey = { camera: stage.camera, heading: 1, walking: true };
  const { sheets, relight } = buildScenery(stage, view, seed, journey);
  const restingRows = sheets.map(({ layer }) => layer.y);
  const look: Look = { light: daylightAt(OPENING_HOUR), haze: 0.5, spread: 0, zoom: 1 };
  const hidden = new Set<LayerName>();

  /** Only sets properties: the stage tints and hazes each picture again when it has to, and no sooner. */
  function show(change: Partial<Look>): void {
    Object.assign(look, change);
    stage.camera.zoom = look.zoom;
    stage.haze.color = look.light.haze;
    stage.haze.strength = look.haze;
    sheets.forEach(({ name, layer, ground = height / 2, tint, opacity }, index) => {
      const apart = Math.round(SPREAD[name] * view.unit * look.spread);
      // The camera zooms about the middle of the screen, which would push the hiker out at the bottom.
      const lift = (ground + apart - height / 2) * Number(layer.parallax) * (1 - 1 / look.zoom);
      layer.y = restingRows[index] + apart - Math.round(lift);
      if (tint) layer.tint = tint(look);
      if (opacity) layer.opacity = opacity(look);
      layer.visible = layer.opacity > 0 && !hidden.has(name);
    });
  }

  const landscape: Landscape = {
    game,
    speed: Math.round(60 * view.unit),
    layers: [...new Set(sheets.map(({ name }) => name))].map((name) => ({
      name,
      get visible(): boolean {
        return !hidden.has(name);
      },
      set visible(visible: boolean) {
        if (visible) hidden.delete(name);
        else hidden.add(name);
        show({});
      },
    })),
    scrollBy(pixels: number): void {
      stage.camera.x += pixels;
      if (pixels !== 0) journey.heading = Math.sign(pixels);
    },
    get haze(): number {
      return look.haze;
    },
    set haze(haze: number) {
      show({ haze: clamp(haze, 0, 1) });
    },
    get hour(): number {
      return look.light.hour;
    },
    set hour(hour: number) {
      show({ light: daylightAt(clamp(hour, 0, 24)) });
      relight(look.light);
    },
    get zoom(): number {
      return look.zoom;
    },
    set zoom(zoom: number) {
      show({ zoom: clamp(zoom, 1, 2) });
    },
    get spread(): number {
      return look.spread;
    },
    set spread(spread: number) {
      show({ spread: clamp(spread, 0, 1) });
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
  landscape.hour = OPENING_HOUR;
  return landscape;
}
