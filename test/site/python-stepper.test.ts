import { plottedPixels } from 'calque/classroom';
import { loadPyodide } from 'pyodide';
import { expect, test, vi } from 'vitest';
import { Random } from '../../src/index.ts';
import { isWall } from '../../src/site/stepper/board.ts';
import { codeLines } from '../../src/site/stepper/programs/program.ts';
import { toPoints } from '../../src/site/stepper/scene.ts';
import { circleScene } from '../../src/site/stepper/scenes/circles.ts';
import { fillScene } from '../../src/site/stepper/scenes/fills.ts';
import { lineScene } from '../../src/site/stepper/scenes/lines.ts';
import { polygonScene } from '../../src/site/stepper/scenes/polygons.ts';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const presets = (scene) => scene.presets.map(({ settings }) => settings());
const random = new Random(14);

/** `name` is the program's function in each language, and `args` what it is given before `plot` or the colour. */
const FAMILIES = {
  lines: {
    scene: () => lineScene([]),
    name: { python: 'line', javascript: 'line' },
    ties: [undefined, 'step', 'stay'],
    cases: () =>
      [-14, -6, -1, 0, 3, 8, 14].flatMap((x) =>
        [-8, -3, 0, 1, 6].map((y) => ({ points: toPoints([1, -2], [1 + x, y - 2]) })),
      ),
    args: ({ points: [a, b] }) => [a.x, a.y, b.x, b.y],
  },
  circles: {
    scene: circleScene,
    name: { python: 'circle', javascript: 'circle' },
    cases: () => range(0, 12).map((r) => ({ points: toPoints([2, -1], [2 + r, -1]) })),
    args: ({ points: [center, rim] }) => [center.x, center.y, rim.x - center.x],
  },
  polygons: {
    scene: polygonScene,
    name: { python: 'fill_polygon', javascript: 'fillPolygon' },
    cases: (scene) => [
      ...presets(scene),
      ...range(0, 19).map((index) => ({
        points: range(0, 2 + (index % 5)).map(() => ({ x: random.integer(0, 18), y: random.integer(0, 12) })),
      })),
    ],
    args: ({ points }) => [points.map(({ x, y }) => [x, y])],
  },
  fills: {
    scene: fillScene,
    name: { python: 'fill', javascript: 'fill' },
    cases: (scene) => [...presets(scene), { ...presets(scene)[0], points: toPoints([1, 1]) }],
    args: ({ walls, points: [seed] }) => [
      range(0, 12).map((y) => range(0, 18).map((x) => (isWall(walls, { x, y }) ? 'wall' : 'floor'))),
      seed.x,
      seed.y,
    ],
  },
};

const runInPython = (await loadPyodide()).runPython(`
import json

def run(source, name, args):
    names, pixels, args = {}, [], json.loads(args)
    exec(source, names)
    names[name](*args, 'paint' if name == 'fill' else lambda *pixel: pixels.append(pixel))
    return json.dumps([pixels, args])

run`);

/** Each gives what was plotted, and the arguments as the program left them. */
const RUNNERS = {
  python: (source, name, args) => JSON.parse(runInPython(source, name, JSON.stringify(args))),
  javascript(source, name, args) {
    const pixels = [];
    new Function(`'use strict';${source}\nreturn ${name};`)()(
      ...args,
      name === 'fill' ? 'paint' : (...pixel) => pixels.push(pixel),
    );
    return [pixels, args];
  },
};

const painted = (grid) => grid.flatMap((row, y) => row.flatMap((cell, x) => (cell === 'paint' ? [[x, y]] : [])));
const sorted = (pixels) => pixels.map(([x, y, share = 1]) => `${x},${y},${share}`).sort();

for (const [family, { scene, name, ties = [undefined], cases, args }] of Object.entries(FAMILIES)) {
  test.each([
    ['python', 'en'],
    ['python', 'fr'],
    ['javascript', 'en'],
    ['javascript', 'fr'],
  ])(`the ${family} in %s (%s) plot the stepper's pixels, and have a line for each step`, (syntax, language) => {
    vi.stubGlobal('navigator', { languages: [language] });
    // Only the comments are translated, so one case is enough in French.
    const inputs = cases(scene()).slice(0, language === 'fr' ? 1 : undefined);
    for (const algorithm of scene().algorithms) {
      for (const settings of (algorithm.hasTies ? ties : [undefined]).flatMap((tie) =>
        inputs.map((input) => ({ ...input, tie })),
      )) {
        const lines = codeLines(algorithm.program(settings)[syntax]);
        const steps = [...algorithm.run(settings)];
        const [pixels, [grid]] = RUNNERS[syntax](
          lines.map(([, code]) => code).join('\n'),
          name[syntax],
          args(settings),
        );
        const where = `${algorithm.id} ${settings.tie} ${JSON.stringify(settings.points)}`;
        expect(sorted(family === 'fills' ? painted(grid) : pixels), where).toEqual(
          sorted(plottedPixels(steps).map(({ x, y, coverage }) => [x, y, coverage])),
        );
        expect(
          steps.filter(({ line }) => !lines.some(([mark]) => mark === line)),
          where,
        ).toEqual([]);
      }
    }
    vi.unstubAllGlobals();
  });
}
