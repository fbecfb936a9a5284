import { Stage } from 'calque';
import { describe, expect, test } from 'vitest';
import { drawHiker } from '../../assets/hiker.ts';
import { createLandscape } from '../../examples/landscape/landscape.ts';
import { buildScenery } from '../../examples/landscape/scenery.ts';
import { createView } from '../../examples/landscape/view.ts';

const create = (seed) => createLandscape({ width: 320, height: 180, seed });
// Painting is the slow part, so most tests share one landscape and put its controls back.
const shared = create(1);
const { speed, haze, hour, spread } = shared;
const small = () => {
  shared.game.stage.camera.x = 0;
  return Object.assign(shared, { speed, haze, hour, spread });
};
const shot = (landscape, options?) => Buffer.from(landscape.game.stage.render(options).copyBytes());

/** How much column x differs from the one before it, as it would show over black. */
function jump({ bytes, width, height }, x) {
  let sum = 0;
  for (let y = 0; y < height; y++) {
    const [here, before] = [4 * (y * width + x), 4 * (y * width + ((x + width - 1) % width))];
    for (let c = 0; c < 3; c++)
      sum += Math.abs(bytes[here + c] * bytes[here + 3] - bytes[before + c] * bytes[before + 3]);
  }
  return sum;
}

describe('the landscape', () => {
  test.each([1, 2])('has no seam in any repeating picture, with seed %i', (seed) => {
    const stage = new Stage(640, 360);
    const { sheets } = buildScenery(stage, createView(640, 360), seed, {
      camera: stage.camera,
      heading: 1,
      walking: true,
    });
    const repeating = sheets.filter(({ layer }) => layer.repeat === 'x');
    expect(repeating.length).toBeGreaterThanOrEqual(8);
    for (const { name, layer } of repeating) {
      // A seam would be a sharper step than nearly any other between two columns.
      const inner = Array.from({ length: layer.surface.width - 1 }, (_, x) => jump(layer.surface, x + 1)).sort(
        (a, b) => a - b,
      );
      expect(jump(layer.surface, 0), name).toBeLessThanOrEqual(inner[Math.floor(inner.length * 0.995)]);
    }
  });

  test('gives the same picture for a seed, and another for another seed', () => {
    const picture = shot(create(5));
    expect(shot(create(5)).equals(picture)).toBe(true);
    expect(shot(create(6)).equals(picture)).toBe(false);
  });

  test('scrolls by itself at its speed, in either direction', () => {
    const landscape = small();
    expect(landscape.speed).toBeGreaterThan(0);
    landscape.speed = -90;
    landscape.game.step(60);
    expect(landscape.game.stage.camera.x).toBeCloseTo(-90);
    landscape.scrollBy(100);
    expect(landscape.game.stage.camera.x).toBeCloseTo(10);
  });

  test.each([
    ['hour', 2],
    ['haze', 1],
    ['spread', 1],
  ])('shows a new %s without a step, and can go back', (setting, value) => {
    const landscape = small();
    const [before, original] = [shot(landscape), landscape[setting]];
    landscape[setting] = value;
    expect(shot(landscape).equals(before)).toBe(false);
    landscape[setting] = original;
    expect(shot(landscape).equals(before)).toBe(true);
  });

  test('shows something of every layer, and hides it on request', () => {
    const landscape = small();
    const whole = shot(landscape);
    for (const layer of landscape.layers) {
      layer.visible = false;
      expect(shot(landscape).equals(whole), layer.name).toBe(false);
      layer.visible = true;
    }
    expect(shot(landscape).equals(whole)).toBe(true);
  });

  test.each([12, 23])('erases to the same bytes as a full redraw while the camera rests, at %i h', (hour) => {
    const landscape = small();
    Object.assign(landscape, { hour, speed: 0 });
    for (let frame = 0; frame < 20; frame++) {
      landscape.game.step(7);
      landscape.game.stage.render();
    }
    expect(landscape.game.stage.erased.length).toBeGreaterThan(0);
    expect(shot(landscape).equals(shot(landscape, { full: true }))).toBe(true);
  });

  test.each([
    [390, 844],
    [1500, 200],
    [1, 1],
  ])('covers a screen of %i by %i all day', (width, height) => {
    const landscape = createLandscape({ width, height });
    for (let hour = 0; hour <= 24; hour += 6) {
      landscape.hour = hour;
      landscape.scrollBy(-777);
      expect(landscape.game.stage.render().words.every((word) => word >>> 24 === 255)).toBe(true);
    }
  });
});

test('the hiker has a different pose in each frame, and always a foot on the ground', () => {
  const { walking } = drawHiker(1);
  expect(new Set(walking.map((frame) => frame.words.join())).size).toBe(walking.length);
  for (const { words, width } of walking) expect(words.slice(-2 * width).some((word) => word >>> 24 > 128)).toBe(true);
});
