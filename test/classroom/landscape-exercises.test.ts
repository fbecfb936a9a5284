import { haze } from '../../src/classroom/exercises/animation/haze.ts';
import { isometricOrder } from '../../src/classroom/exercises/animation/isometric-order.ts';
import { parallax } from '../../src/classroom/exercises/animation/parallax.ts';
import { scene } from '../../src/classroom/exercises/animation/scene.ts';
import { edited } from '../support/edited.ts';
import { checkExercise } from '../support/exercises.ts';

checkExercise(parallax, {
  right: [
    `export function parallax(layers, camera, width, height, plot) {
      for (const { pixels, width: size, factor } of layers) {
        const offset = Math.floor(-camera * factor) % size;
        for (let left = offset - size; left < width; left += size)
          pixels.forEach((color, i) => color === null || plot(left + (i % size), Math.floor(i / size), color));
      }
    }`,
    edited(parallax.model, 'Math.round', 'Math.trunc'),
    // A half goes to the even number, as in Python.
    edited(parallax.model, 'Math.round', '((v) => (Math.abs(v % 1) === 0.5 ? 2 * Math.round(v / 2) : Math.round(v)))'),
  ],
  starter: 'do not scroll',
  wrong: [
    [edited(parallax.model, 'x + shift', 'x - shift'), 'wrong way'],
    [edited(parallax.model, 'color !== null', 'color'), 'Black pixels are missing'],
    [edited(parallax.model, ' * layer.factor', ''), 'same speed'],
    [edited(parallax.model, ' % layer.width', ''), 'wraps onto the next row'],
    [edited(parallax.model, 'if (column < 0) column += layer.width;', ''), 'negative remainder'],
    [edited(parallax.model, 'Math.round', ''), 'Round the shift'],
    [edited(parallax.model, 'if (color !== null) ', ''), 'Transparent pixels are drawn'],
  ],
});

checkExercise(haze, {
  right: `export function haze(color, depth) {
    const top = Math.max(...color), value = (1 - depth) * top + depth * 230;
    return color.map((c) => Math.floor(value * (1 - (1 - depth) * (top ? 1 - c / top : 0))));
  }`,
  starter: 'do not change',
  wrong: [
    [edited(haze.model, 'lit + depth * (light - lit)', 'lit'), 'stay vivid'],
    [edited(haze.model, '(channel * light) / value', 'channel'), 'Step 2 is missing'],
    [edited(haze.model, 'if (value === 0) return [light, light, light];', ''), 'Only black'],
    [
      edited(haze.model, '230', '229'),
      /^For `\[.*\]` at depth [\d.]+, the result should be about `.*`, and yours is `/,
    ],
    [edited(haze.model, 'Math.max', 'Math.min'), 'at depth 0.6, the result should be about'],
    [edited(haze.model, 'return color.map', 'color.map'), 'returns nothing'],
    ['export const haze = (color, depth) => color.map((c) => c + depth * (230 - c));', 'straight with 230'],
  ],
});

const sortedBy = (order: string) =>
  `export function drawBlocks(blocks, draw) { [...blocks].sort((a, b) => ${order}).forEach(draw); }`;

checkExercise(isometricOrder, {
  right: [
    ...['a.z - b.z || a.y - b.y || a.x - b.x', 'a.x + a.y - b.x - b.y || a.z - b.z'].map(sortedBy),
    edited(
      isometricOrder.model,
      '(const block of blocks) draw(block)',
      '(const { x, y, z } of blocks.splice(0)) draw({ x, y, z })',
    ),
  ],
  starter: 'order of the array',
  wrong: [
    [sortedBy('a.x + a.y - b.x - b.y'), 'ignores height'],
    [sortedBy('a.y + a.z - b.y - b.z'), 'ignores x'],
    [sortedBy('b.x + b.y + b.z - a.x - a.y - a.z'), 'nearest blocks first'],
    [sortedBy('a.x + a.y - a.z - b.x - b.y + b.z'), 'from the top down'],
  ],
});

checkExercise(scene, {
  right: `export function scene(time, sky, layers, hero, haze, plot) {
    const at = (p, x, y) => (x >= 0 && x < p.width && y >= 0 && y < p.height ? p.pixels[y * p.width + x] : null);
    const pose = hero.poses[Math.trunc((time * hero.rate) % hero.poses.length)];
    for (let y = 0; y < sky.height; y++) {
      for (let x = 0; x < sky.width; x++) {
        let color = at(pose, x - hero.x, y - hero.y);
        for (let i = layers.length - 1; i >= 0 && color === null; i--) {
          const { width, depth } = layers[i];
          color = haze(at(layers[i], Math.floor(x + hero.speed * time * (1 - depth)) % width, y), depth);
        }
        plot(x, y, color ?? at(sky, x, y));
      }
    }
  }`,
  starter: 'landscape is missing',
  wrong: [
    [edited(scene.model, 'haze(color, layer.depth)', 'color'), 'no haze'],
    [edited(scene.model, '(1 - layer.depth)', 'layer.depth'), 'far layers scroll faster'],
    [edited(scene.model, '!== null) plot(left', ') plot(left'), 'Black pixels are missing'],
    [edited(scene.model, '!== null) plot(x', ') plot(x'), 'Black pixels are missing'],
    [edited(scene.model, 'poses[pose]', 'poses[0]'), 'first pose'],
    [edited(scene.model, 'hero.x,', 'hero.x + camera,'), 'camera follows'],
    [edited(scene.model, 'blit(hero.poses[pose], hero.x, hero.y, plot);', ''), 'hero is missing'],
  ],
});
