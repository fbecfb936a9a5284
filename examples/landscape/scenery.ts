// The stack of sheets, from the sky at the back to the ferns in front. Start reading here.
import { Random, type Seed, type Stage } from 'calque';
import { createClouds } from './clouds.ts';
import { createBirds, createHiker, createNightLights, type Journey } from './creatures.ts';
import type { Daylight } from './daylight.ts';
import { paintForest, type Woods } from './forest.ts';
import { paintIslands } from './islands.ts';
import { createGlints, paintMist } from './lake.ts';
import { paintForeground, paintGroves, paintMeadow } from './meadow.ts';
import { paintMountains, type Range } from './mountains.ts';
import { between } from './paint.ts';
import { glowing, type Sheet, SheetMaker } from './sheets.ts';
import { createSkyPainter } from './sky.ts';
import type { View } from './view.ts';

export interface Scenery {
  /** From back to front. */
  sheets: Sheet[];
  /** Repaints the few things that a tint cannot light: the sky, the clouds and the glints. */
  relight(light: Daylight): void;
}

const PEAKS: Range = {
  length: 1600,
  height: 305,
  spacing: 230,
  snowline: 172,
  steepness: 0.74,
  lit: '#a9a0b4',
  shade: '#2c4486',
  mist: '#cfdff5',
};
const MOUNTAINS: Range = {
  length: 1500,
  height: 172,
  spacing: 190,
  snowline: 400,
  steepness: 0.48,
  lit: '#7692c6',
  shade: '#305094',
  mist: '#b4cfee',
};
const HILLS: Woods = {
  length: 1600,
  hillHeight: 96,
  treeHeight: 15,
  lit: '#5f9c98',
  shade: '#22507a',
  mist: '#aecfe8',
  mistiness: 0.7,
};
const FOREST: Woods = {
  length: 1800,
  hillHeight: 32,
  treeHeight: 31,
  lit: '#54927c',
  shade: '#17465f',
  mist: '#8fbad6',
  mistiness: 0.32,
};

export function buildScenery(stage: Stage, view: View, seed: Seed, journey: Journey): Scenery {
  const { unit, waterline, path, height } = view;
  // Each part has random numbers of its own, so that changing one leaves the others as they were.
  const random = (part: string): Random => new Random(`${seed} ${part}`);

  const paintSky = createSkyPainter(stage.background.surface, view, random('stars'));
  const clouds = createClouds(view, random('clouds'), stage.camera);
  const peaks = paintMountains(view, random('peaks'), PEAKS);
  const mountains = paintMountains(view, random('mountains'), MOUNTAINS);
  const hills = paintForest(view, random('hills'), HILLS);
  const forest = paintForest(view, random('forest'), FOREST);
  const mist = paintMist(view, random('mist'));
  const glints = createGlints(view, random('glints'), stage.camera);
  const islands = paintIslands(view, random('islands'));
  const birds = createBirds(view, random('birds'), stage.camera);
  const forestLine = waterline + Math.round(4 * unit);
  const islandLine = waterline + Math.round(46 * unit);

  const add = new SheetMaker(stage, view);
  const sheets: Sheet[] = [
    { name: 'sky', layer: stage.background },
    add.actors('clouds', clouds),
    ...add.shore('peaks', peaks, waterline, { depth: 0.7, parallax: 0.05 }),
    add.edge('peaks', waterline),
    ...add.shore('mountains', mountains, waterline, { depth: 0.58, parallax: 0.1 }),
    add.edge('mountains', waterline),
    ...add.shore('hills', hills, waterline, { depth: 0.46, parallax: 0.17 }),
    add.edge('hills', waterline),
    ...add.shore('forest', forest, forestLine, { depth: 0.36, parallax: 0.27 }),
    add.edge('forest', forestLine),
    {
      ...add.land('mist', mist, waterline + 12 * unit, { depth: 0.7, parallax: 0.33 }),
      opacity: ({ haze }) => 0.15 + 0.85 * haze,
    },
    add.actors('water', [glints]),
    ...add.shore('islands', islands.land, islandLine, { depth: 0.12, parallax: 0.45 }),
    ...add.shore('islands', islands.lights, islandLine, { depth: 0, parallax: 0.45 }).map(glowing),
    { ...add.actors('birds', birds), opacity: ({ light }) => 1 - light.darkness },
    add.land('trees', paintGroves(view, random('groves')), path + 6 * unit, { depth: 0, parallax: 0.9 }),
    { ...add.land('meadow', paintMeadow(view, random('meadow')), height, { depth: 0, parallax: 1 }), ground: path },
    add.edge('meadow', height),
    {
      ...add.onPath('hiker', createHiker(view, journey)),
      tint: ({ light }) => between(light.nearLight, 'white', 0.35),
    },
    glowing(add.onPath('hiker', createNightLights(view, random('fireflies'), journey))),
    {
      ...add.land('foreground', paintForeground(view, random('foreground')), height, { depth: 0, parallax: 1.5 }),
      // The camera goes past these plants, and they slide out at the bottom.
      ground: waterline,
    },
  ];

  function relight(light: Daylight): void {
    paintSky(light);
    for (const entity of [...clouds, glints]) entity.relight(light);
  }
  return { sheets, relight };
}
