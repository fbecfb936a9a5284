import { afterAll, expect, test, vi } from 'vitest';
import { readSettings, writeSettings } from '../../src/site/stepper/link.ts';
import { toPoints } from '../../src/site/stepper/scene.ts';
import { fillScene, rooms } from '../../src/site/stepper/scenes/fills.ts';
import { lineScene } from '../../src/site/stepper/scenes/lines.ts';
import { polygonScene } from '../../src/site/stepper/scenes/polygons.ts';

vi.stubGlobal('navigator', { languages: ['en'] });
afterAll(() => vi.unstubAllGlobals());

const usual = { points: toPoints([0, 0], [8, 5]), algorithm: 'bresenham', position: 0, speed: 3 };

test('a link gives back every setting', () => {
  const link = 'algorithm=midpoint/points=-2,1,8,3/compare=naive/tie=stay/y=up/speed=10/step=4';
  const settings = readSettings(link.split('/'), lineScene([]), usual);
  expect(settings).toEqual({
    algorithm: 'midpoint',
    points: toPoints([-2, 1], [8, 3]),
    other: 'naive',
    tie: 'stay',
    yUp: true,
    speed: 10,
    position: 4,
  });
  expect(writeSettings(settings).join('/')).toBe(link);
});

test('a link carries the walls of a fill and the corners of a polygon', () => {
  for (const scene of [fillScene(), polygonScene()]) {
    for (const preset of scene.presets) {
      const settings = { ...usual, position: Infinity, ...preset.settings() };
      const read = readSettings(writeSettings(settings), scene, { ...usual, walls: settings.walls && rooms().walls });
      expect([read.points, read.position]).toEqual([settings.points, Infinity]);
      expect(read.walls?.copyBytes()).toEqual(settings.walls?.copyBytes());
    }
  }
});

test('a bad value is ignored, and the rest of the link holds', () => {
  const bad =
    'algorithm=toString compare=x tie=1 y=2 speed=7 step=-1 step=1.5 step= walls=ff points= points=1,1 ' +
    'points=0,0,1 points=0,0,15,0 points=0,0,1.5,2 points=0,0,1,1,2,2 points=0,0,, anything';
  for (const part of bad.split(' ')) expect(readSettings([part], lineScene([]), usual), part).toEqual(usual);
  expect(readSettings(['points=a', 'step=2'], lineScene([]), usual)).toEqual({ ...usual, position: 2 });
  const fill = { ...usual, ...rooms() };
  for (const part of ['walls=xyz', `walls=${'f'.repeat(63)}`]) {
    expect(readSettings([part], fillScene(), fill).walls).toBe(fill.walls);
  }
});
