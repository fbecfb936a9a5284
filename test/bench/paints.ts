import { linearGradient, pattern, radialGradient, Surface } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

const [WIDTH, HEIGHT] = [1280, 720];
const [screen, picture, tile] = [new Surface(WIDTH, HEIGHT), new Surface(WIDTH, HEIGHT), new Surface(16, 16)];
const colors = ['navy', 'tomato', 'gold'];
picture.clear('teal');
tile.clear(radialGradient(8, 8, 8, colors));

// Each paint is made anew for each fill, as a `draw` method would make it.
const paints = {
  'vertical gradient': () => linearGradient(0, 0, 0, HEIGHT - 1, colors),
  'horizontal gradient': () => linearGradient(0, 0, WIDTH - 1, 0, colors),
  'dithered vertical gradient': () => linearGradient(0, 0, 0, HEIGHT - 1, colors, { dither: true }),
  'corner-to-corner gradient': () => linearGradient(0, 0, WIDTH - 1, HEIGHT - 1, colors),
  'gradient at 45°': () => linearGradient(0, 0, 999, 999, colors),
  'radial gradient, radius 360': () => radialGradient(640, 360, 360, colors),
  'radial gradient, radius 730': () => radialGradient(640, 360, 730, colors),
  'dithered radial gradient': () => radialGradient(640, 360, 730, colors, { dither: 8 }),
  '16 × 16 pattern': () => pattern(tile),
  'paint function': () => (x, y) => x ^ y,
};
for (const [name, makePaint] of Object.entries(paints)) {
  const jobs = [() => screen.fillRect(0, 0, WIDTH, HEIGHT, makePaint()), () => screen.blit(picture, 0, 0)];
  reportRatio(`${name} over 1280 × 720 / a blit`, ...bestTimes(jobs, { rounds: 15 }));
}
