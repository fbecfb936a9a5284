// The stack of sheets, from the sky at the back to the ferns in front. Start reading here.
import { type Entity, type Layer, Random, type Seed, type Stage, type Surface } from 'calque';
import { createClouds } from './clouds.ts';
import { createBirds, createHiker, createNightLights, type Journey } from './creatures.ts';
import type { Daylight } from './daylight.ts';
import { paintForest } from './forest.ts';
import { paintIslands } from './islands.ts';
import { createGlints, paintMist, withReflection } from './lake.ts';
import { paintForeground, paintGroves, paintMeadow } from './meadow.ts';
import { paintMountains } from './mountains.ts';
import { between } from './paint.ts';
import { createSkyPainter } from './sky.ts';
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

/** One layer of the stage. Sheets that belong together, such as the islands and their lit window, share a name. */
export interface Sheet {
  name: LayerName;
  layer: Layer;
  /** Follows the hour and the haze. */
  relight?(light: Daylight, haze: number): void;
}

const PEAKS = {
  length: 1600,
  height: 305,
  spacing: 230,
  snowline: 165,
  lit: '#a99fa6',
  shade: '#41548c',
  mist: '#cfdff2',
};
const MOUNTAINS = {
  length: 1500,
  height: 175,
  spacing: 190,
  snowline: 250,
  lit: '#7f9a98',
  shade: '#2f4f7c',
  mist: '#b9d3e8',
};
const HILLS = {
  length: 1600,
  hillHeight: 88,
  treeHeight: 13,
  lit: '#5a9078',
  shade: '#28566a',
  mist: '#aecfdf',
  mistiness: 0.75,
};
const FOREST = {
  length: 1800,
  hillHeight: 46,
  treeHeight: 30,
  lit: '#55905c',
  shade: '#17444c',
  mist: '#8fbcc8',
  mistiness: 0.3,
};

export function buildScenery(stage: Stage, view: View, seed: Seed, journey: Journey): Sheet[] {
  const { unit, waterline, height } = view;
  const random = new Random(seed);

  /** A picture that repeats sideways. `depth` hazes it, `parallax` slows it, and the hour tints it. */
  function land(name: LayerName, surface: Surface, y: number, depth: number, parallax: number): Sheet {
    const layer = stage.addLayer({ surface, y: Math.round(y), depth, parallax, repeat: 'x', inFront: parallax > 1 });
    return {
      name,
      layer,
      relight: (light) => Object.assign(layer, { tint: between(light.nearLight, light.farLight, depth * 1.5) }),
    };
  }

  /** Land that stands in the lake, `offshore` units below the far shore. */
  function shore(name: LayerName, picture: Surface, offshore: number, depth: number, parallax: number): Sheet {
    return land(
      name,
      withReflection(picture, unit),
      waterline + Math.round(offshore * unit) - picture.height,
      depth,
      parallax,
    );
  }

  /** A clear sheet, fixed to the screen, for things that move. */
  function actors(name: LayerName, entities: Entity[], relight?: (light: Daylight, layer: Layer) => void): Sheet {
    const layer = stage.addLayer({ depth: 0, parallax: 0 });
    for (const entity of entities) layer.add(entity);
    return { name, layer, relight: (light) => relight?.(light, layer) };
  }

  /** Untinted, and shown by `opacity` instead. */
  function glowing(sheet: Sheet, opacity: (light: Daylight, haze: number) => number): Sheet {
    return { ...sheet, relight: (light, haze) => Object.assign(sheet.layer, { opacity: opacity(light, haze) }) };
  }

  const peaks = paintMountains(view, random, PEAKS);
  const mountains = paintMountains(view, random, MOUNTAINS);
  const paintSky = createSkyPainter(stage.background.surface, view, random);
  const clouds = createClouds(view, random, stage.camera);
  const glints = createGlints(view, random, stage.camera);
  const islands = paintIslands(view, random);
  const groves = paintGroves(view, random);
  const meadow = paintMeadow(view, random);
  const foreground = paintForeground(view, random);

  return [
    { name: 'sky', layer: stage.background, relight: paintSky },
    actors('clouds', clouds, (light) => {
      for (const cloud of clouds) cloud.relight(light);
    }),
    shore('peaks', peaks, 0, 0.7, 0.05),
    shore('mountains', mountains, 0, 0.58, 0.1),
    shore('hills', paintForest(view, random, HILLS), 0, 0.46, 0.17),
    shore('forest', paintForest(view, random, FOREST), 4, 0.32, 0.27),
    land('mist', paintMist(view, random), waterline - 28 * unit, 0.7, 0.33),
    actors('water', [glints], glints.relight),
    shore('islands', islands.land, 40, 0.16, 0.45),
    glowing(shore('islands', islands.lights, 40, 0, 0.45), (light) => light.darkness),
    actors('birds', createBirds(view, random, stage.camera), (light, layer) =>
      Object.assign(layer, { opacity: 1 - light.darkness }),
    ),
    land('trees', groves, view.path + 6 * unit - groves.height, 0.04, 0.9),
    land('meadow', meadow, height - meadow.height, 0, 1),
    actors('hiker', [createHiker(view, journey)], (light, layer) =>
      Object.assign(layer, { tint: between(light.nearLight, 'white', 0.35) }),
    ),
    glowing(actors('hiker', [createNightLights(view, random, journey)]), (light) => light.darkness),
    land('foreground', foreground, height - foreground.height, 0, 1.5),
  ];
}
